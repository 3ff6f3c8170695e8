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
import { type Context, Use } from "./context.ts";
import { visitExpression, visitNamedValue, visitTarget } from "./visit-expressions.ts";
import { visitList } from "./visit-statements.ts";

export function visitProgram(node: Program, context: Context): void {
  const outer = enter(node, context);
  if (outer === null) return;
  // A `var` at the top of a script is a global, which may already have a value.
  if (context.input.isModule) allowNewVariables(context);
  node.body = withNewVariables(visitList(node.body, context, null, "function"), context);
  leave(outer, context);
}

export function visitFunction(node: FunctionNode, context: Context): void {
  const outer = enter(node, context);
  if (outer === null) return;
  const { params, body } = node;
  for (let index = 0; index < params.length; index++) visitTarget(params[index], context);
  if (body.type === Type.BlockStatement) {
    allowNewVariables(context);
    body.body = withNewVariables(
      visitList(body.body, context, returnStatement(body, null), "function"),
      context,
    );
  } else if (node.type === Type.ArrowFunctionExpression) {
    node.body = visitExpression(body, context, Use.Value);
  }
  leave(outer, context);
}

export function visitStaticBlock(node: StaticBlock, context: Context): void {
  const outer = enter(node, context);
  if (outer === null) return;
  allowNewVariables(context);
  node.body = withNewVariables(visitList(node.body, context, null, "function"), context);
  leave(outer, context);
}

export function visitField(node: PropertyDefinition, context: Context): void {
  const outer = node.value && enter(node, context);
  if (outer === null) return;
  node.value = visitNamedValue(node.value!, context);
  leave(outer, context);
}

type Place = Pick<Context, "frame" | "isInTry" | "isInLoop" | "newVariables">;

/** Returns the place to come back to, or null if there is no need to go in. */
function enter(node: FrameNode, context: Context): Place | null {
  const inner = frameOf(node);
  if (!inner.needsVisit || inner.isVerbatim || inner.visitedIn === context.round) return null;
  const { frame, isInTry, isInLoop, newVariables } = context;
  inner.needsVisit = false;
  inner.visitedIn = context.round;
  context.frame = inner;
  context.isInTry = context.isInLoop = false;
  context.newVariables = null;
  return { frame, isInTry, isInLoop, newVariables };
}

function leave(outer: Place, context: Context): void {
  context.frame = outer.frame;
  context.isInTry = outer.isInTry;
  context.isInLoop = outer.isInLoop;
  context.newVariables = outer.newVariables;
}

function allowNewVariables(context: Context): void {
  if (!context.frame.isSealed) context.newVariables = [];
}

function withNewVariables(body: Statement[], { newVariables }: Context): Statement[] {
  if (newVariables !== null && newVariables.length > 0) declareVariables(body, newVariables);
  return body;
}
