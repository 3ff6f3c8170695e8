import {
  Type,
  type TSAsExpression,
  type TSMappedType,
  type TSSatisfiesExpression,
} from "../../syntax/nodes.ts";
import { findToken, hasNewlineBetween } from "../source-text.ts";
import { attach, Role, spansLines } from "./attached.ts";
import { Position, type CommentSite } from "./locate.ts";

export function placeAroundUnion(site: CommentSite, text: string): boolean {
  const { comment, enclosing, before, after, position } = site;
  if (position === Position.OwnLine && enclosing.type === Type.TSUnionType && before !== null) {
    return attach(comment, before, Role.Trailing);
  }
  if (position === Position.EndOfLine && before?.type === Type.TSUnionType) {
    const isParenthesized =
      enclosing.type === Type.TSArrayType ||
      enclosing.type === Type.TSIntersectionType ||
      enclosing.type === Type.TSUnionType;
    if (isParenthesized) return attach(comment, before.types.at(-1)!, Role.Trailing);
  }
  if (after?.type !== Type.TSUnionType) return false;
  if (position === Position.EndOfLine) {
    return enclosing.type === Type.TSTypeAnnotation && attach(comment, after, Role.Leading);
  }
  const touchesFirstMember =
    comment.isBlock &&
    !comment.ignoresNode &&
    !spansLines(comment) &&
    text.slice(comment.end, after.start).trim() === "" &&
    !hasNewlineBetween(text, comment.end, after.start);
  return touchesFirstMember && attach(comment, after.types[0], Role.Leading);
}

/** A line break before `as` would end the statement, so comments with one move past it. */
export function placeInCast(
  { comment, before, after }: CommentSite,
  node: TSAsExpression | TSSatisfiesExpression,
  text: string,
): boolean {
  if (before === null || before === node.typeAnnotation) return false;
  if (comment.isBlock && !spansLines(comment)) return false;
  const keyword = node.type === Type.TSAsExpression ? "as" : "satisfies";
  if (findToken(text, keyword, before.end, comment.start) < 0) return false;
  return after === null ? attach(comment, node, Role.Trailing) : attach(comment, after, Role.Leading);
}

export function placeInMappedType(site: CommentSite, node: TSMappedType, text: string): boolean {
  const { comment, after } = site;
  return (
    after === node.key &&
    findToken(text, "[", comment.end, after.start) >= 0 &&
    attach(comment, node, Role.Dangling)
  );
}
