import { isFunction } from "../../syntax/kinds.ts";
import { Type } from "../../syntax/nodes.ts";
import { span } from "../analysis/text.ts";
import { defineRule } from "../rule.ts";

export const noAsyncPromiseExecutor = defineRule({
  name: "no-async-promise-executor",
  why: "An error thrown in an async executor does not reject the promise, which then never settles.",
  hint: 'Drop "new Promise" and call the async function itself, or drop "async".',
  types: [Type.NewExpression],

  node({ callee, arguments: [executor] }, context) {
    if (callee.type !== Type.Identifier || callee.name !== "Promise") return;
    if (executor === undefined || !isFunction(executor) || !executor.async) return;
    context.report(span(executor.start, "async".length), "This promise's executor is async.");
  },
});
