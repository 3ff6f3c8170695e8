import { Type, type CallExpression, type NewExpression, type Node } from "../../syntax/nodes.ts";
import type { Context } from "../context.ts";
import { branchesOf, isBinaryish, isOptionalChain, type Conditional } from "../node-kinds.ts";
import { findToken, hasNewlineBetween, isFollowedBy } from "../../../text/source-text.ts";
import { attach } from "./attached.ts";
import { Role, spansLines } from "../../../text/comments/comment.ts";
import type { CommentSite } from "./locate.ts";
import { Position } from "../../../text/comments/place.ts";
import { placeAroundUnion } from "./place-in-types.ts";

export function placeInCall(
  { comment, before, after, position }: CommentSite,
  node: CallExpression | NewExpression,
  text: string,
): boolean {
  if (before === null || (before.parent === node && node.arguments.includes(before as never))) {
    return false;
  }
  if (findToken(text, "(", before.end, comment.start) < 0) return false;
  if (node.arguments.length === 0) return attach(comment, node, Role.Dangling);
  return position === Position.EndOfLine && attach(comment, after!, Role.Leading);
}

export function placeInConditional(
  site: CommentSite,
  node: Conditional,
  context: Context,
): boolean {
  const { comment, before, after, position } = site;
  if (position === Position.Inline || after === null) return false;
  if (before !== null && !hasNewlineBetween(context.text, before.end, comment.start)) return false;
  const precedesOperator =
    context.options.experimentalTernaries &&
    after === branchesOf(node)[1] &&
    node.type === Type.ConditionalExpression &&
    (!comment.isBlock || spansLines(comment)) &&
    !(context.isTypeScript && isOptionalChain(after));
  return precedesOperator
    ? attach(comment, node, Role.Dangling)
    : attach(comment, after, Role.Leading);
}

export function placeInAssignment(site: CommentSite, text: string): boolean {
  const { comment, enclosing, after, position } = site;
  if (after === null) return false;
  const isAliased =
    enclosing.type === Type.TSTypeAliasDeclaration &&
    after === enclosing.typeAnnotation &&
    findToken(text, "=", comment.end, after.start) < 0;
  const leadsValue =
    isAliased || (position === Position.EndOfLine && (comment.isBlock || isBracketed(after)));
  if (isAliased && placeAroundUnion(site, text)) return true;
  return leadsValue && attach(comment, after, Role.Leading);
}

function isBracketed({ type }: Node): boolean {
  return (
    type === Type.ObjectExpression ||
    type === Type.ArrayExpression ||
    type === Type.TemplateLiteral ||
    type === Type.TaggedTemplateExpression
  );
}

/** In `!(a && // one⏎ b // two⏎)`, the last comment belongs to `b` like the one before to `a`. */
export function placeAfterLastOperand(site: CommentSite, text: string): boolean {
  const { comment, before, position } = site;
  return (
    position === Position.EndOfLine &&
    before !== null &&
    isBinaryish(before) &&
    !spansLines(comment) &&
    hasNewlineBetween(text, before.start, before.right.start) &&
    !hasNewlineBetween(text, before.right.start, comment.start) &&
    attach(comment, before.right, Role.Trailing)
  );
}

/** Keeps a comment at the end of a sequence or an assignment inside its parentheses. */
export function placeInsideParentheses(site: CommentSite, text: string): boolean {
  const { comment, enclosing, before, after, position } = site;
  if (before === null || after !== null) return false;
  if (enclosing.type === Type.ExpressionStatement) return attach(comment, enclosing, Role.Trailing);
  if (position === Position.OwnLine) return false;
  const isSequence = before.type === Type.SequenceExpression;
  if (!isSequence && before.type !== Type.AssignmentExpression) return false;
  const keepsParentheses =
    enclosing.type === Type.ArrowFunctionExpression ||
    enclosing.type === Type.VariableDeclarator ||
    enclosing.type === Type.ReturnStatement ||
    (isSequence && enclosing.type === Type.AssignmentExpression);
  if (!isFollowedBy(text, comment.end, ")")) return false;
  if (!keepsParentheses) {
    const endsStatement =
      enclosing.type === Type.AssignmentExpression &&
      enclosing.parent!.type === Type.ExpressionStatement;
    return endsStatement && attach(comment, enclosing.parent!, Role.Trailing);
  }
  return attach(comment, isSequence ? before.expressions.at(-1)! : before.right, Role.Trailing);
}
