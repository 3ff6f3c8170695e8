/** Carries `#__NO_SIDE_EFFECTS__` from a function to its calls, and `#__NOINLINE__` the other way. */
import { isFunction, isFunctionOrArrow } from "../../../syntax/kinds.ts";
import { type CallExpression, type FunctionNode, type Node, Type } from "../../../syntax/nodes.ts";
import { isNoInline } from "../../print/comments.ts";
import { frameOf } from "../analysis/frame.ts";

/** Needs the bindings of the shared scope analysis. */
export function applyAnnotations(calls: readonly CallExpression[]): void {
  for (const call of calls) {
    const callee = functionBehind(call.callee);
    if (callee === undefined) continue;
    call.pure ||= callee.pure;
    if (isNoInline(call) || isNoInline(callee)) frameOf(callee).staysApart = true;
  }
}

function functionBehind(callee: Node): FunctionNode | undefined {
  if (callee.type !== Type.Identifier) return isFunctionOrArrow(callee) ? callee : undefined;
  const { binding } = callee;
  if (binding?.declarations.length !== 1 || binding.isReassigned || binding.isPinned) return;
  const { node } = binding.declarations[0];
  const parent = node.parent!;
  if (isFunction(parent)) {
    return parent.type !== Type.ArrowFunctionExpression && parent.id === node ? parent : undefined;
  }
  const isDeclared = parent.type === Type.VariableDeclarator && parent.id === node;
  return isDeclared && isFunctionOrArrow(parent.init) ? parent.init : undefined;
}
