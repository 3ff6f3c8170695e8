/**
 * class A extends B {   or   class A
 *                              extends B
 *                              implements C
 *                            {
 */
import {
  Type,
  type ClassNode,
  type Node,
  type TSClassImplements,
  type TSInterfaceDeclaration,
  type TSInterfaceHeritage,
} from "../../syntax/nodes.ts";
import { hasComment } from "../comments/attached.ts";
import { Role } from "../../../text/comments/comment.ts";
import {
  formatDanglingComments,
  formatLeadingComments,
  formatTrailingComments,
  withComments,
} from "../comments/print.ts";
import type { Context } from "../context.ts";
import { group, hardline, ifGroupBreaks, indent, join, line, type Doc } from "../../../doc/doc.ts";
import { commaLine, softParentheses } from "../../../doc/shapes.ts";
import { isClass, isJsxElement, skipChainWrappers } from "../node-kinds.ts";
import { withClassDecorators } from "./decorators.ts";
import { formatEach, formatNode, formatOptional } from "./node.ts";

type ClassLike = ClassNode | TSInterfaceDeclaration;

export function formatClass(node: ClassNode, context: Context): Doc {
  const isDeclaration = node.type === Type.ClassDeclaration;
  const doc = [
    isDeclaration && node.declare ? "declare " : "",
    isDeclaration && node.abstract ? "abstract class" : "class",
    formatHeadingAndBody(node, context),
  ];
  return withClassDecorators(node, doc, context);
}

export function formatInterface(node: TSInterfaceDeclaration, context: Context): Doc {
  return [node.declare ? "declare interface" : "interface", formatHeadingAndBody(node, context)];
}

function formatHeadingAndBody(node: ClassLike, context: Context): Doc {
  const isInterface = node.type === Type.TSInterfaceDeclaration;
  const name = [
    node.id === null ? "" : [" ", formatHeadingPart(node.id, context)],
    node.typeParameters === null ? "" : formatHeadingPart(node.typeParameters, context),
  ];
  const canWrap = hasBreakableHeading(node);
  const gap = canWrap ? line : " ";
  const clauses: Doc[] = [];
  if (!isInterface && node.superClass !== null) {
    clauses.push(gap, group(formatExtends(node, node.superClass, context)));
  }
  if (listOf(node).length > 0) clauses.push(gap, formatHeritageList(node, context));

  const body = formatNode(node.body, context);
  if (!canWrap) return [name, clauses, " ", body];
  const heading = group([name, indent(clauses)]);
  const setsOffBody = !isInterface && node.body.body.length > 0;
  return [heading, setsOffBody ? ifGroupBreaks(heading, hardline, " ") : " ", body];
}

function formatHeadingPart(part: Node, context: Context): Doc {
  const doc = formatNode(part, context);
  if (part.comments === null) return doc;
  return [formatLeadingComments(part, context), doc, indent(formatTrailingComments(part))];
}

/** What a class implements, or an interface extends. */
function listOf(node: ClassLike): readonly (TSClassImplements | TSInterfaceHeritage)[] {
  return node.type === Type.TSInterfaceDeclaration ? node.extends : (node.implements ?? []);
}

function clauseCount(node: ClassLike): number {
  return listOf(node).length + (isClass(node) && node.superClass !== null ? 1 : 0);
}

function hasBreakableHeading(node: ClassLike): boolean {
  const superClass = isClass(node) ? node.superClass : null;
  if (clauseCount(node) > 1 || hasComment(superClass)) return true;
  if (hasComment(node.id, Role.Trailing) || hasComment(node.typeParameters, Role.Trailing))
    return true;
  if (isClass(node) && superClass !== null) {
    return (
      node.parent!.type !== Type.AssignmentExpression &&
      node.superTypeArguments === null &&
      skipChainWrappers(superClass).type === Type.MemberExpression
    );
  }
  const [only] = listOf(node);
  return only?.typeArguments === null && only.expression.type === Type.MemberExpression;
}

function formatExtends(node: ClassNode, superClass: Node, context: Context): Doc {
  let doc = formatNode(superClass, context);
  if (node.parent!.type === Type.AssignmentExpression) doc = group(softParentheses(doc));
  const withArguments = [doc, formatOptional(node.superTypeArguments, context)];
  return [
    "extends ",
    isJsxElement(superClass) ? withArguments : withComments(superClass, withArguments, context),
  ];
}

function formatHeritageList(node: ClassLike, context: Context): Doc {
  const keyword = node.type === Type.TSInterfaceDeclaration ? "extends" : "implements";
  const items = join(commaLine, formatEach(listOf(node), context));
  const comments = formatDanglingComments(node);
  const prefix = comments === "" ? "" : [comments, hardline];
  return clauseCount(node) > 1
    ? [prefix, keyword, group(indent([line, items]))]
    : group([prefix, keyword, " ", items]);
}
