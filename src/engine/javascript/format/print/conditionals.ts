import { Type, type ConditionalExpression, type Node } from "../../syntax/nodes.ts";
import type { Context } from "../context.ts";
import { align, group, indent, line, softline, type Doc } from "../../../doc/doc.ts";
import { closeIfFlat, openIfFlat, softIndent, softParentheses } from "../../../doc/shapes.ts";
import {
  branchesOf,
  isCallee,
  isCast,
  isJsxElement,
  isNamed,
  leftChildOf,
  type Conditional,
} from "../node-kinds.ts";
import { formatCuriousConditional } from "./curious-conditionals.ts";
import { formatNode } from "./node.ts";

/**
 * test
 *   ? consequent
 *   : alternate
 */
export function formatConditional(node: Conditional, context: Context): Doc {
  if (context.options.experimentalTernaries) return formatCuriousConditional(node, false, context);
  const parent = node.parent!;
  const isBranch = isBranchOfConditional(node);
  const isTest = parent.type === node.type && !isBranch;
  const isJsx = node.type === Type.ConditionalExpression && chainHasJsx(node);

  let test: Doc =
    node.type === Type.ConditionalExpression
      ? formatNode(node.test, context)
      : [formatNode(node.checkType, context), " extends ", formatNode(node.extendsType, context)];
  if (isAlternate(node)) test = align(2, test);
  const branches = isJsx ? formatJsxBranches(node, context) : formatBranches(node, context);
  const movesDown = startsAssignedChain(node);
  const closing = !isJsx && !movesDown && isObjectOfDot(node) ? softline : "";
  const doc = [test, isJsx || isBranch ? branches : indent(branches), closing];
  if (isBranch) return doc;
  return isTest || movesDown ? group(softIndent(group(doc))) : group(doc);
}

function formatBranches(node: Conditional, context: Context): Doc {
  const { useTabs, tabWidth } = context.options;
  const [consequent, alternate] = branchesOf(node);
  const first = formatNode(consequent, context);
  const second = formatNode(alternate, context);
  const yes = useTabs ? indent(first) : align(2, first);
  const doc = [
    line,
    "? ",
    consequent.type === node.type ? [openIfFlat, yes, closeIfFlat] : yes,
    line,
    ": ",
    useTabs ? indent(second) : align(2, second),
  ];
  if (!isBranchOfConditional(node) || isAlternate(node)) return doc;
  return useTabs ? align(-1, indent(doc)) : align(tabWidth - 2, doc);
}

/**
 * test ? (
 *   <A />
 * ) : null
 */
function formatJsxBranches(node: Conditional, context: Context): Doc {
  const [consequent, alternate] = branchesOf(node);
  const yes = formatNode(consequent, context);
  const no = formatNode(alternate, context);
  return [
    " ? ",
    isNothing(consequent) ? yes : softParentheses(yes),
    " : ",
    isNothing(alternate) || alternate.type === node.type ? no : softParentheses(no),
  ];
}

function isNothing(node: Node): boolean {
  return node.type === Type.NullLiteral || isNamed(node, "undefined");
}

export function isBranchOfConditional(node: Conditional): boolean {
  const parent = node.parent!;
  return parent.type === node.type && branchesOf(parent).includes(node);
}

export function isAlternate(node: Conditional): boolean {
  const parent = node.parent!;
  return parent.type === node.type && branchesOf(parent)[1] === node;
}

export function outermostConditional(node: Conditional): Conditional {
  let outer = node;
  while (isBranchOfConditional(outer)) outer = outer.parent as Conditional;
  return outer;
}

function chainHasJsx(node: ConditionalExpression): boolean {
  const pending: Node[] = [outermostConditional(node)];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (isJsxElement(next)) return true;
    if (next.type === Type.ConditionalExpression)
      pending.push(next.test, next.consequent, next.alternate);
  }
  return false;
}

export function isObjectOfDot({ parent }: Node): boolean {
  return parent!.type === Type.MemberExpression && !parent!.computed;
}

/** In `x = (a ? b : c).d()`, the conditional moves inside its parentheses as a whole. */
export function startsAssignedChain(node: Conditional): boolean {
  if (node.type !== Type.ConditionalExpression) return false;
  let outer: Node = node;
  while (continuesChain(outer.parent!) && leftChildOf(outer.parent!) === outer)
    outer = outer.parent!;
  if (isCallee(outer) || isCast(outer.parent!)) outer = outer.parent!;
  if (outer === node) return false;
  const holder = outer.parent!;
  switch (holder.type) {
    case Type.AssignmentExpression:
      return holder.right === outer;
    case Type.VariableDeclarator:
    case Type.ReturnStatement:
    case Type.ThrowStatement:
    case Type.UnaryExpression:
    case Type.YieldExpression:
    case Type.AwaitExpression:
      return true;
    default:
      return false;
  }
}

function continuesChain({ type }: Node): boolean {
  return (
    type === Type.MemberExpression ||
    type === Type.CallExpression ||
    type === Type.ChainExpression ||
    type === Type.TSNonNullExpression
  );
}
