import { Type, type Node } from "../../syntax/nodes.ts";
import { hasComment, hasCommentAbove, isIgnored } from "../comments/attached.ts";
import { isLineComment, isTypeCast, Role } from "../../../text/comments/comment.ts";
import { formatLeadingComments, formatTrailingComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import { group, indent, indentIfGroupBreaks, line, type Doc } from "../../../doc/doc.ts";
import { softIndent } from "../../../doc/shapes.ts";
import {
  isBinaryish,
  isCallee,
  isCallOrNew,
  isJsxElement,
  isNamed,
  type Binaryish,
} from "../node-kinds.ts";
import { formatNode, splitLeadingComments } from "./node.ts";
import { sharesRun } from "./operators.ts";

/**
 * first &&
 *   second &&
 *   third
 */
export function formatBinary(node: Binaryish, context: Context): Doc {
  const parent = node.parent!;
  const isCondition = isConditionHolder(parent);
  const { head, steps } = formatRun(node, isCondition, context);
  if (isCondition) return [head, steps];
  if (
    isCallee(node) ||
    (parent.type === Type.UnaryExpression && node.comments === null) ||
    (parent.type === Type.MemberExpression && !parent.computed)
  ) {
    return group(softIndent([head, steps]));
  }

  const staysLevel = hugsRightOperand(node) ? !continuesRun(node) : isAssigning(parent);
  if (staysLevel || isAlreadyIndented(parent)) return group([head, steps]);
  if (!isJsxElement(node.right)) return group([head, indent(steps)]);
  const element = steps.pop()!;
  const chain = group([head, indent(steps)]);
  return group([chain, indentIfGroupBreaks(chain, element)]);
}

/** In `a && { … }`, the bracket opens on the operator's line. */
export function hugsRightOperand(node: Node): boolean {
  if (node.type !== Type.LogicalExpression) return false;
  const { right } = node;
  if (right.type === Type.ObjectExpression) return right.properties.length > 0;
  if (right.type === Type.ArrayExpression) return right.elements.length > 0;
  return isJsxElement(right);
}

export function continuesRun({ left, operator }: Binaryish): boolean {
  return isBinaryish(left) && sharesRun(operator, left.operator) && !isIgnored(left);
}

function isConditionHolder({ type }: Node): boolean {
  return (
    type === Type.IfStatement ||
    type === Type.WhileStatement ||
    type === Type.DoWhileStatement ||
    type === Type.SwitchStatement
  );
}

function isAssigning(node: Node): boolean {
  const { type } = node;
  return (
    type === Type.VariableDeclarator ||
    type === Type.AssignmentExpression ||
    (node.type === Type.Property && !node.method && node.kind === "init") ||
    (node.type === Type.PropertyDefinition && !node.accessor)
  );
}

function isAlreadyIndented(parent: Node): boolean {
  const outer = parent.parent!;
  switch (parent.type) {
    case Type.ReturnStatement:
    case Type.ThrowStatement:
    case Type.YieldExpression:
    case Type.ArrowFunctionExpression:
    case Type.ForStatement:
    case Type.TemplateLiteral:
    case Type.UnaryExpression:
      return true;
    case Type.JSXExpressionContainer:
      return outer.type === Type.JSXAttribute;
    case Type.ConditionalExpression:
      return (
        outer.type !== Type.ReturnStatement &&
        outer.type !== Type.ThrowStatement &&
        !isCallOrNew(outer)
      );
    case Type.CallExpression:
      return isNamed(parent.callee, "Boolean") && !parent.optional && parent.arguments.length === 1;
    default:
      return false;
  }
}

/** The first operand, and each operator with the operand after it. Runs may be very long. */
function formatRun(last: Binaryish, isCondition: boolean, context: Context) {
  let node = last;
  while (continuesRun(node)) node = node.left as Binaryish;
  let head: Doc = group(formatNode(node.left, context));
  const steps: Doc[] = [];
  for (; ; node = node.parent as Binaryish) {
    pushStep(steps, node, isCondition, context);
    if (node === last) return { head, steps };
    if (node.comments === null) continue;
    head = [formatLeadingComments(node, context), head];
    steps.push(formatTrailingComments(node));
  }
}

function pushStep(steps: Doc[], node: Binaryish, isCondition: boolean, context: Context): void {
  const { type, left, right, operator } = node;
  let step: Doc;
  if (hugsRightOperand(node)) {
    steps.push(" ");
    const operand = formatNode(right, context);
    step = [operator, hasCommentAbove(right) ? indent([line, operand]) : [" ", operand]];
  } else if (context.options.experimentalOperatorPosition === "end") {
    steps.push(" ");
    step = [operator, line, formatNode(right, context)];
  } else {
    step = formatLeadingOperator(node, context);
  }
  const isForced = hasComment(left, Role.Trailing, isLineComment);
  const standsAlone =
    !(isCondition && type === Type.LogicalExpression) &&
    node.parent!.type !== type &&
    left.type !== type &&
    right.type !== type;
  steps.push(isForced || standsAlone ? group(step, isForced) : step);
}

/** The comments above an operand also go above its operator. */
function formatLeadingOperator({ operator, right }: Binaryish, context: Context): Doc {
  if (
    !hasCommentAbove(right) ||
    isJsxElement(right) ||
    hasComment(right, Role.Leading, isTypeCast)
  ) {
    return [line, operator, " ", formatNode(right, context)];
  }
  const [comments, operand] = splitLeadingComments(right, context);
  return [" ", line, comments, operator, " ", operand];
}
