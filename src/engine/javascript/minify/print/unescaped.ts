/** A tag sees its template as it was written, so nothing in one can be escaped. */
import { type Program, Type } from "../../syntax/nodes.ts";
import { walk } from "../../syntax/walk.ts";
import type { Source } from "../input/sources.ts";
import type { OutputOptions } from "../options.ts";
import type { Warning } from "../warnings.ts";

/** After `<!--`, a `<script` makes the browser skip the element's own end tag. */
const ENDS_SCRIPT = /<\/script|<!--(?:(?!-->|<!--)[^])*<script/i;

/** Warns of the tagged templates that `inlineScript` or `asciiOnly` had to leave as they are. */
export function findUnescaped(
  program: Program,
  sources: readonly Source[],
  { inlineScript, asciiOnly }: OutputOptions,
): Warning[] {
  const mayHold = (pattern: RegExp) =>
    sources.some(({ text }) => text.includes("`") && pattern.test(text));
  const hazards: [pattern: RegExp, result: string][] = [];
  if (inlineScript && mayHold(/<\/?script/i)) {
    hazards.push([ENDS_SCRIPT, "has a script tag, so the output is not safe inside <script>"]);
  }
  if (asciiOnly && mayHold(/[\x80-\uffff]/)) {
    hazards.push([/[\x80-\uffff]/, "is not all ASCII, so neither is the output"]);
  }

  const warnings: Warning[] = [];
  if (hazards.length === 0) return warnings;
  walk(program, (node) => {
    if (node.type !== Type.TaggedTemplateExpression) return;
    const text = node.quasi.quasis.map(({ raw }) => raw).join("${}");
    for (const [pattern, result] of hazards) {
      if (!pattern.test(text)) continue;
      const message = `This tagged template ${result}. Its tag would see an escape.`;
      warnings.push({ message, start: node.start, changesBehavior: true });
    }
  });
  return warnings;
}
