import { type Node, Type } from "../../syntax/nodes.ts";
import { calledMethod, keyName } from "../analysis/nodes.ts";
import { span } from "../analysis/text.ts";
import { isSpelledOut } from "../analysis/regexes.ts";
import { defineRule } from "../rule.ts";

/** Methods that only match with a regular expression, and never hand it on. */
const REGEX_METHODS = new Set(["test", "exec"]);
const STRING_METHODS = new Set(["match", "matchAll", "replace", "replaceAll", "search", "split"]);

export const noRegexSpaces = defineRule({
  name: "no-regex-spaces",
  why: "Spaces in a row are hard to count.",
  hint: "Write one space and a count, as in / {3}/.",
  hasFixes: true,

  regex(use, context) {
    const { node, patternNode, source, flags, pattern } = use;
    if (!source.includes("  ") || !isSpelledOut(use) || flags === undefined || pattern.error)
      return;
    if (!context.textOf(patternNode).includes("  ")) return;
    for (const { 0: spaces, index } of source.matchAll(/ {2,}(?![+*{?])/g)) {
      if (pattern.classes.some(({ start, end }) => start <= index && index < end)) continue;
      const start = patternNode.start + 1 + index;
      const fix = { ...span(start, spaces.length), text: ` {${spaces.length}}` };
      return context.report(node, `This pattern has ${spaces.length} spaces in a row.`, {
        fix: isOnlyMatchedWith(node) ? fix : undefined,
      });
    }
  },
});

/** Anywhere else, the program could read the pattern's text through `source`. */
function isOnlyMatchedWith(node: Node): boolean {
  if (node.type !== Type.RegExpLiteral) return false;
  const parent = node.parent!;
  if (parent.type === Type.MemberExpression) return REGEX_METHODS.has(keyName(parent) ?? "");
  if (parent.type !== Type.CallExpression || parent.arguments[0] !== node) return false;
  return STRING_METHODS.has(calledMethod(parent.callee) ?? "");
}
