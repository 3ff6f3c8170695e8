/** The `whitespaceOnly` option. It works on tokens, so the inputs need not parse. */
import type { Comment } from "../syntax/nodes.ts";
import { stripWhitespace } from "../whitespace/strip.ts";
import { isAnnotation, isKept } from "./comments.ts";
import type { Source } from "./input/sources.ts";
import type { MinifyResult } from "./options.ts";
import type { Settings } from "./settings.ts";
import { addSourceMap, type Mappings } from "./source-map/source-map.ts";

export function stripSources(
  sources: Source[],
  settings: Settings,
): Omit<MinifyResult, "warnings"> {
  const { preamble, quoteKeys } = settings.output;
  const mappings: Mappings = { generated: [], original: [], names: [] };
  let code = /^#!.*/.exec(sources[0].text)?.[0].concat("\n") ?? "";
  if (preamble !== "") code += preamble.endsWith("\n") ? preamble : `${preamble}\n`;

  for (const source of sources) {
    // The line break stops a last line comment, and the semicolon a last statement.
    if (source !== sources[0]) code += "\n;";
    const { base } = source;
    const text = source.text.replace(/^#!.*/, (line) => " ".repeat(line.length));
    const start = code.length;
    const onToken = (inputOffset: number, outputOffset: number) => {
      mappings.generated.push(start + outputOffset);
      mappings.original.push(base + inputOffset);
    };
    code += stripWhitespace(text, {
      filepath: source.name,
      unquoteKeys: quoteKeys === "needed",
      keepComment: ({ kind, start, end }) =>
        keeps({ kind, start: start + base, end: end + base }, source, settings),
      onToken: settings.sourceMap ? onToken : undefined,
    });
  }
  if (!settings.sourceMap) return { code, map: undefined };
  return addSourceMap(code, mappings, sources, settings.sourceMap);
}

/** Annotations stay by default, because a real minifier may still follow. */
function keeps(comment: Comment, source: Source, { comments = "license" }: Settings): boolean {
  if (comments === "license" && isAnnotation(comment, source)) return true;
  return isKept(comment, source, comments);
}
