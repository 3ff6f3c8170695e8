import { type Range, Type } from "../../syntax/nodes.ts";
import { walk } from "../../syntax/walk.ts";
import type { OptionsOf } from "../catalog.ts";
import type { Context } from "../context.ts";
import { defineRule } from "../rule.ts";

const IRREGULAR =
  /[\f\v\x85\xa0\u1680\u180e\u2000-\u200b\u202f\u205f\u3000\ufeff]+|[\u2028\u2029]/g;

export const noIrregularWhitespace = defineRule({
  name: "no-irregular-whitespace",
  why: "It looks like a plain space, or like nothing, and other tools may read it differently.",
  hint: "Replace it with a plain space, or write it as an escape.",

  file(context) {
    const { text } = context;
    if (!mayHaveIrregular(text)) return;
    let skipped: Range[] | undefined;
    let next = 0;
    for (const { 0: run, index } of text.matchAll(IRREGULAR)) {
      const start = index === 0 && run[0] === "\ufeff" ? 1 : index;
      const end = index + run.length;
      if (start === end) continue;
      skipped ??= skippedRanges(context);
      while (next < skipped.length && skipped[next].end <= start) next++;
      if (skipped[next]?.start <= start) continue;
      const code = text.charCodeAt(start).toString(16).toUpperCase().padStart(4, "0");
      context.report({ start, end }, `This is the unusual whitespace character U+${code}.`);
    }
  },
});

/** Most files are ASCII, and for them these searches are many times as fast as the full pattern. */
function mayHaveIrregular(text: string): boolean {
  return [..."\f\v\x85\xa0"].some((space) => text.includes(space)) || /[\u1680-\ufeff]/.test(text);
}

function skippedRanges({
  source,
  options,
}: Context<OptionsOf<"no-irregular-whitespace">>): Range[] {
  const isSkipped: Partial<Record<Type, boolean>> = {
    [Type.StringLiteral]: options.skipStrings,
    [Type.TemplateElement]: options.skipTemplates,
    [Type.RegExpLiteral]: options.skipRegExps,
    [Type.JSXText]: options.skipJSXText,
  };
  const ranges: Range[] = options.skipComments ? [...source.comments] : [];
  walk(source.program, (node) => {
    if (isSkipped[node.type]) ranges.push(node);
  });
  return ranges.sort((first, second) => first.start - second.start);
}
