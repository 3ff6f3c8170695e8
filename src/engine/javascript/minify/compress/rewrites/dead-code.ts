/** Drops code that cannot run. What it declares stays, since other code may name it. */
import {
  type Identifier,
  type IfStatement,
  type Statement,
  type TryStatement,
  Type,
} from "../../../syntax/nodes.ts";
import { truthOf } from "../analysis/constants.ts";
import {
  alwaysJumps,
  containsStatement,
  isBlockScoped,
  walkStatements,
} from "../analysis/control-flow.ts";
import { forEachTarget } from "../analysis/shapes.ts";
import { variableOf } from "../analysis/variable.ts";
import { block, branch, empty, statement } from "../build.ts";
import type { Context } from "../context.ts";
import type { Family } from "../rule.ts";
import { bareDeclaration } from "./declarations.ts";

export const DEAD_CODE: Family = {
  [Type.IfStatement]: [dropUntakenBranch],
  [Type.TryStatement]: [dropEmptyTryParts],
};

export const DEBUGGER: Family = { [Type.DebuggerStatement]: [empty] };

/** A sloppy function in a block also declares a `var`, by rules that depend on the blocks around it. */
export function declaresBlockFunction(root: Statement): boolean {
  return containsStatement(
    root,
    (node) => node.type === Type.FunctionDeclaration && variableOf(node.id!).isOpaque,
  );
}

/** The `var`s of a statement that never runs. */
export function remainsOf(root: Statement | null): Statement[] {
  if (root === null) return [];
  const names: Identifier[] = [];
  walkStatements(root, (node) => {
    if (node.type !== Type.VariableDeclaration || node.kind !== "var") return;
    forEachTarget(node, (name) => names.push(name));
  });
  return names.length > 0 ? [bareDeclaration("var", names)] : [];
}

function dropUntakenBranch(node: IfStatement, context: Context) {
  const { test, consequent, alternate } = node;
  const truth = truthOf(test);
  if (truth === undefined) return;
  const [taken, untaken] = truth ? [consequent, alternate] : [alternate, consequent];
  if (untaken !== null) {
    if (declaresBlockFunction(untaken)) return;
    context.warn(untaken, `Dropped a branch: its test is always ${truth}.`);
  }
  const effects = context.simplifyStatement(statement(test, test), null);
  return block(node, [effects, ...remainsOf(untaken), taken ?? empty(node)]);
}

function dropEmptyTryParts(node: TryStatement) {
  const { handler, finalizer } = node;
  if (node.block.body.length === 0) {
    if (handler !== null && declaresBlockFunction(handler.body)) return;
    return branch(node, [...remainsOf(handler && handler.body), finalizer ?? empty(node)]);
  }
  if (finalizer === null || finalizer.body.length > 0) return;
  if (handler === null) return node.block;
  node.finalizer = null;
  return node;
}

/** `return a; b()` => `return a` */
export function dropUnreachable(body: Statement[], context: Context) {
  let end = 0;
  while (end < body.length - 1 && !alwaysJumps(body[end])) end++;
  if (++end >= body.length) return;
  const dead = body.slice(end);
  if (dead.every(mustStay)) return;
  context.warn(
    dead.find((node) => !mustStay(node))!,
    "Dropped code that is never reached.",
  );
  return [...body.slice(0, end), ...dead.flatMap(remainsInList)];
}

function mustStay(node: Statement): boolean {
  if (node.type === Type.VariableDeclaration) return node.declarations.every(({ init }) => !init);
  const isHoisted = node.type === Type.FunctionDeclaration || node.type >= Type.ImportDeclaration;
  return isHoisted || declaresBlockFunction(node);
}

function remainsInList(node: Statement): Statement[] {
  if (mustStay(node)) return [node];
  if (!isBlockScoped(node)) return remainsOf(node);
  // Code before the jump may use the name, and find it in its temporal dead zone.
  const names: Identifier[] = [];
  forEachTarget(node.type === Type.ClassDeclaration ? node.id : node, (name) => names.push(name));
  for (const name of names) variableOf(name).forgetValue();
  return names.length > 0 ? [bareDeclaration("let", names)] : [];
}
