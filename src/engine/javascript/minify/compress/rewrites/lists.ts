/** Tidies a list of statements, whatever the options. */
import { type SequenceExpression, type Statement, Type } from "../../../syntax/nodes.ts";
import { isBlockScoped, isDirective } from "../analysis/control-flow.ts";
import { sequenceOrNull } from "../build.ts";
import type { Context } from "../context.ts";
import type { Family } from "../rule.ts";

export const TIDYING: Family = { [Type.SequenceExpression]: [flattenSequence] };

function flattenSequence({ expressions }: SequenceExpression) {
  const isNested = expressions.some((part) => part.type === Type.SequenceExpression);
  return isNested ? sequenceOrNull(expressions)! : undefined;
}

/** Drops empty statements, and the braces of blocks that declare nothing. */
export function flattenList(body: Statement[]) {
  if (!body.some(isNeedless)) return;
  const result: Statement[] = [];
  const pending = body.toReversed();
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (!isNeedless(node)) result.push(node);
    else if (node.type === Type.BlockStatement) {
      for (let index = node.body.length - 1; index >= 0; index--) pending.push(node.body[index]);
    }
  }
  return result;
}

function isNeedless(node: Statement): boolean {
  if (node.type === Type.BlockStatement) return !node.body.some(isBlockScoped);
  return node.type === Type.EmptyStatement;
}

/** Drops a "use strict" in code that is strict without it. */
export function dropRepeatedStrict(body: Statement[], { frame, input }: Context) {
  if (!isDirective(body[0]) || !(frame.parent?.isStrict ?? input.isModule)) return;
  const rest = body.filter(
    (node) => node.type !== Type.ExpressionStatement || node.directive !== "use strict",
  );
  return rest.length < body.length ? rest : undefined;
}
