/** One round's visit to the code that runs as a unit. What has not changed is skipped. */
import {
  type FunctionNode,
  type Program,
  type PropertyDefinition,
  type Statement,
  type StaticBlock,
  Type,
} from "../../syntax/nodes.ts";
import { type FrameNode, frameOf } from "./analysis/frame.ts";
import { returnStatement } from "./build.ts";
import { declareVariables } from "./rewrites/declarations.ts";
import { type Context, type Exit, Use } from "./context.ts";
import { visitExpression, visitNamedValue, visitTarget } from "./visit-expressions.ts";
import { visitList } from "./visit-statements.ts";

export function visitProgram(node: Program, context: Context): void {
  visitFrame(node, context, () => {
    // A `var` at the top of a script is a global, which may already have a value.
    node.body = visitBody(node.body, context, null, context.input.isModule);
  });
}

export function visitFunction(node: FunctionNode, context: Context): void {
  visitFrame(node, context, () => {
    const { params, body } = node;
    for (const parameter of params) visitTarget(parameter, context);
    if (body.type === Type.BlockStatement) {
      body.body = visitBody(body.body, context, returnStatement(body, null), true);
    } else if (node.type === Type.ArrowFunctionExpression) {
      node.body = visitExpression(body, context, Use.Value);
    }
  });
}

export function visitStaticBlock(node: StaticBlock, context: Context): void {
  visitFrame(node, context, () => {
    node.body = visitBody(node.body, context, null, true);
  });
}

export function visitField(node: PropertyDefinition, context: Context): void {
  const { value } = node;
  if (value === null) return;
  visitFrame(node, context, () => {
    node.value = visitNamedValue(value, context);
  });
}

function visitFrame(node: FrameNode, context: Context, visitInside: () => void): void {
  const frame = frameOf(node);
  if (!frame.needsVisit || frame.isAsm || frame.visitedIn === context.round) return;
  const { frame: outer, isInTry, isInLoop, newVariables } = context;
  frame.needsVisit = false;
  frame.visitedIn = context.round;
  context.frame = frame;
  context.isInTry = context.isInLoop = false;
  context.newVariables = null;
  visitInside();
  context.frame = outer;
  context.isInTry = isInTry;
  context.isInLoop = isInLoop;
  context.newVariables = newVariables;
}

function visitBody(body: Statement[], context: Context, exit: Exit, canDeclare: boolean) {
  context.newVariables = canDeclare && !context.frame.isSealed ? [] : null;
  body = visitList(body, context, exit, "function");
  const names = context.newVariables;
  if (names !== null && names.length > 0) declareVariables(body, names);
  return body;
}
