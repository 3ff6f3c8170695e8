/** Drops and merges `return`, `throw`, `break` and `continue`. */
import {
  type Expression,
  type IfStatement,
  type LabeledStatement,
  type Node,
  type ReturnStatement,
  type Statement,
  Type,
} from "../../../syntax/nodes.ts";
import { Precedence } from "../../print/precedence.ts";
import {
  alwaysJumps,
  containsStatement,
  isBlockScoped,
  isJump,
  isUsing,
  statementsOf,
} from "../analysis/control-flow.ts";
import { isSame } from "../analysis/equality.ts";
import { forEachTarget, isDeepChoice, isUndefined, lastOf } from "../analysis/shapes.ts";
import { variableOf } from "../analysis/variable.ts";
import {
  branch,
  conditional,
  ifStatement,
  literal,
  logical,
  returnStatement,
  sequenceOrNull,
  statement,
} from "../build.ts";
import { type Context, type Exit, Use } from "../context.ts";
import type { Family, ListRule } from "../rule.ts";
import { negate } from "./negation.ts";

export const JUMPS: Family = {
  [Type.ReturnStatement]: [dropUndefinedResult],
  [Type.LabeledStatement]: [dropUnusedLabel],
};

export const JUMP_LISTS: ListRule[] = [dropFinalJump, mergeGuards, liftElse];

/** Guards stop taking in what follows them at this depth, to keep the tree shallow. */
const MAX_NESTING = 64;

/** `return void 0` => `return` */
function dropUndefinedResult(node: ReturnStatement, context: Context) {
  if (isUndefined(node.argument) && !context.awaitsReturnValue) return returnStatement(node, null);
}

function dropUnusedLabel({ label, body }: LabeledStatement) {
  const isAimedHere = (node: Node) =>
    (node.type === Type.BreakStatement || node.type === Type.ContinueStatement) &&
    node.label?.name === label.name;
  return containsStatement(body, isAimedHere) ? undefined : body;
}

function isBareReturn(node: Statement | null): boolean {
  return node?.type === Type.ReturnStatement && node.argument === null;
}

/** `{ a(); return }` => `{ a() }`, where running off the end does the same. */
function dropFinalJump(body: Statement[], context: Context, exit: Exit) {
  const at = lastRunningIndex(body);
  const last = body[at];
  if (exit === null || last?.type !== exit.type) return;
  if (isSame(last, exit)) return body.toSpliced(at, 1);
  if (last.type !== Type.ReturnStatement || last.argument === null) return;

  // `return a(), void b()` => `a(), b()`
  const result = lastOf(last.argument);
  const isVoid = result.type === Type.UnaryExpression && result.operator === "void";
  if (!isVoid || !isBareReturn(exit) || context.awaitsReturnValue || body.some(isUsing)) return;
  const effects = context.simplify(sequenceOrNull([last.argument])!, Use.Discarded);
  return body.with(at, context.simplifyStatement(statement(last, effects), null));
}

/** Function declarations do their work on entry, wherever they stand. */
function lastRunningIndex(body: readonly Statement[]): number {
  let at = body.length - 1;
  while (body[at]?.type === Type.FunctionDeclaration) at--;
  return at;
}

/** `return test ? a : b` for `return a` and `return b`, and the same for `throw`. */
export function mergeJumps(
  test: Expression,
  first: Statement,
  second: Statement,
  context: Context,
) {
  if (first.type !== Type.ReturnStatement && first.type !== Type.ThrowStatement) return;
  if (second.type !== first.type || isDeepChoice(first.argument) || isDeepChoice(second.argument)) {
    return;
  }
  const isBare = first.argument === null || second.argument === null;
  if (isBare && (context.awaitsReturnValue || first.argument === second.argument)) return;
  const consequent = first.argument ?? literal(first, undefined);
  const alternate = second.argument ?? literal(second, undefined);
  first.argument = context.simplify(conditional(test, test, consequent, alternate), Use.Value);
  first.start = test.start;
  return first;
}

/** Merges each `if (test) jump` with what follows it, from the end of the list to its start. */
function mergeGuards(body: Statement[], context: Context, exit: Exit) {
  if (!body.some(isGuard)) return;
  const end = lastRunningIndex(body) + 1;
  /** What follows the current statement, last first. */
  const rest: Statement[] = [];
  let hasChanged = false;
  let nesting = context.depth;
  for (let index = end - 1; index >= 0; index--) {
    const node = body[index];
    let merged: Statement[] | undefined;
    if (isGuard(node)) {
      merged = mergeWithNext(node, rest, context, exit, isGuard(body[index - 1]));
      if (!merged && nesting < MAX_NESTING) {
        merged = takeInRest(node, rest, context, exit);
        if (merged) nesting++;
      }
    }
    hasChanged ||= merged !== undefined;
    if (merged) for (const part of merged.reverse()) rest.push(part);
    else rest.push(node);
  }
  return hasChanged ? rest.reverse().concat(body.slice(end)) : undefined;
}

function isGuard(node: Statement | undefined): node is IfStatement {
  return (
    node?.type === Type.IfStatement &&
    node.alternate === null &&
    isJump(statementsOf(node.consequent).at(-1))
  );
}

function mergeWithNext(
  node: IfStatement,
  rest: Statement[],
  context: Context,
  exit: Exit,
  followsGuard: boolean,
): Statement[] | undefined {
  const { test, consequent } = node;
  const next = rest.at(-1);
  if (!context.options.conditionals) return;
  if (next === undefined) {
    // `if (a) return b; if (c) return d` => `return a ? b : c ? d : void 0`
    if (!followsGuard || !isBareReturn(exit)) return;
    const merged = mergeJumps(test, consequent, returnStatement(node, null), context);
    return merged && [merged];
  }
  // `if (a) return c; if (b) return c` => `if (a || b) return c`
  if (next.type === Type.IfStatement && isSame(consequent, next.consequent)) {
    next.test = context.simplify(logical(test, "||", test, next.test), Use.Test);
    return [rest.pop()!];
  }
  const merged = mergeJumps(test, consequent, next, context);
  if (merged) rest.pop();
  return merged && [merged];
}

/**
 * `if (a) { b(); return } c()` => `if (a) b(); else c()`, where the list ends in that same jump,
 * written or not.
 */
function takeInRest(node: IfStatement, rest: Statement[], context: Context, exit: Exit) {
  const own = statementsOf(node.consequent);
  const jump = own.at(-1)!;
  const ending = isJump(rest[0]) ? rest[0] : null;
  const isEndingShared = isSame(jump, ending) && !rest.some(isBlockScoped) && !own.some(isUsing);
  const voided = isBareReturn(exit) && !context.awaitsReturnValue ? voidedIn(jump) : null;
  if (!isEndingShared && !isSame(jump, exit) && voided === null) return;
  if (rest.length === 0 || (!isEndingShared && ending !== null)) return;

  // A function of the list's own scope has to stay in it.
  const functions = rest.filter((part) => part.type === Type.FunctionDeclaration).reverse();
  const others = rest.filter((part) => part.type !== Type.FunctionDeclaration).reverse();
  if (!others.every((part) => mayEnterBlock(part, context))) return;
  if (functions.length > 0 && context.listKind !== "function" && !context.frame.isStrict) return;
  if (isEndingShared) others.pop();
  const before = own.slice(0, -1);
  if (voided !== null && !isEndingShared) before.push(statement(jump, voided));

  const { listKind } = context;
  const innerExit = isEndingShared ? ending : exit;
  const consequent = branch(node.consequent, context.simplifyList(before, innerExit, "block"));
  const merged = ifStatement(node, node.test, consequent, branch(node, others));
  const result = context.simplifyStatement(merged, innerExit);
  context.listKind = listKind;
  rest.length = 0;
  return isEndingShared ? [result, ending!, ...functions] : [result, ...functions];
}

/** The `a` of `return void a`. */
function voidedIn(jump: Statement): Expression | null {
  const result = jump.type === Type.ReturnStatement ? jump.argument : null;
  return result?.type === Type.UnaryExpression && result.operator === "void"
    ? result.argument
    : null;
}

/** Nothing outside the rest of its list uses what it declares. */
function mayEnterBlock(node: Statement, context: Context): boolean {
  if (node.type >= Type.ImportDeclaration) return false;
  if (!isBlockScoped(node)) return true;
  if (node.type !== Type.VariableDeclaration || context.listKind === "case") return false;
  let isLocal = !isUsing(node) && !context.frame.isSealed;
  forEachTarget(node, (name) => {
    const variable = variableOf(name);
    isLocal &&= variable.isPrivate && variable.earlyUses === 0;
  });
  return isLocal;
}

/** `if (a) return b; else c` => `if (a) return b; c` */
function liftElse(body: Statement[], context: Context) {
  if (!body.some(hasJumpingBranch)) return;
  const result: Statement[] = [];
  for (let node of body) {
    while (hasJumpingBranch(node)) {
      const { test, consequent } = node;
      const alternate: Statement = node.alternate!;
      const isInOrder = alwaysJumps(consequent);
      const guardTest = isInOrder ? test : negate(test, Precedence.Sequence, context);
      const guard = ifStatement(node, guardTest, isInOrder ? consequent : alternate, null);
      result.push(context.simplifyStatement(guard, null));
      node = isInOrder ? alternate : consequent;
    }
    result.push(node);
  }
  return result;
}

function hasJumpingBranch(node: Statement): node is IfStatement & { alternate: Statement } {
  if (node.type !== Type.IfStatement || node.alternate === null) return false;
  return alwaysJumps(node.consequent) || alwaysJumps(node.alternate);
}
