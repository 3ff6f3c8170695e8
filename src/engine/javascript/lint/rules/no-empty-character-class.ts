import { Type } from "../../syntax/nodes.ts";
import { defineRule } from "../rule.ts";

export const noEmptyCharacterClass = defineRule({
  name: "no-empty-character-class",
  why: '"[]" matches nothing, so that part of the pattern always fails.',
  hint: 'Put characters in it, or write "\\[\\]" to match the brackets themselves.',

  regex({ node, pattern }, context) {
    if (node.type !== Type.RegExpLiteral) return;
    for (const { start, end } of pattern.classes) {
      if (end - start === 2) context.report(node, "This pattern has an empty character class.");
    }
  },
});
