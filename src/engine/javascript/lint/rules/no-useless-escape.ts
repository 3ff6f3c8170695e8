import { type Node, Type } from "../../syntax/nodes.ts";
import { hasEscapes } from "../analysis/nodes.ts";
import { span } from "../analysis/text.ts";
import type { Context } from "../context.ts";
import type { Character } from "../../syntax/regex/model.ts";
import { defineRule } from "../rule.ts";

const STRING_ESCAPES = /[\\bfnrtuvx\d\n\r\u2028\u2029]/;

/** These begin an escape in some mode, or may end a class. */
const REGEX_ESCAPES = "\\]bcdDfnpPrsStuvwWx0123456789";
const OUTSIDE_CLASS = "^$.*+?()[{}|/Bk";
const INSIDE_SET = "()[{}|/-q";
/** With the `v` flag, a class may not hold one of these twice in a row. */
const DOUBLE_PUNCTUATORS = "!#$%&*+,.:;<=>?@^`~";

export const noUselessEscape = defineRule({
  name: "no-useless-escape",
  why: 'The backslash has no effect. Often one that should have been doubled, as in "\\d" for a RegExp.',
  hint: "Remove the backslash, or double it if it belongs in the text.",
  types: [Type.StringLiteral, Type.TemplateElement],

  node(node, context) {
    if (node.type === Type.StringLiteral) {
      if (hasEscapes(node)) checkText(node, (index, raw) => raw[index + 1] === raw[0], context);
    } else if (node.raw !== node.cooked && !isTagged(node.parent!)) {
      checkText(node, isTemplateSyntax, context);
    }
  },

  regex({ node, source, flags, pattern }, context) {
    if (node.type !== Type.RegExpLiteral || pattern.error !== undefined) return;
    for (const character of pattern.characters) {
      if (source[character.start] !== "\\") continue;
      const escaped = String.fromCodePoint(character.value);
      if (!source.startsWith(escaped, character.start + 1)) continue;
      if (REGEX_ESCAPES.includes(escaped) || context.options.allowRegexCharacters.includes(escaped))
        continue;
      if (!needsEscape(character, source, flags!))
        report(node.start + 1 + character.start, escaped, context);
    }
  },
});

function report(offset: number, escaped: string, context: Context): void {
  context.report(span(offset, 1), `"${escaped}" needs no backslash here.`);
}

function checkText(
  node: Node,
  isNeeded: (index: number, raw: string) => boolean,
  context: Context,
): void {
  const raw = context.textOf(node);
  for (const { 1: escaped, index } of raw.matchAll(/\\([^])/gu)) {
    if (!STRING_ESCAPES.test(escaped) && !isNeeded(index, raw))
      report(node.start + index, escaped, context);
  }
}

/** A tag can read the backslashes. */
function isTagged(template: Node): boolean {
  const parent = template.parent!;
  return parent.type === Type.TaggedTemplateExpression && parent.quasi === template;
}

function isTemplateSyntax(index: number, raw: string): boolean {
  return (
    raw[index + 1] === "`" || raw.startsWith("\\${", index) || raw.startsWith("$\\{", index - 1)
  );
}

function needsEscape({ start, end, inClass }: Character, source: string, flags: string): boolean {
  const escaped = source[start + 1];
  if (inClass === null) return OUTSIDE_CLASS.includes(escaped);
  const isFirst = start === inClass.start + 1;
  if (escaped === "^" && isFirst) return true;
  if (!flags.includes("v")) return escaped === "-" && !isFirst && end !== inClass.end - 1;
  if (!DOUBLE_PUNCTUATORS.includes(escaped)) return INSIDE_SET.includes(escaped);
  const followsNegation = inClass.isNegated && start === inClass.start + 2;
  return source[end] === escaped || (source[start - 1] === escaped && !followsNegation);
}
