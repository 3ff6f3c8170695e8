/** Drops unused parameters, where nothing can read the function's `length`. */
import { isFunctionOrArrow } from "../../../syntax/kinds.ts";
import {
  type CallExpression,
  type FunctionNode,
  type Node,
  Type,
  type VariableDeclaration,
} from "../../../syntax/nodes.ts";
import { frameOf } from "../analysis/frame.ts";
import { hasNoSpread } from "../analysis/shapes.ts";
import { variableIn } from "../analysis/variable.ts";
import type { Context } from "../context.ts";
import type { Family } from "../rule.ts";
import { withoutValue } from "./side-effects.ts";
import { warnUnused } from "./unused.ts";

export const PARAMETERS: Family = {
  [Type.FunctionDeclaration]: [
    (node, context) => (trimNamed(node, node.id, context) ? node : undefined),
  ],
  [Type.FunctionExpression]: [trimIfAllowed],
  [Type.ArrowFunctionExpression]: [trimIfAllowed],
  [Type.VariableDeclaration]: [trimInitializers],
  [Type.CallExpression]: [trimImmediateCall],
};

function isUnusedParameter(node: Node | undefined): boolean {
  const variable = variableIn(node ?? null);
  return (
    variable !== null && variable.isUnread && variable.writes === 1 && variable.declarations === 1
  );
}

function trimParameters({ params }: FunctionNode, context: Context): boolean {
  const { length } = params;
  for (let last = params.at(-1); last?.type === Type.Identifier; last = params.at(-1)) {
    if (!isUnusedParameter(last)) break;
    warnUnused(last, "parameter", context);
    params.pop();
  }
  return params.length < length;
}

function trimIfAllowed<N extends FunctionNode>(node: N, context: Context) {
  return !context.options.keepFargs && trimParameters(node, context) ? node : undefined;
}

/** Whether every use of this name calls it. */
export function isOnlyCalled(name: Node | null): boolean {
  const variable = variableIn(name);
  return variable !== null && !variable.isVisible && variable.isOnlyCalled;
}

/** The function cannot get hold of itself. */
export function isHiddenFromItself(node: FunctionNode, context: Context): boolean {
  if (node.type === Type.ArrowFunctionExpression) return true;
  if (context.input.usesCallee || frameOf(node).isSealed) return false;
  return node.type === Type.FunctionDeclaration || node.id === null || isOnlyCalled(node.id);
}

function trimNamed(node: FunctionNode, name: Node | null, context: Context): boolean {
  const isLengthHidden = isOnlyCalled(name) && isHiddenFromItself(node, context);
  return (isLengthHidden || !context.options.keepFargs) && trimParameters(node, context);
}

function trimInitializers(node: VariableDeclaration, context: Context) {
  let hasChanged = false;
  for (const { id, init } of node.declarations) {
    if (isFunctionOrArrow(init) && trimNamed(init, id, context)) hasChanged = true;
  }
  return hasChanged ? node : undefined;
}

/** `(function (a, b, c) { return b })(1, 2, f())` => `(function (b) { return b })(2, f())` */
function trimImmediateCall(node: CallExpression, context: Context) {
  const { callee, arguments: values } = node;
  if (!isFunctionOrArrow(callee) || !isHiddenFromItself(callee, context)) return;
  let hasChanged = trimParameters(callee, context);
  const { params } = callee;
  const isOnlyCall = callee.type === Type.ArrowFunctionExpression || callee.id === null;
  const seesAll = frameOf(callee).usesArguments || params.at(-1)?.type === Type.RestElement;
  if (!isOnlyCall || seesAll || !hasNoSpread(values)) return hasChanged ? node : undefined;

  for (let index = Math.max(values.length, params.length) - 1; index >= 0; index--) {
    if (index < params.length && !isUnusedParameter(params[index])) continue;
    const value = values[index];
    const effect = value === undefined ? null : withoutValue(value, context);
    if (effect === value) continue;
    hasChanged = true;
    variableIn(params[index] ?? null)?.forgetValue();
    if (effect !== null) values[index] = effect;
    else {
      values.splice(index, 1);
      params.splice(index, 1);
    }
  }
  return hasChanged ? node : undefined;
}
