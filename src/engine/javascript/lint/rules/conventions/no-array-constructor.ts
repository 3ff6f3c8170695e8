import { type CallExpression, type NewExpression, Type } from "../../../syntax/nodes.ts";
import { startsStatement } from "../../analysis/nodes.ts";
import { findPunctuation, hasComment } from "../../analysis/text.ts";
import type { Context } from "../../context.ts";
import type { Edit } from "../../finding.ts";
import { defineRule } from "../../rule.ts";

export const noArrayConstructor = defineRule({
  name: "no-array-constructor",
  why: "With one number it makes that many holes, and with anything else a list of its arguments.",
  hint: "Write an array literal.",
  hasFixes: true,

  file(context) {
    const binding = context.global("Array");
    if (binding === undefined) return;
    for (const { node } of binding.references) {
      const call = node.parent!;
      if (call.type !== Type.CallExpression && call.type !== Type.NewExpression) continue;
      if (call.callee !== node || call.typeArguments !== null) continue;
      const values = call.arguments.filter(({ type }) => type !== Type.SpreadElement);
      // The plugin's version also lets `Array(...items)` pass.
      const isLengthOnly =
        values.length === 1 || context.active.rule.name !== "no-array-constructor";
      if (call.arguments.length === 1 && isLengthOnly) continue;

      const isSame =
        (call.arguments.length === 0 || values.length > 1) &&
        !binding.isReassigned &&
        !binding.isPinned;
      const fix = isSame ? toLiteral(call, context) : undefined;
      context.report(call, "This array is made with the Array constructor.", { fix });
    }
  },
});

function toLiteral(call: CallExpression | NewExpression, context: Context): Edit | undefined {
  const { start, end, callee } = call;
  // At the start of a statement, a bracket could continue the line before.
  if (startsStatement(call) || hasComment(context.source, call) || callee.parenthesized)
    return undefined;
  const opening = findPunctuation(context.text, callee.end, "(", end);
  return { start, end, text: `[${context.text.slice(opening + 1, end - 1)}]` };
}
