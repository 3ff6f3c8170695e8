import { skipTrivia } from "../../../text/trivia.ts";
import { isFunction } from "../../syntax/kinds.ts";
import { type Expression, Type } from "../../syntax/nodes.ts";
import { walk } from "../../syntax/walk.ts";
import { CONDITIONALS, testOf } from "../analysis/nodes.ts";
import { defineRule } from "../rule.ts";

const MESSAGE = "This condition assigns a value.";

export const noCondAssign = defineRule({
  name: "no-cond-assign",
  why: '"=" in a condition is usually a slip for "===".',
  hint: 'Compare with "===", or assign before the condition.',
  types: CONDITIONALS,

  node(node, context) {
    const test = testOf(node);
    if (test === null) return;
    if (context.options.mode === "always") {
      return walk(test, (part) => {
        // A nested condition gets its own turn.
        if (part !== test && testOf(part.parent!) === part) return false;
        if (part.type === Type.AssignmentExpression) context.report(part, MESSAGE);
        return !isFunction(part);
      });
    }
    if (test.type !== Type.AssignmentExpression || isMarkedAsMeant(test, context.text)) return;
    context.report(test, MESSAGE, {
      hint: 'Compare with "===". If the assignment is meant, put it in a second pair of parentheses.',
    });
  },
});

/** It has parentheses that the syntax does not need. `(a = b) ? c : d` needs its one pair. */
function isMarkedAsMeant(test: Expression, text: string): boolean {
  if (test.parent!.type !== Type.ConditionalExpression) return test.parenthesized;
  return text[skipTrivia(text, skipTrivia(text, test.end) + 1)] === ")";
}
