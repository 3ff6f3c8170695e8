import {
  Type,
  type BlockStatement,
  type ClassBody,
  type ForInStatement,
  type ForOfStatement,
  type ForStatement,
  type IfStatement,
  type Node,
  type SwitchCase,
  type SwitchStatement,
  type TSEnumBody,
  type TSInterfaceBody,
  type TSModuleBlock,
  type WhileStatement,
  type WithStatement,
} from "../../syntax/nodes.ts";
import { findToken, hasNewlineBetween, isFollowedBy } from "../../../text/source-text.ts";
import { attach } from "./attached.ts";
import { Role, spansLines, type AttachedComment } from "../../../text/comments/comment.ts";
import type { CommentSite } from "./locate.ts";
import { Position } from "../../../text/comments/place.ts";

/** Moves a comment from before an opening brace to the first line after it. */
export function attachInside(
  comment: AttachedComment,
  block: BlockStatement | ClassBody | TSInterfaceBody | TSModuleBlock | TSEnumBody,
): true {
  const members: Node[] = block.type === Type.TSEnumBody ? block.members : block.body;
  const first = members.find((node) => node.type !== Type.EmptyStatement);
  return first ? attach(comment, first, Role.Leading) : attach(comment, block, Role.Dangling);
}

export function placeInIf(site: CommentSite, node: IfStatement, text: string): boolean {
  const { comment, before, after } = site;
  if (after === null || before === null) return false;
  if (isFollowedBy(text, comment.end, ")")) return attach(comment, before, Role.Trailing);
  if (after !== node.alternate || findToken(text, "else", comment.end, after.start) < 0) {
    return attach(comment, after, Role.Leading);
  }
  const continuesStatement =
    before.type !== Type.BlockStatement &&
    !spansLines(comment) &&
    !hasNewlineBetween(text, before.end, comment.start);
  return continuesStatement
    ? attach(comment, before, Role.Trailing)
    : attach(comment, node, Role.Dangling);
}

export function placeInLoop(
  { comment, before, after }: CommentSite,
  node: WhileStatement | WithStatement | ForStatement | ForInStatement | ForOfStatement,
  text: string,
): boolean {
  if (after === null) return false;
  if (after !== node.body) {
    const isForEach = node.type === Type.ForInStatement || node.type === Type.ForOfStatement;
    if (!isForEach || after !== node.right) return false;
    const keyword = node.type === Type.ForInStatement ? "in" : "of";
    return findToken(text, keyword, comment.end, after.start) < 0
      ? attach(comment, after, Role.Leading)
      : attach(comment, before!, Role.Trailing);
  }
  if (findToken(text, ")", comment.end, after.start) < 0) {
    return attach(comment, after, Role.Leading);
  }
  const isCondition = node.type === Type.WhileStatement || node.type === Type.WithStatement;
  return isCondition && attach(comment, before!, Role.Trailing);
}

export function placeInSwitch(site: CommentSite, node: SwitchStatement, text: string): boolean {
  const { comment, before } = site;
  return (
    node.cases.length === 0 &&
    before !== null &&
    isFollowedBy(text, comment.end, "}") &&
    attach(comment, node, Role.Dangling)
  );
}

/** `default: // comment` */
export function placeInSwitchCase(site: CommentSite, node: SwitchCase): boolean {
  const { comment, after, position } = site;
  if (position !== Position.EndOfLine || node.test !== null) return false;
  if (after === null || after !== node.consequent[0]) return false;
  return after.type === Type.BlockStatement && !comment.isBlock
    ? attachInside(comment, after)
    : attach(comment, node, Role.Dangling);
}

export function placeInTry({ comment, enclosing, before, after, position }: CommentSite): boolean {
  if (position === Position.Inline || after === null) return false;
  if (enclosing.type === Type.CatchClause && before !== null) {
    return attach(comment, before, Role.Trailing);
  }
  if (after.type === Type.CatchClause) return attachInside(comment, after.body);
  return after.type === Type.BlockStatement && attachInside(comment, after);
}

/** A comment after a specifier trails it, which keeps an empty line between the two. */
export function placeInModuleDeclaration({ comment, before }: CommentSite): boolean {
  return (
    (before?.type === Type.ImportSpecifier || before?.type === Type.ExportSpecifier) &&
    comment.endsLine &&
    attach(comment, before, Role.Trailing)
  );
}
