import { Type, type Node, type TSIntersectionType, type TSUnionType } from "../../syntax/nodes.ts";
import { hasComment, hasCommentAbove } from "../comments/attached.ts";
import { Role } from "../../../text/comments/comment.ts";
import { withComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import { align, group, ifBreak, indent, join, line, softline, type Doc } from "../../../doc/doc.ts";
import { softIndent, softParentheses } from "../../../doc/shapes.ts";
import { branchesOf, isObjectType } from "../node-kinds.ts";
import { formatEach, formatNode } from "./node.ts";
import { needsParentheses } from "./parentheses.ts";

/**
 * A | B   or   | A
 *              | B
 */
export function formatUnion(node: TSUnionType, context: Context): Doc {
  const { types } = node;
  if (isCompactUnion(node)) return join(" | ", formatEach(types, context));

  const parts: Doc[] = [barIfBroken];
  for (let index = 0; index < types.length; index++) {
    if (index > 0) parts.push(line, "| ");
    parts.push(formatUnionMember(types[index], context));
  }
  const parent = node.parent!;
  if (needsParentheses(node, context)) return group(softIndent(group(parts)));
  if (parent.type === Type.TSTupleType && parent.elementTypes.length > 1) {
    return withComments(node, group(softParentheses(group(parts))), context);
  }
  const list = withComments(node, group(parts), context);
  return startsOnOwnLine(node, parent, context) ? list : group(indent([softline, list]));
}

const barIfBroken = ifBreak("| ");

function formatUnionMember(type: Node, context: Context): Doc {
  const doc = formatNode(type, context);
  if (type.comments === null) return typeof doc === "string" ? doc : align(2, doc);
  return hasComment(type, Role.Leading)
    ? align(2, withComments(type, doc, context))
    : withComments(type, align(2, doc), context);
}

/** Its parent already moves it to a new line, or has a `?` or `:` to align it with. */
function startsOnOwnLine(node: TSUnionType, parent: Node, context: Context): boolean {
  switch (parent.type) {
    case Type.TSTypeAliasDeclaration:
    case Type.TSTypeParameterInstantiation:
    case Type.TSTypeAssertion:
    case Type.TSTupleType:
      return true;
    case Type.TSConditionalType:
      return (
        (context.options.experimentalTernaries && parent.checkType === node) ||
        branchesOf(parent).includes(node)
      );
    default:
      return false;
  }
}

/** `{ … } | null`: one object or named type, and nothing else but `null` and `void`. */
export function isCompactUnion({ types }: TSUnionType): boolean {
  let objects = 0;
  for (const type of types) {
    if (type.comments !== null) return false;
    if (type.type === Type.TSTypeLiteral || type.type === Type.TSTypeReference) objects++;
    else if (type.type !== Type.TSKeywordType || (type.name !== "null" && type.name !== "void")) {
      return false;
    }
  }
  return objects === 1;
}

/** Object types join on the line of their braces; other types get a line each when it is long. */
export function formatIntersection({ types }: TSIntersectionType, context: Context): Doc {
  const gap =
    context.options.experimentalOperatorPosition === "start" ? [line, "& "] : [" &", line];
  const parts = [formatNode(types[0], context)];
  let isIndented = false;
  for (let index = 1; index < types.length; index++) {
    const doc = formatNode(types[index], context);
    const objects = Number(isObjectType(types[index - 1])) + Number(isObjectType(types[index]));
    if (objects === 0 || (objects === 1 && hasCommentAbove(types[index]))) {
      parts.push(indent([gap, doc]));
    } else {
      isIndented ||= objects === 1 && index > 1;
      parts.push(" & ", isIndented ? indent(doc) : doc);
    }
  }
  return group(parts);
}
