import {
  Type,
  type TSAsExpression,
  type TSMappedType,
  type TSSatisfiesExpression,
} from "../../syntax/nodes.ts";
import { findToken, hasNewlineBetween } from "../../../text/source-text.ts";
import { attach, ignoreInstead } from "./attached.ts";
import { Role, spansLines } from "../../../text/comments/comment.ts";
import type { CommentSite } from "./locate.ts";
import { Position } from "../../../text/comments/place.ts";

export function placeAroundUnion(site: CommentSite, text: string): boolean {
  const { comment, enclosing, before, after, position } = site;
  if (position === Position.OwnLine && comment.ignoresNode && after !== null) {
    // It stands above the `|`, and speaks of the member after that.
    const member =
      enclosing.type === Type.TSUnionType
        ? after
        : after.type === Type.TSUnionType
          ? after.types[0]
          : null;
    if (member !== null) ignoreInstead(comment, member);
  }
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
    const leads = enclosing.type === Type.TSTypeAnnotation || enclosing.type === Type.TSMappedType;
    return leads && attach(comment, after, Role.Leading);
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
  { comment, before, after, position }: CommentSite,
  node: TSAsExpression | TSSatisfiesExpression,
  text: string,
): boolean {
  if (before === null || before === node.typeAnnotation) return false;
  if (after !== null && position !== Position.OwnLine && !spansLines(comment)) return false;
  if (after === null && comment.isBlock && !spansLines(comment)) return false;
  const keyword = node.type === Type.TSAsExpression ? "as" : "satisfies";
  if (findToken(text, keyword, before.end, comment.start) < 0) return false;
  return after === null
    ? attach(comment, node, Role.Trailing)
    : attach(comment, after, Role.Leading);
}

export function placeInMappedType(site: CommentSite, node: TSMappedType, text: string): boolean {
  const { comment, after, position } = site;
  if (after !== null && after !== node.key && position === Position.EndOfLine && comment.isBlock) {
    return attach(comment, after, Role.Leading);
  }
  if (comment.ignoresNode && after === node.key) ignoreInstead(comment, node);
  return (
    after === node.key &&
    findToken(text, "[", comment.end, after.start) >= 0 &&
    attach(comment, node, Role.Dangling)
  );
}

/** Between the last entry of a pattern and its type, a comment keeps its side of the bracket. */
export function placeInPattern(
  { comment, enclosing, before, after, position }: CommentSite,
  text: string,
): boolean {
  if (after?.type !== Type.TSTypeAnnotation) return false;
  const close = enclosing.type === Type.ObjectPattern ? "}" : "]";
  if (findToken(text, close, comment.end, after.start) < 0)
    return attach(comment, after, Role.Leading);
  if (position === Position.OwnLine) return attach(comment, enclosing, Role.Dangling);
  return before !== null && attach(comment, before, Role.Trailing);
}

/** A comment before the colon trails the name, and so does a `//` right after the colon. */
export function placeInPropertySignature({
  comment,
  enclosing,
  before,
  after,
  position,
}: CommentSite): boolean {
  if (after === null) return false;
  if (position === Position.OwnLine) {
    return (
      after.type === Type.TSTypeAnnotation && attach(comment, after.typeAnnotation, Role.Leading)
    );
  }
  if (enclosing.type === Type.TSPropertySignature) {
    if (
      after.type === Type.TSTypeAnnotation &&
      after.typeAnnotation.type === Type.TSUnionType &&
      !comment.isBlock
    ) {
      return attach(comment, after.typeAnnotation, Role.Leading);
    }
    return before !== null && attach(comment, before, Role.Trailing);
  }
  const owner = enclosing.parent!;
  return (
    owner.type === Type.TSPropertySignature &&
    !comment.isBlock &&
    after.type !== Type.TSUnionType &&
    after.type !== Type.TSIntersectionType &&
    attach(comment, owner.key, Role.Trailing)
  );
}
