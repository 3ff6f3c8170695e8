/** Everything with a left side, an operator and a right side: `a = b`, `a: b`, `type A = B`. */
import { Type, type AssignmentExpression, type Node } from "../../syntax/nodes.ts";
import { isIgnored } from "../comments/attached.ts";
import type { Context } from "../context.ts";
import { group, indent, line, type Doc } from "../../../doc/doc.ts";
import { groupIfBreakable, hang } from "../../../doc/shapes.ts";
import { isConditional, type Conditional } from "../node-kinds.ts";
import { isCurried } from "./arrows.ts";
import { formatCuriousConditional } from "./curious-conditionals.ts";
import { complete, formatNode } from "./node.ts";
import { chooseLayout, Layout } from "./assignment-layout.ts";

export function formatAssignment(
  node: Node,
  left: Doc,
  operator: string,
  right: Node | null,
  context: Context,
): Doc {
  if (right === null) return left;
  if (node.type === Type.AssignmentExpression && isLinkOfChain(node)) {
    return formatLink(left, operator, right, context);
  }
  // Formatting the value first tells whether it is laid out as a chain of calls.
  let value = isCurious(right, context) ? "" : formatNode(right, context);
  const layout = chooseLayout(node, left, right, context);
  if (isCurious(right, context))
    value = formatCuriousValue(right, layout !== Layout.Below, context);
  switch (layout) {
    case Layout.Hanging:
      return group([groupIfBreakable(left), operator, hang(value)]);
    case Layout.Below:
      return group([groupIfBreakable(left), operator, group(indent([line, value]))]);
    case Layout.Beside:
      return group([groupIfBreakable(left), operator, " ", value]);
    case Layout.BreakLeft:
      return group([left, operator, " ", group(value)]);
  }
}

function isCurious(value: Node, context: Context): value is Conditional {
  return context.options.experimentalTernaries && isConditional(value) && !isIgnored(value);
}

function formatCuriousValue(value: Conditional, isBeside: boolean, context: Context): Doc {
  const parent = value.parent!;
  // After `accessor`, Prettier does not lay it out as an assigned value.
  const isAccessor = parent.type === Type.PropertyDefinition && parent.accessor;
  const doc = formatCuriousConditional(value, isBeside && !isAccessor, context);
  return complete(value, doc, context);
}

/** An inner assignment of `a = b = c = d`. Two assignments alone are not a chain. */
export function isLinkOfChain(node: AssignmentExpression): boolean {
  const parent = node.parent!;
  if (parent.type !== Type.AssignmentExpression && parent.type !== Type.VariableDeclarator) {
    return false;
  }
  const outer = parent.parent!.type;
  return (
    node.right.type === Type.AssignmentExpression ||
    (outer !== Type.ExpressionStatement && outer !== Type.VariableDeclaration)
  );
}

function formatLink(left: Doc, operator: string, right: Node, context: Context): Doc {
  const value = isCurious(right, context)
    ? formatCuriousValue(right, true, context)
    : formatNode(right, context);
  if (right.type === Type.AssignmentExpression) return [group(left), operator, line, value];
  return [group(left), operator, isCurried(right) ? group(value) : indent([line, value])];
}
