/** One round's visit to statements: children first, then the rules for the node itself. */
import {
  createNode,
  type Expression,
  type IfStatement,
  type Loop,
  type Statement,
  type SwitchStatement,
  type TryStatement,
  Type,
  type VariableDeclaration,
} from "../../syntax/nodes.ts";
import { isJump, isUsing, statementsOf } from "./analysis/control-flow.ts";
import { branch } from "./build.ts";
import { type Context, type Exit, type ListKind, Use } from "./context.ts";
import { visitClass, visitExpression, visitNamedValue, visitTarget } from "./visit-expressions.ts";
import { visitFunction } from "./visit-functions.ts";

export function visitList(body: Statement[], context: Context, exit: Exit, kind: ListKind) {
  // Resources are disposed of on the way out, which comes between this list and what follows.
  if (kind !== "function" && body.some(isUsing)) exit = null;
  for (let index = 0; index < body.length; index++) {
    const next = body[index + 1];
    const ownExit = next === undefined ? exit : isJump(next) ? next : null;
    body[index] = visitStatement(body[index], context, ownExit);
  }
  return context.simplifyList(body, exit, kind);
}

function visitStatement(node: Statement, context: Context, exit: Exit): Statement {
  context.depth++;
  if (node.type === Type.IfStatement) node = visitIfChain(node, context, exit);
  else {
    visitParts(node, context, exit);
    node = context.simplifyStatement(node, exit);
  }
  context.depth--;
  return node;
}

function visitParts(node: Statement, context: Context, exit: Exit): void {
  switch (node.type) {
    case Type.ExpressionStatement:
      if (node.directive !== null) return;
      node.expression = visitExpression(node.expression, context, Use.Discarded);
      return;
    case Type.ReturnStatement:
    case Type.ThrowStatement:
      node.argument &&= visitExpression(node.argument, context, Use.Value);
      return;
    case Type.VariableDeclaration:
      return visitDeclarators(node, context);
    case Type.FunctionDeclaration:
      return visitFunction(node, context);
    case Type.ClassDeclaration:
      return visitClass(node, context);
    case Type.BlockStatement:
      node.body = visitList(node.body, context, exit, "block");
      return;
    case Type.ForStatement:
    case Type.ForInStatement:
    case Type.ForOfStatement:
    case Type.WhileStatement:
    case Type.DoWhileStatement:
      return visitLoop(node, context);
    case Type.SwitchStatement:
      return visitSwitch(node, context);
    case Type.TryStatement:
      return visitTry(node, context);
    case Type.LabeledStatement: {
      const leave = createNode(Type.BreakStatement, node.end, node.end);
      leave.label = node.label;
      node.body = visitBranch(node.body, context, leave);
      return;
    }
    case Type.WithStatement:
      node.object = visitExpression(node.object, context, Use.Value);
      node.body = visitBranch(node.body, context, null);
      return;
    case Type.ExportNamedDeclaration:
      if (node.declaration !== null) visitParts(node.declaration, context, null);
      return;
    case Type.ExportDefaultDeclaration: {
      const { declaration } = node;
      if (declaration.type === Type.FunctionDeclaration) visitFunction(declaration, context);
      else if (declaration.type === Type.ClassDeclaration) visitClass(declaration, context);
      else node.declaration = visitNamedValue(declaration as Expression, context);
    }
  }
}

function visitDeclarators({ declarations }: VariableDeclaration, context: Context): void {
  for (const declarator of declarations) {
    if (declarator.init !== null) declarator.init = visitNamedValue(declarator.init, context);
    visitTarget(declarator.id, context);
  }
}

/** A statement that stands alone, as a body. It is treated as a list, and loses needless braces. */
function visitBranch(node: Statement, context: Context, exit: Exit): Statement {
  return branch(node, visitList(statementsOf(node), context, exit, "block"));
}

/** Loops along `else if`, of which there may be thousands. */
function visitIfChain(first: IfStatement, context: Context, exit: Exit): Statement {
  const chain: IfStatement[] = [];
  let rest: Statement | null = first;
  for (; rest?.type === Type.IfStatement; rest = rest.alternate) {
    chain.push(rest);
    rest.test = visitExpression(rest.test, context, Use.Test);
    rest.consequent = visitBranch(rest.consequent, context, exit);
  }
  rest &&= visitBranch(rest, context, exit);
  for (let node = chain.pop(); node !== undefined; node = chain.pop()) {
    node.alternate = rest;
    rest = context.simplifyStatement(node, exit);
  }
  return rest!;
}

function visitLoop(node: Loop, context: Context): void {
  const { isInLoop } = context;
  if (node.type === Type.ForStatement) {
    const { init } = node;
    if (init?.type === Type.VariableDeclaration) visitDeclarators(init, context);
    else if (init !== null) node.init = visitExpression(init, context, Use.Discarded);
  } else if (node.type === Type.ForInStatement || node.type === Type.ForOfStatement) {
    node.right = visitExpression(node.right, context, Use.Value);
  }
  context.isInLoop = true;
  if (node.type === Type.ForInStatement || node.type === Type.ForOfStatement) {
    if (node.left.type === Type.VariableDeclaration) visitDeclarators(node.left, context);
    else node.left = visitTarget(node.left, context);
  } else node.test &&= visitExpression(node.test, context, Use.Test);
  node.body = visitBranch(
    node.body,
    context,
    createNode(Type.ContinueStatement, node.end, node.end),
  );
  if (node.type === Type.ForStatement) {
    node.update &&= visitExpression(node.update, context, Use.Discarded);
  }
  context.isInLoop = isInLoop;
}

function visitSwitch(node: SwitchStatement, context: Context): void {
  node.discriminant = visitExpression(node.discriminant, context, Use.Value);
  for (const clause of node.cases) {
    const isLast = clause === node.cases.at(-1);
    const exit = isLast ? createNode(Type.BreakStatement, node.end, node.end) : null;
    clause.test &&= visitExpression(clause.test, context, Use.Value);
    clause.consequent = visitList(clause.consequent, context, exit, "case");
  }
}

function visitTry({ block, handler, finalizer }: TryStatement, context: Context): void {
  const { isInTry } = context;
  context.isInTry = true;
  visitParts(block, context, null);
  context.isInTry = isInTry || finalizer !== null;
  if (handler !== null) {
    visitTarget(handler.param, context);
    visitParts(handler.body, context, null);
  }
  context.isInTry = isInTry;
  if (finalizer !== null) visitParts(finalizer, context, null);
}
