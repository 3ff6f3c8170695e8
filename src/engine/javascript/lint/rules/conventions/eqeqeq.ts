import { isEquality, isLiteral } from "../../../syntax/kinds.ts";
import { type Node, Type } from "../../../syntax/nodes.ts";
import { findPunctuation, span } from "../../analysis/text.ts";
import { defineRule } from "../../rule.ts";

export const eqeqeq = defineRule({
  name: "eqeqeq",
  why: 'Loose equality converts its operands, so that 0 == "" and [1] == 1 are true.',
  hint: 'Use "===" or "!==", and convert a value yourself where you mean to.',
  hasFixes: true,
  types: [Type.BinaryExpression],

  node({ left, right, operator }, context) {
    if (!isEquality(operator)) return;
    const { mode, null: withNull } = context.options;
    const hasNull = left.type === Type.NullLiteral || right.type === Type.NullLiteral;
    const place = () => span(findPunctuation(context.text, left.end, operator[0]), operator.length);
    if (operator.length === 3) {
      if (!hasNull || mode !== "always" || withNull !== "never") return;
      const hint = `Use "${operator.slice(0, 2)}", which also covers undefined.`;
      return context.report(place(), `The config asks for no "${operator}" with null.`, { hint });
    }
    if (hasNull && (mode !== "always" || withNull !== "always")) return;
    const isOneType = typeOf(left) !== undefined && typeOf(left) === typeOf(right);
    if (mode === "smart" && (isOneType || isTypeof(left) || isTypeof(right))) return;
    const fix = isOneType ? { ...place(), text: `${operator}=` } : undefined;
    context.report(place(), `"${operator}" compares loosely.`, { fix });
  },
});

function isTypeof(node: Node): boolean {
  return node.type === Type.UnaryExpression && node.operator === "typeof";
}

/** The kind of literal that has the same type, where the form tells. */
function typeOf(node: Node): Type | undefined {
  if (isTypeof(node)) return Type.StringLiteral;
  return isLiteral(node) ? node.type : undefined;
}
