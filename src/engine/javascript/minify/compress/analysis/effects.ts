/** What evaluating an expression can do. Every rewrite that drops or moves code asks here. */
import {
  type BinaryExpression,
  type CallExpression,
  type ClassNode,
  type Expression,
  type Identifier,
  type MemberExpression,
  type NewExpression,
  type Node,
  Type,
} from "../../../syntax/nodes.ts";
import { forEachChild } from "../../../syntax/walk.ts";
import type { Context } from "../context.ts";
import { isBuiltInMember, isHarmlessBuiltInCall, NEWER_GLOBALS } from "./built-ins.ts";
import { keyOf, MAX_DEPTH } from "./shapes.ts";
import { isOfType, typesOf } from "./types.ts";
import { ValueType } from "./value-type.ts";
import { isSettled, knownValueOf, type Variable, variableIn, variableOf } from "./variable.ts";

/** These are bits. "Shared" is what a call can reach: objects, globals, captured variables. */
export enum Effect {
  None = 0,
  Throws = 1,
  ReadsShared = 2,
  WritesShared = 4,
  WritesVariable = 8,
  /** Reads a variable that an enclosing function may write while this one is suspended. */
  ReadsOuter = 16,
  /** `await` or `yield` */
  Suspends = 32,
  /** Reads a variable of an enclosing function that may still be in its temporal dead zone. */
  ReadsEarly = 64,
  /** It was not examined, so it can be neither dropped nor moved. */
  Unexamined = 128,
  /** A call, a getter or a conversion. */
  RunsCode = Throws | ReadsShared | WritesShared,
  Observable = Throws | WritesShared | WritesVariable | Suspends | ReadsEarly | Unexamined,
}

/** The effects of some code, and the variables that it names. */
export class Footprint {
  effects: number = Effect.None;
  readonly reads: Variable[] = [];
  readonly writes: Variable[] = [];
}

export function hasSideEffects(node: Node, context: Context): boolean {
  return (effectsOf(node, context, null, 0) & Effect.Observable) !== 0;
}

export function footprintOf(node: Node, context: Context): Footprint {
  const footprint = new Footprint();
  footprint.effects = effectsOf(node, context, footprint, 0);
  return footprint;
}

/** Whether it makes no difference which of two expressions is evaluated first. */
export function canSwap(first: Node, second: Node, context: Context): boolean {
  const one = footprintOf(first, context);
  if (one.effects === Effect.None && one.reads.length === 0) return true;
  const other = footprintOf(second, context);
  return (
    !areInConflict(one.effects, other.effects, context) &&
    !one.writes.some((variable) => other.reads.includes(variable)) &&
    !other.writes.some((variable) => one.reads.includes(variable))
  );
}

/** Whether order matters between these effects, leaving aside which variables they name. */
export function areInConflict(first: number, second: number, context: Context): boolean {
  return disturbs(first, second, context) || disturbs(second, first, context);
}

function disturbs(cause: number, other: number, { isInTry }: Context): boolean {
  if (cause & Effect.Unexamined) return true;
  if (cause & Effect.WritesShared && other & Effect.RunsCode) return true;
  if (cause & Effect.Suspends && other & Effect.ReadsOuter) return true;
  // After a throw, only a `catch` or `finally` of the same function sees its private variables.
  const lost = isInTry ? Effect.Throws | Effect.WritesVariable : Effect.Throws;
  return (cause & Effect.Throws) !== 0 && (other & lost) !== 0;
}

/** Without a footprint to fill, it stops at the first effect that can be observed. */
function effectsOf(node: Node, context: Context, into: Footprint | null, depth: number): number {
  if (depth++ > MAX_DEPTH) return Effect.Unexamined;
  let effects = ownEffectsOf(node, context);
  if (into === null && effects & Effect.Observable) return effects;
  switch (node.type) {
    case Type.Identifier:
      if (node.binding !== null) into?.reads.push(variableOf(node));
      return effects;
    case Type.StringLiteral:
    case Type.NumericLiteral:
    case Type.ThisExpression:
    case Type.FunctionExpression:
    case Type.ArrowFunctionExpression:
    case Type.ClassExpression:
    case Type.ClassDeclaration:
      return effects;
    case Type.MemberExpression:
      if (node.computed) effects |= effectsOf(node.property, context, into, depth);
      return effects | effectsOf(node.object, context, into, depth);
    case Type.UnaryExpression:
      if (isTypeofGlobal(node)) return Effect.ReadsShared;
      return effects | effectsOf(node.argument, context, into, depth);
    case Type.CallExpression:
    case Type.NewExpression:
      // The mark vouches for the callee too: `/* @__PURE__ */ React.createElement()`.
      if (into !== null || !isPath(node.callee)) break;
      for (const value of node.arguments) effects |= effectsOf(value, context, into, depth);
      return effects;
    case Type.AssignmentExpression:
    case Type.UpdateExpression: {
      const variable = variableIn(node.type === Type.UpdateExpression ? node.argument : node.left);
      if (variable !== null) into?.writes.push(variable);
    }
  }
  return effects | effectsOfChildren(node, context, into, depth);
}

function effectsOfChildren(node: Node, context: Context, into: Footprint | null, depth: number) {
  let effects: number = Effect.None;
  forEachChild(node, (child) => {
    if (into === null && effects & Effect.Observable) return;
    effects |= effectsOf(child, context, into, depth);
  });
  return effects;
}

/** `a` or `a.b.c` */
export function isPath(node: Node): boolean {
  while (node.type === Type.MemberExpression && !node.computed) node = node.object;
  return node.type === Type.Identifier;
}

/** `typeof window`, which does not throw where `window` would. */
export function isTypeofGlobal(node: Node): boolean {
  if (node.type !== Type.UnaryExpression || node.operator !== "typeof") return false;
  const variable = variableIn(node.argument);
  return variable?.kind === "global" && !variable.isDynamic;
}

/** What the operation does once its operands have been evaluated. */
export function ownEffectsOf(node: Node, context: Context): number {
  switch (node.type) {
    case Type.Identifier:
      return node.binding === null ? Effect.None : effectsOfRead(node, context);
    case Type.ThisExpression:
      return context.frame.isThisLate ? Effect.Throws | Effect.ReadsShared : Effect.None;
    case Type.MemberExpression:
      return isPlainRead(node, context) ? Effect.ReadsShared : Effect.RunsCode;
    case Type.CallExpression:
    case Type.NewExpression:
      return isPureCall(node, context) ? Effect.ReadsShared : Effect.RunsCode;
    case Type.UnaryExpression:
      if (node.operator === "delete") return Effect.RunsCode;
      if (node.operator === "!" || node.operator === "typeof" || node.operator === "void") break;
      return effectsOfConversion(node.argument);
    case Type.BinaryExpression:
      return effectsOfOperator(node);
    case Type.UpdateExpression:
      return effectsOfWrite(node.argument) | effectsOfConversion(node.argument);
    case Type.AssignmentExpression:
      if (node.operator === "=") return effectsOfWrite(node.left);
      return (
        effectsOfWrite(node.left) | effectsOfConversion(node.left) | effectsOfConversion(node.right)
      );
    case Type.TemplateLiteral:
      return node.expressions.every((part) => isOfType(part, ValueType.Plain))
        ? Effect.None
        : Effect.RunsCode;
    case Type.Property:
      return node.computed ? effectsOfConversion(node.key) : Effect.None;
    case Type.SpreadElement:
      return node.argument.type === Type.ArrayExpression ? Effect.None : Effect.RunsCode;
    case Type.ClassExpression:
    case Type.ClassDeclaration:
      return isInertClass(node, context) ? Effect.ReadsShared : Effect.Unexamined;
    case Type.AwaitExpression:
    case Type.YieldExpression:
      return Effect.RunsCode | Effect.Suspends;
    case Type.TaggedTemplateExpression:
    case Type.ImportExpression:
      return Effect.RunsCode;
  }
  return Effect.None;
}

function effectsOfRead(node: Identifier, { frame, isInTry }: Context): number {
  const variable = variableOf(node);
  if (variable.kind === "global") {
    if (variable.isDynamic) return Effect.RunsCode;
    const exists = variable.isBuiltIn && !(isInTry && NEWER_GLOBALS.has(variable.name));
    return exists ? Effect.None : Effect.Throws | Effect.ReadsShared;
  }
  const isOuter = variable.owner !== frame;
  let effects: number = Effect.None;
  if (!isSettled(node)) {
    if (variable.hasDeadZone) effects = isOuter ? Effect.ReadsEarly : Effect.Throws;
  } else if (variable.isConstant) return effects;
  if (isOuter) effects |= Effect.ReadsOuter;
  // A call can resume a generator, which then writes its own variables.
  const isVolatile =
    variable.isOpaque || variable.isWrittenElsewhere || (isOuter && variable.owner?.isGenerator);
  return isVolatile ? effects | Effect.ReadsShared : effects;
}

export function effectsOfWrite(target: Node): number {
  if (target.type === Type.MemberExpression) return Effect.RunsCode;
  if (target.type !== Type.Identifier) return Effect.Unexamined;
  const variable = variableOf(target);
  const mayThrow = variable.isOpaque || (variable.hasDeadZone && !isSettled(target));
  if (mayThrow) return Effect.RunsCode | Effect.WritesVariable;
  return variable.isPrivate ? Effect.WritesVariable : Effect.WritesVariable | Effect.WritesShared;
}

/** An object's `valueOf` runs code, and a symbol or a bigint can throw. */
function effectsOfConversion(node: Node): number {
  return isOfType(node, ValueType.Plain) ? Effect.None : Effect.RunsCode;
}

function effectsOfOperator({ operator, left, right }: BinaryExpression): number {
  if (operator === "===" || operator === "!==") return Effect.None;
  if (operator === "in" || operator === "instanceof") return Effect.RunsCode;
  const isLoose = operator === "==" || operator === "!=";
  if (!isLoose) return effectsOfConversion(right) || effectsOfConversion(left);
  const isHarmless =
    isOfType(right, ValueType.Nullish) ||
    isOfType(left, ValueType.Nullish) ||
    ((typesOf(left) | typesOf(right)) & ValueType.Object) === 0;
  return isHarmless ? Effect.None : Effect.RunsCode;
}

function isPlainRead(node: MemberExpression, { options, isInTry }: Context): boolean {
  const { object, property } = node;
  if (object.type === Type.Super || property.type === Type.PrivateIdentifier) return false;
  if (options.pureGetters === true) return true;
  if (options.pureGetters === "strict" && (typesOf(object) & ValueType.Nullish) === 0) return true;
  if (isBuiltInMember(node)) return !isInTry;
  const key = keyOf(node);
  if (key === "length") {
    return object.type === Type.ArrayExpression || isOfType(object, ValueType.String);
  }
  return key === "prototype" && isConstructor(object);
}

/** A name whose value is sure to be a class or a plain function. Its `prototype` is no getter. */
function isConstructor(node: Expression): boolean {
  const value = node.type === Type.Identifier ? knownValueOf(node) : null;
  if (value?.type === Type.FunctionDeclaration || value?.type === Type.FunctionExpression) {
    return !value.async && !value.generator;
  }
  return value?.type === Type.ClassDeclaration || value?.type === Type.ClassExpression;
}

function isPureCall(node: CallExpression | NewExpression, context: Context): boolean {
  if (node.pure) return context.options.sideEffects && node.callee.type !== Type.Super;
  return (
    isHarmlessBuiltInCall(node) &&
    !context.isInTry &&
    node.arguments.every((value) => isOfType(value, ValueType.Plain))
  );
}

/** Defining it runs no code and cannot throw. */
function isInertClass({ decorators, superClass, body }: ClassNode, context: Context): boolean {
  if (decorators?.length) return false;
  if (superClass !== null) {
    const parent = superClass.type === Type.Identifier ? knownValueOf(superClass) : null;
    const isClass = parent?.type === Type.ClassDeclaration || parent?.type === Type.ClassExpression;
    if (!isClass || !variableOf(superClass as Identifier).isConstant) return false;
  }
  return body.body.every((member) => {
    if (member.type === Type.StaticBlock) return member.body.length === 0;
    if (member.type === Type.TSIndexSignature || member.decorators?.length) return false;
    if (member.computed) return false;
    if (member.type === Type.MethodDefinition || !member.static || member.value === null)
      return true;
    const { effects, reads } = footprintOf(member.value, context);
    return effects === Effect.None && reads.every((variable) => variable.isConstant);
  });
}
