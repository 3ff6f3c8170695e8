import { isEquality } from "../../syntax/kinds.ts";
import { type Expression, type Node, Type } from "../../syntax/nodes.ts";
import { UNKNOWN } from "../../syntax/operations.ts";
import { isComparison } from "../analysis/nodes.ts";
import { skipClosingParentheses } from "../analysis/text.ts";
import { staticValueOf } from "../analysis/values.ts";
import { defineRule } from "../rule.ts";

export const forDirection = defineRule({
  name: "for-direction",
  why: "A counter that moves away from its limit never ends the loop.",
  hint: "Turn the comparison or the step round.",
  types: [Type.ForStatement],

  node(node, context) {
    const { test, update } = node;
    if (update === null || test?.type !== Type.BinaryExpression) return;
    if (!isComparison(test.operator) || isEquality(test.operator)) return;
    const [smaller, larger] =
      test.operator[0] === "<" ? [test.left, test.right] : [test.right, test.left];
    const isWrong = stepOf(update, smaller) < 0 || stepOf(update, larger) > 0;
    if (!isWrong) return;
    const head = { start: node.start, end: skipClosingParentheses(context.text, update.end) };
    context.report(head, "This loop's counter moves away from its limit.");
  },
});

/** How much `update` adds to `counter`. Zero or NaN when that is not known. */
function stepOf(update: Expression, counter: Node): number {
  if (counter.type !== Type.Identifier) return 0;
  const isCounter = (node: Node) => node.type === Type.Identifier && node.name === counter.name;
  if (update.type === Type.UpdateExpression && isCounter(update.argument)) {
    return update.operator === "++" ? 1 : -1;
  }
  if (update.type !== Type.AssignmentExpression || !isCounter(update.left)) return 0;
  const amount = staticValueOf(update.right);
  if (amount === UNKNOWN || typeof amount === "string") return 0;
  return update.operator === "+=" ? Number(amount) : update.operator === "-=" ? -Number(amount) : 0;
}
