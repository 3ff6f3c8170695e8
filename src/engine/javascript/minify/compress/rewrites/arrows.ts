/** Shorter functions and properties, in the syntax of ES2015, where the input has it. */
import {
  type ArrowFunctionExpression,
  type CallExpression,
  createNode,
  type Expression,
  type FunctionExpression,
  type Node,
  type ObjectExpression,
  Type,
  type VariableDeclaration,
} from "../../../syntax/nodes.ts";
import { frameOf } from "../analysis/frame.ts";
import { isUndefined, keyOf } from "../analysis/shapes.ts";
import { variableIn } from "../analysis/variable.ts";
import { block } from "../build.ts";
import type { Context } from "../context.ts";
import type { Family } from "../rule.ts";
import { isOnlyCalled } from "./parameters.ts";

export const ARROWS: Family = {
  [Type.ArrowFunctionExpression]: [shortenBody],
  [Type.CallExpression]: [callArrow],
  [Type.VariableDeclaration]: [declareArrows],
  [Type.ObjectExpression]: [shortenProperties],
};

/** `() => { return a }` => `() => a`, `() => void 0` => `() => {}` */
function shortenBody(node: ArrowFunctionExpression) {
  const { body } = node;
  if (isUndefined(body)) node.body = block(body, []);
  else if (body.type === Type.BlockStatement && returnedBy(node)) node.body = returnedBy(node)!;
  else return;
  return node;
}

/** The value of a body that is one `return`. */
function returnedBy({ body }: FunctionExpression | ArrowFunctionExpression): Expression | null {
  const only = body.type === Type.BlockStatement && body.body.length === 1 ? body.body[0] : null;
  return only?.type === Type.ReturnStatement && !isUndefined(only.argument) ? only.argument : null;
}

/** An arrow does the same when it is called. It differs under `new`, and has no `prototype`. */
function worksAsArrow(node: Node | null, context: Context): node is FunctionExpression {
  if (node?.type !== Type.FunctionExpression || !context.input.hasArrows) return false;
  const frame = frameOf(node);
  if (node.id !== null || node.generator || frame.usesCallState || frame.isSealed) return false;
  // An arrow may not name a parameter twice.
  return node.params.every((parameter) => (variableIn(parameter)?.declarations ?? 1) === 1);
}

function asArrow(node: FunctionExpression): ArrowFunctionExpression {
  const arrow = createNode(Type.ArrowFunctionExpression, node.start, node.end);
  arrow.params = node.params;
  arrow.body = returnedBy(node) ?? node.body;
  arrow.async = node.async;
  arrow.scope = node.scope;
  arrow.pure = node.pure;
  arrow.comments = node.comments;
  frameOf(arrow).isArrow = true;
  return arrow;
}

/** `(function () {})()` => `(() => {})()` */
function callArrow(node: CallExpression, context: Context) {
  if (!worksAsArrow(node.callee, context)) return;
  node.callee = asArrow(node.callee);
  return node;
}

function declareArrows(node: VariableDeclaration, context: Context) {
  let hasChanged = false;
  for (const part of node.declarations) {
    if (!worksAsArrow(part.init, context) || !isOnlyCalled(part.id)) continue;
    part.init = asArrow(part.init);
    hasChanged = true;
  }
  return hasChanged ? node : undefined;
}

/** `{ a: a, b() { return 1 } }` => `{ a, b: () => 1 }` */
function shortenProperties(node: ObjectExpression, context: Context) {
  let hasChanged = false;
  for (const part of node.properties) {
    if (part.type !== Type.Property || part.kind !== "init" || keyOf(part) === "__proto__")
      continue;
    const { value } = part;
    // The printer spells it out when the names turn out to differ.
    if (value.type === Type.Identifier && context.input.hasShorthands) part.shorthand = true;
    if (!part.method || !worksAsArrow(value, context) || returnedBy(value) === null) continue;
    part.value = asArrow(value);
    part.method = false;
    hasChanged = true;
  }
  return hasChanged ? node : undefined;
}
