/**
 * list.map(f)   or   list
 *                      .filter(g)
 *                      .map(f)
 */
import { Type, type CallExpression, type Node } from "../../syntax/nodes.ts";
import { hasComment } from "../comments/attached.ts";
import { Role } from "../../../text/comments/comment.ts";
import { withComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import {
  breakParent,
  choice,
  group,
  hardline,
  indent,
  willBreak,
  type Doc,
} from "../../../doc/doc.ts";
import { leftChildOf } from "../node-kinds.ts";
import { precedesEmptyLine } from "../../../text/source-text.ts";
import { isLongCurriedCall } from "./arguments.ts";
import { formatCallSuffix } from "./calls.ts";
import { formatAccess } from "./expressions.ts";
import { formatNode } from "./node.ts";
import { isPlain } from "./simplicity.ts";
import { isFunctionOrArrow } from "../../syntax/kinds.ts";
import { skipTrivia } from "../../../text/trivia.ts";

/** The start of the chain, or one access, call or `!` after it. */
interface Link {
  readonly node: Node;
  readonly doc: Doc;
  readonly precedesEmptyLine: boolean;
}

/** The links that share a line when the chain is broken. */
type Segment = Link[];

export function formatCallChain(call: CallExpression, context: Context): Doc {
  const links = collectLinks(call, context);
  const segments = splitIntoSegments(links);
  const headLength = segments.length > 1 && hasShortStart(segments, call, context) ? 2 : 1;
  const docs = segments.map((segment) => segment.map((link) => link.doc));
  const hasComments = hasCommentBetween(links);
  if (
    segments.length <= headLength + 1 &&
    !hasComments &&
    !segments.some((segment) => segment.at(-1)!.precedesEmptyLine)
  ) {
    return isLongCurriedCall(call) ? docs : group(docs);
  }

  context.callChains.add(call);
  const headEnd = segments[headLength - 1].at(-1)!.node;
  const hasGap = headEnd.type !== Type.CallExpression && isFollowedByEmptyLine(headEnd, context);
  const rest = docs.slice(headLength).map((doc) => [hardline, doc]);
  const broken = [docs.slice(0, headLength), hasGap ? hardline : "", indent(rest)];
  if (hasComments || isTooBusyForOneLine(links, segments, docs)) return group(broken);
  return [hasGap || willBreak(docs) ? breakParent : "", choice([docs, broken])];
}

function collectLinks(call: CallExpression, context: Context): Link[] {
  const links: Link[] = [
    { node: call, doc: formatCallSuffix(call, context), precedesEmptyLine: false },
  ];
  let node: Node = call.callee;
  for (; isLink(node); node = leftChildOf(node)!) {
    let doc: Doc = "!";
    if (node.type === Type.MemberExpression) doc = formatAccess(node, context);
    else if (node.type === Type.CallExpression) doc = formatCallSuffix(node, context);
    doc = withComments(node, doc, context);
    const isSpaced = node.type === Type.CallExpression && isFollowedByEmptyLine(node, context);
    links.push({ node, doc: isSpaced ? [doc, hardline] : doc, precedesEmptyLine: isSpaced });
  }
  links.push({ node, doc: formatNode(node, context), precedesEmptyLine: false });
  return links.reverse();
}

function isLink(node: Node): boolean {
  if (node.type === Type.MemberExpression || node.type === Type.TSNonNullExpression) return true;
  if (node.type !== Type.CallExpression) return false;
  return node.callee.type === Type.MemberExpression || node.callee.type === Type.CallExpression;
}

function isFollowedByEmptyLine(node: Node, { text }: Context): boolean {
  const next = skipTrivia(text, node.end);
  return precedesEmptyLine(text, text[next] === ")" ? next + 1 : node.end);
}

function isAccess({ node }: Link): boolean {
  return node.type === Type.MemberExpression;
}

/** `[0]` */
function isNumberedAccess({ node }: Link): boolean {
  return (
    node.type === Type.MemberExpression &&
    node.computed &&
    node.property.type === Type.NumericLiteral
  );
}

function isCall({ node }: Link): boolean {
  return node.type === Type.CallExpression;
}

/** The first segment is the receiver. Each other one is accesses and then the calls after them. */
function splitIntoSegments(links: Link[]): Segment[] {
  let index = 1;
  while (index < links.length && (!isAccess(links[index]) || isNumberedAccess(links[index])))
    index++;
  if (!isCall(links[0]) && links[0].node.type !== Type.ImportExpression) {
    while (index + 1 < links.length && isAccess(links[index]) && isAccess(links[index + 1]))
      index++;
  }

  const segments = [links.slice(0, index)];
  let segment: Segment | null = null;
  let hasCall = false;
  for (; index < links.length; index++) {
    const link = links[index];
    const isIndex = hasCall && isNumberedAccess(link);
    if (segment === null || (hasCall && isAccess(link) && !isIndex)) {
      segments.push((segment = []));
      hasCall = false;
    }
    segment.push(link);
    hasCall ||= isCall(link);
    if (!isIndex && hasComment(link.node, Role.Trailing)) {
      segment = null;
      hasCall = false;
    }
  }
  return segments;
}

/** A receiver such as `this`, `$` or `Object` is too slight for a line of its own. */
function hasShortStart([receiver, [next]]: Segment[], call: Node, context: Context): boolean {
  const { node } = receiver.at(-1)!;
  if (next.node.comments !== null || hasComment(node, Role.Trailing)) return false;
  const isIndexed = next.node.type === Type.MemberExpression && next.node.computed;
  if (receiver.length > 1) {
    if (node.type !== Type.MemberExpression || node.property.type !== Type.Identifier) return false;
    return isIndexed || isFactoryName(node.property.name);
  }
  if (node.type !== Type.Identifier) return node.type === Type.ThisExpression;
  const fitsInIndent =
    call.parent!.type === Type.ExpressionStatement && node.name.length <= context.options.tabWidth;
  return isIndexed || fitsInIndent || isFactoryName(node.name);
}

function isFactoryName(name: string): boolean {
  return /^[A-Z]|^[$_]+$/.test(name);
}

function hasCommentBetween(links: Link[]): boolean {
  for (let index = 0; index < links.length - 1; index++) {
    const roles = index === 0 ? Role.Trailing : Role.Leading | Role.Trailing;
    if (hasComment(links[index].node, roles)) return true;
  }
  return false;
}

function isTooBusyForOneLine(links: Link[], segments: Segment[], docs: Doc[]): boolean {
  const calls = links.filter(isCall).map((link) => (link.node as CallExpression).arguments);
  if (calls.length > 2 && !calls.every((values) => values.every(isPlain))) return true;
  if (willBreak(docs.slice(0, -1))) return true;
  return (
    isCall(segments.at(-1)!.at(-1)!) &&
    willBreak(docs.at(-1)!) &&
    calls.slice(0, -1).some((values) => values.some(isFunctionOrArrow))
  );
}
