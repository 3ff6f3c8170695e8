/** Questions about statements: where they jump, and what they declare. */
import { isLoop } from "../../../syntax/kinds.ts";
import {
  type BreakStatement,
  type ContinueStatement,
  type Expression,
  type Node,
  type ReturnStatement,
  type Statement,
  type ThrowStatement,
  Type,
} from "../../../syntax/nodes.ts";
import { forEachChild, walk } from "../../../syntax/walk.ts";
import { MAX_DEPTH } from "./shapes.ts";

export type Jump = ReturnStatement | ThrowStatement | BreakStatement | ContinueStatement;

export function isJump(node: Statement | undefined): node is Jump {
  return node !== undefined && node.type >= Type.ReturnStatement && JUMPS.has(node.type);
}

const JUMPS = new Set([
  Type.ReturnStatement,
  Type.ThrowStatement,
  Type.BreakStatement,
  Type.ContinueStatement,
]);

/** What follows it is never reached by running off its end. */
export function alwaysJumps(node: Statement | null | undefined, depth = 0): boolean {
  if (node === null || node === undefined || depth > MAX_DEPTH) return false;
  switch (node.type) {
    case Type.BlockStatement:
      return alwaysJumps(node.body.at(-1), depth + 1);
    case Type.IfStatement:
      return alwaysJumps(node.consequent, depth + 1) && alwaysJumps(node.alternate, depth + 1);
    case Type.TryStatement:
      return (
        alwaysJumps(node.block, depth + 1) &&
        (node.handler === null || alwaysJumps(node.handler.body, depth + 1))
      );
    default:
      return isJump(node);
  }
}

export function isDirective(node: Statement): boolean {
  return node.type === Type.ExpressionStatement && node.directive !== null;
}

export function countDirectives(body: readonly Statement[]): number {
  let count = 0;
  while (count < body.length && isDirective(body[count])) count++;
  return count;
}

/** The expression of an expression statement. A directive has none. */
export function expressionIn(node: Statement | null | undefined): Expression | null {
  return node?.type === Type.ExpressionStatement && node.directive === null
    ? node.expression
    : null;
}

/** It declares something that belongs to the block around it. */
export function isBlockScoped(node: Node): boolean {
  if (node.type === Type.VariableDeclaration) return node.kind !== "var";
  return node.type === Type.FunctionDeclaration || node.type === Type.ClassDeclaration;
}

export function isUsing(node: Node): boolean {
  return node.type === Type.VariableDeclaration && node.kind.endsWith("using");
}

/** Looks through `export`. */
export function declarationIn(node: Statement): Node {
  const isExport =
    node.type === Type.ExportNamedDeclaration || node.type === Type.ExportDefaultDeclaration;
  return isExport ? (node.declaration ?? node) : node;
}

export function statementsOf(node: Statement | null): Statement[] {
  if (node === null || node.type === Type.EmptyStatement) return [];
  return node.type === Type.BlockStatement ? node.body : [node];
}

/** Like `walk`, over `root` and the statements in it, without those of inner functions. */
export function walkStatements(root: Node, visit: (node: Node) => boolean | void): void {
  walk(root, (node) => {
    const isStatement = node.type >= Type.ExpressionStatement;
    if (!isStatement || visit(node) === false) return false;
    return node.type < Type.VariableDeclaration;
  });
}

export function containsStatement(root: Node, test: (node: Node) => boolean): boolean {
  let isFound = false;
  walkStatements(root, (node) => !(isFound ||= test(node)));
  return isFound;
}

/** Whether `root` holds a `break` without a label that leaves it. */
export function containsBreak(root: Node): boolean {
  let isFound = false;
  walkStatements(root, (node) => {
    isFound ||= node.type === Type.BreakStatement && node.label === null;
    return !isFound && !isLoop(node) && node.type !== Type.SwitchStatement;
  });
  return isFound;
}

/** Whether the body of a loop may hold a `break` or `continue` that is aimed at that loop. */
export function containsLoopJump(body: Statement): boolean {
  return (
    containsBreak(body) || containsStatement(body, (node) => node.type === Type.ContinueStatement)
  );
}

/** Whether `root`, or a node below it, passes the test. Too deep a tree counts as passing. */
export function contains(root: Node, test: (node: Node) => boolean, depth = 0): boolean {
  let isFound = depth > MAX_DEPTH || test(root);
  forEachChild(root, (child) => void (isFound ||= contains(child, test, depth + 1)));
  return isFound;
}
