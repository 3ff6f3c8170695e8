import { isEquality } from "../../syntax/kinds.ts";
import { type Node, Type } from "../../syntax/nodes.ts";
import { isGlobal, literalText } from "../analysis/nodes.ts";
import { defineRule } from "../rule.ts";

const TYPES = [
  "bigint",
  "boolean",
  "function",
  "number",
  "object",
  "string",
  "symbol",
  "undefined",
];

export const validTypeof = defineRule({
  name: "valid-typeof",
  why: "The comparison gives the same answer for every value.",
  hint: "Compare with one of the strings bigint, boolean, function, number, object, string, symbol and undefined.",
  types: [Type.UnaryExpression],

  node(node, context) {
    const comparison = node.parent!;
    if (
      !isTypeof(node) ||
      comparison.type !== Type.BinaryExpression ||
      !isEquality(comparison.operator)
    )
      return;
    const other = comparison.left === node ? comparison.right : comparison.left;
    const text = literalText(other);
    if (text !== undefined ? !TYPES.includes(text) : isGlobal(other, "undefined")) {
      context.report(other, `"typeof" never gives ${context.textOf(other)}.`, {
        // Internet Explorer gave "unknown" for its ActiveX objects.
        severity: text === "unknown" ? "warning" : undefined,
      });
    } else if (text === undefined && context.options.requireStringLiterals && !isTypeof(other)) {
      context.report(other, '"typeof" is compared with something other than a string literal.');
    }
  },
});

function isTypeof(node: Node): boolean {
  return node.type === Type.UnaryExpression && node.operator === "typeof";
}
