/** Shorter loops, and loops whose test is known. */
import {
  createNode,
  type DoWhileStatement,
  type Expression,
  type ForStatement,
  type Statement,
  Type,
  type WhileStatement,
} from "../../../syntax/nodes.ts";
import { Precedence } from "../../print/precedence.ts";
import { truthOf } from "../analysis/constants.ts";
import { containsLoopJump, isBlockScoped, statementsOf } from "../analysis/control-flow.ts";
import { hasSideEffects } from "../analysis/effects.ts";
import { forEachTarget } from "../analysis/shapes.ts";
import { variableOf } from "../analysis/variable.ts";
import { block, branch, empty, logical, statement } from "../build.ts";
import { type Context, Use } from "../context.ts";
import type { Family } from "../rule.ts";
import { declaresBlockFunction, remainsOf } from "./dead-code.ts";
import { negate } from "./negation.ts";

export const LOOPS: Family = {
  [Type.WhileStatement]: [useFor],
  [Type.DoWhileStatement]: [unrollDoWhile],
  [Type.ForStatement]: [foldLoopTest, moveBreakIntoTest],
};

function forStatement(at: Statement, test: Expression | null, body: Statement): ForStatement {
  const node = createNode(Type.ForStatement, at.start, at.end);
  node.test = test;
  node.body = body;
  return node;
}

/** `while (a) b` => `for (; a; ) b`, which has room for the statement before it. */
function useFor(node: WhileStatement) {
  return forStatement(node, node.test, node.body);
}

/** `do a; while (0)` => `a`, `do a; while (1)` => `for (;;) a` */
function unrollDoWhile(node: DoWhileStatement, context: Context) {
  const { body, test } = node;
  const truth = truthOf(test);
  if (truth === undefined) return;
  if (truth) return hasSideEffects(test, context) ? undefined : forStatement(node, null, body);
  return containsLoopJump(body) ? undefined : block(node, [body, statement(test, test)]);
}

function foldLoopTest(node: ForStatement, context: Context) {
  const { init, test, body } = node;
  const truth = test === null ? undefined : truthOf(test);
  if (test === null || truth === undefined) return;
  if (truth) {
    if (hasSideEffects(test, context)) return;
    node.test = null;
    return node;
  }
  if (declaresBlockFunction(body)) return;
  context.warn(body, "Dropped the body of a loop: its test is always false.");
  const start = init?.type === Type.VariableDeclaration ? init : init && statement(init, init);
  return block(node, [start ?? empty(node), statement(test, test), ...remainsOf(body)]);
}

function isBareBreak(node: Statement | null): boolean {
  return node?.type === Type.BreakStatement && node.label === null;
}

/** `for (; a; ) { if (b) break; c }` => `for (; a && !b; ) c` */
function moveBreakIntoTest(node: ForStatement, context: Context) {
  const [first] = statementsOf(node.body);
  if (first?.type !== Type.IfStatement) return;
  const breaksIfTrue = isBareBreak(first.consequent);
  if (!breaksIfTrue && !isBareBreak(first.alternate)) return;
  const rest = statementsOf(node.body).slice(1);
  if (rest.some(isBlockScoped) && (context.frame.isSealed || rest.some(mayBeUsedEarly))) return;

  const slot = node.test === null ? Precedence.Sequence : Precedence.And;
  const goesOn = breaksIfTrue ? negate(first.test, slot, context) : first.test;
  const test = node.test === null ? goesOn : logical(node.test, "&&", node.test, goesOn);
  const kept = breaksIfTrue ? first.alternate : first.consequent;
  node.test = context.simplify(test, Use.Test);
  node.body = branch(node.body, kept === null ? rest : [kept, ...rest]);
  return node;
}

/** What stands before this statement in its block may name what it declares. */
function mayBeUsedEarly(node: Statement): boolean {
  if (!isBlockScoped(node)) return false;
  let isEarly = node.type !== Type.VariableDeclaration;
  forEachTarget(node, (name) => (isEarly ||= variableOf(name).earlyUses > 0));
  return isEarly;
}
