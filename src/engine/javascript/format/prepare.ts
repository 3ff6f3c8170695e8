/** One sweep that links parents and gives the tree the shape that the printers expect. */
import { Char, isLineBreak, isSpace } from "../../text/char.ts";
import {
  createNode,
  Type,
  type Comment,
  type Expression,
  type LogicalExpression,
  type Node,
} from "../syntax/nodes.ts";
import type { JsdocCast, SourceFile } from "../syntax/source-file.ts";
import { replaceChildren } from "../syntax/walk.ts";
import {
  endsAtSemicolon,
  endsWithItsBody,
  isExport,
  leftChildOf,
  hasPostfix,
} from "./node-kinds.ts";
import { isLiteral } from "../syntax/kinds.ts";

/** The printers recurse, so they start afresh from a node this many levels down. */
const MOST_LEVELS_AT_ONCE = 100;

export interface PreparedTree {
  /** The original ends of the statements whose `end` was moved. */
  readonly farEnds: Map<Node, number>;
  /** In a deep tree, the nodes to format ahead of their parents, innermost first. */
  readonly formattedAhead: Node[];
}

export function prepareTree(source: SourceFile): PreparedTree {
  const farEnds = new Map<Node, number>();
  const formattedAhead: Node[] = [];
  const casts = new Map<Node, JsdocCast[]>();
  for (const cast of source.jsdocCasts) {
    casts.set(cast.expression, [...(casts.get(cast.expression) ?? []), cast]);
  }

  const pending: Node[] = [source.program];
  const depths = [0];
  let depth = 0;
  function adopt(original: Node, parent: Node): Node {
    let node = casts.size > 0 ? wrapInCasts(original, casts) : original;
    if (node.type === Type.ChainExpression && !endsShortCircuit(node, parent))
      node = node.expression;
    node.parent = parent;
    if (node.type === Type.LogicalExpression) leanLeft(node, casts);
    else if (endsAtSemicolon(node)) adjustRange(node, source, farEnds);

    if (isLeaf(node)) return node;

    const goesAhead = depth >= MOST_LEVELS_AT_ONCE && canBeFormattedAhead(node, parent);
    if (goesAhead) formattedAhead.push(node);
    pending.push(node);
    depths.push(goesAhead ? 0 : depth + 1);
    return node;
  }
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    depth = depths.pop()!;
    replaceChildren(node, adopt);
  }
  return { farEnds, formattedAhead: formattedAhead.reverse() };
}

/** About half of all nodes are these. */
function isLeaf(node: Node): boolean {
  if (node.type !== Type.Identifier) return isLiteral(node);
  return node.typeAnnotation === null && node.decorators === null;
}

/** Parents that take a child apart themselves, as a run of `+` does, would not use its document. */
function canBeFormattedAhead(node: Node, parent: Node): boolean {
  switch (node.type) {
    case Type.BlockStatement:
    case Type.IfStatement:
    case Type.ObjectExpression:
    case Type.ArrayExpression:
    case Type.ConditionalExpression:
    case Type.JSXElement:
    case Type.TSTypeLiteral:
    case Type.TSTypeReference:
      return true;
    case Type.CallExpression:
    case Type.MemberExpression:
    case Type.BinaryExpression:
    case Type.LogicalExpression:
      return leftChildOf(parent) !== node;
    default:
      return false;
  }
}

function adjustRange(statement: Node, source: SourceFile, farEnds: Map<Node, number>): void {
  if (isExport(statement) && statement.declaration?.type === Type.ClassDeclaration) {
    statement.start = Math.min(
      statement.start,
      statement.declaration.decorators?.[0]?.start ?? Infinity,
    );
  }
  endAtContent(statement, source, farEnds);
}

/** The parentheses of a JSDoc cast mean something to a type checker, so they become a node. */
function wrapInCasts(node: Node, casts: Map<Node, JsdocCast[]>): Node {
  let wrapped = node as Expression;
  for (const { start, end } of casts.get(node) ?? []) {
    const parentheses = createNode(Type.ParenthesizedExpression, start, end);
    parentheses.expression = wrapped;
    wrapped = parentheses;
  }
  casts.delete(node);
  return wrapped;
}

/** As in `(a?.b).c`. Any other chain's wrapper says nothing, and would hide the call or member. */
function endsShortCircuit(chain: Node, parent: Node): boolean {
  const isLink = parent.type === Type.MemberExpression || parent.type === Type.CallExpression;
  return hasPostfix(chain, parent) && !(isLink && parent.optional);
}

/** `a && (b && c)` => `a && b && c` */
function leanLeft(node: LogicalExpression, casts: Map<Node, JsdocCast[]>): void {
  for (let inner = node.right; ; inner = node.right) {
    if (inner.type !== Type.LogicalExpression || inner.operator !== node.operator) return;
    if (casts.has(inner)) return;
    node.right = inner.right;
    inner.right = inner.left;
    inner.left = node.left;
    inner.start = inner.left.start;
    inner.end = inner.right.end;
    node.left = inner;
    node.start = inner.start;
    node.end = node.right.end;
  }
}

/**
 * Ends a statement before the gap that leads to its semicolon. Code without semicolons puts one at
 * the start of the next statement, and the comments and empty lines before it belong outside.
 */
function endAtContent(statement: Node, source: SourceFile, farEnds: Map<Node, number>): void {
  const { text, comments } = source;
  const farEnd = statement.end;
  if (text.charCodeAt(farEnd - 1) !== Char.Semicolon) return;
  let end = farEnd - 1;
  for (;;) {
    const code = text.charCodeAt(end - 1);
    const isGap = isSpace(code) || isLineBreak(code);
    if (end === farEnd - 1 && !isGap && code !== Char.Slash) return;
    const comment = commentEndingAt(comments, end);
    if (comment === undefined && !isGap) break;
    end = comment?.start ?? end - 1;
  }
  for (let node = statement; ; node = node.parent!) {
    farEnds.set(node, farEnd);
    node.end = end;
    if (node.parent!.end !== farEnd || !endsWithItsBody(node.parent!)) return;
  }
}

function commentEndingAt(comments: Comment[], end: number): Comment | undefined {
  let low = 0;
  let high = comments.length - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    if (comments[middle].end === end) return comments[middle];
    if (comments[middle].end < end) low = middle + 1;
    else high = middle - 1;
  }
  return undefined;
}
