/** Puts the value of a variable that is written once in the place of its name. */
import { isFunction } from "../../../syntax/kinds.ts";
import {
  copyNode,
  createNode,
  type Expression,
  type FunctionNode,
  type Identifier,
  Type,
} from "../../../syntax/nodes.ts";
import { type Primitive, UNKNOWN } from "../../../syntax/operations.ts";
import { constantOf } from "../analysis/constants.ts";
import { frameOf, isOpenBetween } from "../analysis/frame.ts";
import { isLiteral } from "../analysis/shapes.ts";
import { sizeOfConstant } from "../analysis/size.ts";
import { isSettled, knownValueOf, type Variable, variableOf } from "../analysis/variable.ts";
import { emptyFunction } from "../analysis/walk-usage.ts";
import { literal, reference } from "../build.ts";
import { type Context, Use } from "../context.ts";
import type { Family } from "../rule.ts";
import { willDissolve } from "./inline.ts";
import { isHiddenFromItself } from "./parameters.ts";

export const REDUCE_VARS: Family = { [Type.Identifier]: [useKnownValue] };

/** Functions stop moving into each other at this depth, to keep the tree shallow. */
const MAX_DEPTH_OF_MOVE = 160;
const LEVELS_PER_FUNCTION = 8;

function useKnownValue(node: Identifier, context: Context, use: Use): Expression | undefined {
  const variable = variableOf(node);
  const result = replacementFor(node, variable, context, use);
  if (result !== undefined) variable.reads--;
  return result;
}

function replacementFor(node: Identifier, variable: Variable, context: Context, use: Use) {
  if (variable.isNeverWritten && !variable.isOpaque) return literal(node, undefined);
  const value = knownValueOf(node);
  if (value === null) return;
  if (isFunction(value)) return moveFunction(value, variable, context, use);
  if (value.type === Type.Identifier && isAliasOf(variable, value, context)) {
    return copyName(value, node, context);
  }
  if (value.type === Type.RegExpLiteral) {
    return context.options.unsafeRegexp ? copyNode(value) : undefined;
  }
  // `1 << 25` is a literal that was too long to be written out.
  const isShift = value.type === Type.BinaryExpression && value.operator === "<<";
  if (!isShift && !isLiteral(value)) return;
  const constant = constantOf(value);
  return constant !== UNKNOWN && isWorthCopying(constant, variable)
    ? literal(node, constant)
    : undefined;
}

/** Copies of a value compress well, but a name that stays declared saves nothing. */
function isWorthCopying(value: Primitive, variable: Variable): boolean {
  const size = sizeOfConstant(value);
  if (variable.isVisible) return size <= (variable.isNameFixed ? variable.name.length : 2);
  const reads = variable.countedReads;
  return size <= 9 + (size + 4) / reads;
}

/** `var a = b`, where `b` never changes again. */
function isAliasOf(variable: Variable, name: Identifier, context: Context): boolean {
  const target = variableOf(name);
  if (!target.isConstant || !isSettled(name) || target.reads === 0) return false;
  if (target.isNameFixed || variable.isVisible) return false;
  if (!variable.isConstant && variable.isCaptured) return false;
  return context.mayCrossScopes && isOpenBetween(target.owner, context.frame);
}

/** Another read of the variable that `name` reads, in the current function. */
export function copyName(name: Identifier, at: Identifier, { frame }: Context): Identifier {
  const variable = variableOf(name);
  const copy = reference(at, variable);
  copy.flags = name.flags;
  variable.addUse(frame);
  return copy;
}

/** `function f() {} g(f)` => `g(function () {})` */
function moveFunction(node: FunctionNode, variable: Variable, context: Context, use: Use) {
  const { frame: site, options } = context;
  const frame = frameOf(node);
  if (variable.reads !== 1 || variable.isVisible || !variable.isConstant) return;
  // The value of an assignment may be used where it stands, too.
  if (variable.definition!.type === Type.AssignmentExpression) return;
  if (options.unused === false || !context.mayCrossScopes || frame.isSealed) return;
  if (frame.staysApart) return;
  if (site.isStrict && !frame.isStrict) return;
  if (context.depth + frame.height * LEVELS_PER_FUNCTION > MAX_DEPTH_OF_MOVE) return;
  if (variable.owner !== site || context.isInLoop) {
    // It would be made anew each time, which only a call cannot tell.
    if (use !== Use.Callee || !isHiddenFromItself(node, context)) return;
    // Left where it is, it is made once, rather than on every turn of a loop.
    const isRepeated = context.isInLoop || site.isRepeated;
    if (isRepeated && !willDissolve(node, context)) return;
    if (frame.isArrow && frame.usesCallState && variable.owner !== site) return;
  }
  if (!isOpenBetween(variable.owner, site, frame)) return;

  const moved = node.type === Type.FunctionDeclaration ? asExpression(node) : copyNode(node);
  emptyFunction(node);
  if (node.type === Type.FunctionExpression) node.id = null;
  frame.parent = site;
  site.height = Math.max(site.height, frame.height + 1);
  variable.forgetValue();
  return moved;
}

function asExpression(node: FunctionNode & { type: Type.FunctionDeclaration }): Expression {
  const result = createNode(Type.FunctionExpression, node.start, node.end);
  result.params = node.params;
  result.body = node.body;
  result.async = node.async;
  result.generator = node.generator;
  result.scope = node.scope;
  result.pure = node.pure;
  return result;
}
