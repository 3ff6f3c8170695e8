/**
 * Moves a value to where it is next read. `var a = f(); return a` => `return f()` when that is the
 * only read, and otherwise `a = f(); a.b()` => `(a = f()).b()`.
 */
import {
  type Expression,
  type Node,
  overwriteNode,
  type SequenceExpression,
  type Statement,
  Type,
  type VariableDeclaration,
  type VariableDeclarator,
} from "../../../syntax/nodes.ts";
import { expressionIn, isUsing } from "../analysis/control-flow.ts";
import { Effect, footprintOf } from "../analysis/effects.ts";
import { isSame } from "../analysis/equality.ts";
import { isAnonymous, isSpecialCallee, partsOf } from "../analysis/shapes.ts";
import { isSettled, type Variable, variableIn, variableOf } from "../analysis/variable.ts";
import { detached, empty, sequenceOrNull } from "../build.ts";
import type { Context } from "../context.ts";
import type { Family } from "../rule.ts";
import { openingOf, setOpening } from "./sequences.ts";
import { Search } from "./sink.ts";

export const COLLAPSE: Family = { [Type.SequenceExpression]: [collapseInSequence] };

/** Leads a search through the code that follows the value. */
type Route = (search: Search) => void;

/** Moves `value`, which is what `variable` holds, to the next read of that along `route`. */
export function sink(
  value: Expression,
  variable: Variable,
  route: Route,
  context: Context,
): boolean {
  const footprint = footprintOf(value, context);
  if (footprint.effects & Effect.Unexamined) return false;
  const search = new Search(variable, footprint, context);
  route(search);
  const { found, holder } = search;
  if (found === null) return false;
  const isTypeof = holder?.type === Type.UnaryExpression && holder.operator === "typeof";
  const wouldBeReference = isTypeof
    ? variableIn(value)?.kind === "global"
    : holder?.type === Type.CallExpression && isSpecialCallee(value);
  overwriteNode(found, wouldBeReference ? detached(value) : value);
  return true;
}

function isReadOnce(variable: Variable, value: Expression, context: Context): boolean {
  if (!context.options.collapseVars || (context.keepsNames && isAnonymous(value))) return false;
  return variable.reads === 1 && variable.isPrivate && !variable.isOpaque;
}

function noteCollapsed(variable: Variable): true {
  variable.reads--;
  variable.writes--;
  variable.forgetValue();
  return true;
}

function collapseAssignment(node: Expression, route: Route, context: Context): boolean {
  if (node.type !== Type.AssignmentExpression && node.type !== Type.UpdateExpression) return false;
  const target = node.type === Type.UpdateExpression ? node.argument : node.left;
  if (target.type !== Type.Identifier) return false;
  const variable = variableOf(target);
  if (variable.isOpaque || (variable.hasDeadZone && !isSettled(target))) return false;
  if (node.type === Type.AssignmentExpression && node.operator === "=") {
    const mayVanish =
      isReadOnce(variable, node.right, context) && context.options.unused !== "keepAssign";
    if (mayVanish && sink(node.right, variable, route, context)) return noteCollapsed(variable);
  }
  if (!context.options.cascade || variable.reads === 0) return false;

  const isPostfix = node.type === Type.UpdateExpression && !node.prefix;
  if (isPostfix) node.prefix = true;
  if (!sink(node, variable, route, context)) {
    if (isPostfix) node.prefix = false;
    return false;
  }
  variable.reads--;
  variable.forgetValue();
  return true;
}

/** Whether `a.b = c, c` can lose its second part. */
function isRepeatedValue(node: Expression, next: Node | undefined, context: Context): boolean {
  if (node.type !== Type.AssignmentExpression || node.operator !== "=") return false;
  if (next?.type !== Type.Identifier || !context.options.cascade) return false;
  const { isOpaque, isWrittenElsewhere, owner } = variableOf(next);
  if (isOpaque || isWrittenElsewhere || owner !== context.frame) return false;
  return node.left.type === Type.MemberExpression && isSame(node.right, next);
}

/**
 * Works from the last of the parts to the first. `after` leads on from their end. Returns the parts
 * that are left, or undefined if none moved.
 */
function collapseParts(parts: readonly Expression[], after: Route | null, context: Context) {
  /** Last first. */
  const rest: Expression[] = [];
  const route: Route = (search) => {
    for (let index = rest.length - 1; index >= 0; index--) if (!search.pass(rest[index])) return;
    after?.(search);
  };
  for (let index = parts.length - 1; index >= 0; index--) {
    const part = parts[index];
    const isValueNeeded = after === null && index === parts.length - 1;
    if (isValueNeeded || !collapseAssignment(part, route, context)) {
      if (isRepeatedValue(part, rest.at(-1), context)) rest.pop();
      rest.push(part);
    }
  }
  return rest.length < parts.length ? rest.reverse() : undefined;
}

function collapseInSequence({ expressions }: SequenceExpression, context: Context) {
  const rest = context.frame.isSealed ? undefined : collapseParts(expressions, null, context);
  return rest && sequenceOrNull(rest)!;
}

function collapseDeclarators(node: VariableDeclaration, after: Route, context: Context): boolean {
  const rest: VariableDeclarator[] = [];
  const route: Route = (search) => {
    for (let index = rest.length - 1; index >= 0; index--) if (!search.pass(rest[index])) return;
    after(search);
  };
  let hasChanged = false;
  for (let index = node.declarations.length - 1; index >= 0; index--) {
    const part = node.declarations[index];
    const { id, init } = part;
    const variable = variableIn(id);
    if (
      variable &&
      init &&
      isReadOnce(variable, init, context) &&
      sink(init, variable, route, context)
    ) {
      hasChanged = noteCollapsed(variable);
      part.init = null;
      if (variable.writes === 0 && variable.declarations === 1) continue;
      if (node.kind !== "var") variable.writes++;
    }
    rest.push(part);
  }
  if (hasChanged) node.declarations = rest.reverse();
  return hasChanged;
}

export function collapseInList(body: Statement[], context: Context) {
  if (context.frame.isSealed) return;
  /** The statements that follow the current one, last first. */
  const rest: Statement[] = [];
  const route: Route = (search) => {
    for (let index = rest.length - 1; index >= 0; index--) {
      if (!search.passStatement(rest[index])) return;
    }
  };
  let hasChanged = false;
  for (let index = body.length - 1; index >= 0; index--) {
    const result = collapseStatement(body[index], route, context);
    hasChanged ||= result !== undefined;
    if (result?.type !== Type.EmptyStatement) rest.push(body[index]);
  }
  return hasChanged ? rest.reverse() : undefined;
}

/** Changes `node` in place. Returns it, an empty statement if nothing is left, or undefined. */
function collapseStatement(node: Statement, route: Route, context: Context): Statement | undefined {
  if (node.type === Type.VariableDeclaration) {
    if (isUsing(node) || !collapseDeclarators(node, route, context)) return;
    return node.declarations.length > 0 ? node : empty(node);
  }
  const expression = expressionIn(node);
  const opening = expression ?? openingOf(node);
  if (!opening || (expression === null && opening.type !== Type.SequenceExpression)) return;
  const rest = collapseParts(partsOf(opening), expression && route, context);
  if (rest === undefined) return;
  if (rest.length === 0) return empty(node);
  setOpening(node, sequenceOrNull(rest)!);
  return node;
}
