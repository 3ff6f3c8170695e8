import { isLoop } from "../../syntax/kinds.ts";
import { type Node, Type } from "../../syntax/nodes.ts";
import { hasFixedTruth } from "../analysis/constants.ts";
import { CONDITIONALS, containsYield, testOf } from "../analysis/nodes.ts";
import { defineRule } from "../rule.ts";

export const noConstantCondition = defineRule({
  name: "no-constant-condition",
  why: "One branch can then never run, or the loop never starts or never stops.",
  hint: "Test something that can change, or remove the condition.",
  types: CONDITIONALS,

  node(node, context) {
    const test = testOf(node);
    if (test === null || !hasFixedTruth(test)) return;
    if (isLoop(node)) {
      const { checkLoops } = context.options;
      if (checkLoops === "none" || checkLoops === false || yieldsEachTurn(node)) return;
      const isWhileTrue =
        node.type === Type.WhileStatement && test.type === Type.BooleanLiteral && test.value;
      if (isWhileTrue && checkLoops === "allExceptWhileTrue") return;
    }
    context.report(test, "This condition is always the same.");
  },
});

/** An endless loop is how a generator gives an endless series. */
function yieldsEachTurn(loop: Node): boolean {
  const parts = loop.type === Type.ForStatement ? [loop.test, loop.update, loop.body] : [loop];
  return parts.some((part) => part !== null && containsYield(part));
}
