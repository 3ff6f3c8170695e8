import {
  Type,
  type ClassNode,
  type MethodDefinition,
  type Node,
  type Property,
  type PropertyDefinition,
  type TSInterfaceDeclaration,
  type TSParameterProperty,
} from "../../syntax/nodes.ts";
import { isMethodValue, type Signature } from "../node-kinds.ts";
import { findToken, isFollowedBy } from "../../../text/source-text.ts";
import { attach } from "./attached.ts";
import { Role } from "../../../text/comments/comment.ts";
import type { CommentSite } from "./locate.ts";
import { Position } from "../../../text/comments/place.ts";
import { attachInside } from "./place-in-statements.ts";

export function placeInClass(
  site: CommentSite,
  node: ClassNode | TSInterfaceDeclaration,
  text: string,
): boolean {
  const { comment, before, after, position } = site;
  if (position === Position.Inline || after === null) return false;
  const isInterface = node.type === Type.TSInterfaceDeclaration;
  if (after === node.body) return attachInside(comment, node.body);
  if (!isInterface && node.decorators?.length && after.type !== Type.Decorator) {
    return attach(comment, node.decorators.at(-1)!, Role.Trailing);
  }
  if (!isInterface && after === node.superClass) {
    return before !== null && attach(comment, before, Role.Trailing);
  }
  if (after !== (isInterface ? node.extends : node.implements)?.[0]) return false;
  const followsKeyword =
    findToken(text, isInterface ? "extends" : "implements", comment.end, after.start) < 0;
  if (followsKeyword && position === Position.OwnLine) return false;
  return before === null || before.type === Type.TSTypeParameterInstantiation
    ? attach(comment, node, Role.Dangling)
    : attach(comment, before, Role.Trailing);
}

export function placeInMember(
  site: CommentSite,
  node: Property | MethodDefinition | PropertyDefinition | TSParameterProperty,
  text: string,
): boolean {
  const { comment, before, after, position } = site;
  if (before?.type === Type.Decorator && (position === Position.OwnLine || !comment.isBlock)) {
    return attach(comment, before, Role.Trailing);
  }
  if (node.type === Type.TSParameterProperty) return false;
  if (node.type !== Type.Property && after === null && isFollowedBy(text, comment.end, ";")) {
    return attach(comment, node, Role.Trailing);
  }
  if (node.type === Type.PropertyDefinition) return false;
  if (isMethodValue(node.value)) return placeInFunction(site, node.value, text);
  return position === Position.EndOfLine && attach(comment, node, Role.Leading);
}

/** For a method, the site's enclosing node may be the member that holds `node`. */
export function placeInFunction(site: CommentSite, node: Signature, text: string): boolean {
  const { comment, enclosing, before, after, position } = site;
  if (isFollowedBy(text, comment.end, ")")) {
    if (node.params.length === 0 && isBetweenParentheses(site, node)) {
      return attach(comment, node, Role.Dangling);
    }
    if (before !== null && before === node.params.at(-1)) {
      return attach(comment, before, Role.Trailing);
    }
  }

  // With nothing else in the signature, its parentheses take the comment.
  if (before === null && after === null && enclosing === node)
    return attach(comment, node, Role.Dangling);

  switch (node.type) {
    case Type.ArrowFunctionExpression:
      if (position === Position.Inline) {
        return isFollowedBy(text, comment.end, "=>") && attach(comment, node, Role.Dangling);
      }
      if (after !== node.body || findToken(text, "=>", comment.end, after.start) >= 0) return false;
      return after.type === Type.BlockStatement &&
        before !== null &&
        position === Position.EndOfLine &&
        !comment.isBlock
        ? attachInside(comment, after)
        : attach(comment, after, Role.Leading);
    case Type.FunctionDeclaration:
    case Type.FunctionExpression:
      if (position !== Position.Inline) {
        return (
          !comment.isBlock &&
          after === node.body &&
          findToken(text, ")", comment.end, after.start) < 0 &&
          attachInside(comment, node.body)
        );
      }
      return isAfterName(site, text) && attach(comment, before!, Role.Trailing);
    case Type.TSEmptyBodyFunctionExpression:
    case Type.TSDeclareFunction:
    case Type.TSMethodSignature:
      if (position !== Position.Inline) return false;
      if (node.returnType === null && after === null && isFollowedBy(text, comment.end, ";")) {
        return attach(comment, enclosing, Role.Trailing);
      }
      return (
        node.type === Type.TSEmptyBodyFunctionExpression &&
        isAfterName(site, text) &&
        attach(comment, before!, Role.Trailing)
      );
    default:
      return false;
  }
}

function isAfterName({ comment, before }: CommentSite, text: string): boolean {
  return before !== null && isFollowedBy(text, comment.end, "(");
}

/** The `)` after the comment closes the parameters, and not a return type or an arrow's body. */
function isBetweenParentheses({ before }: CommentSite, node: Signature): boolean {
  const body: Node | null = node.type === Type.ArrowFunctionExpression ? node.body : null;
  return before === null || (before !== node.returnType && before !== body);
}
