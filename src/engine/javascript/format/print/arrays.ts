import { Type, type Node } from "../../syntax/nodes.ts";
import { hasComment } from "../comments/attached.ts";
import { isLineComment, Role, type CommentTest } from "../../../text/comments/comment.ts";
import { formatEmptyBrackets, formatFooterComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import {
  fill,
  group,
  hardline,
  ifGroupBreaks,
  indent,
  line,
  softline,
  type Doc,
} from "../../../doc/doc.ts";
import { groupIfBreakable, softIndent } from "../../../doc/shapes.ts";
import { isSignedNumber } from "../node-kinds.ts";
import { findToken, precedesEmptyLine } from "../../../text/source-text.ts";
import { formatNode } from "./node.ts";

type Elements = readonly (Node | null)[];

/** An array, an array pattern or a tuple type. */
export function formatArray(node: Node, elements: Elements, context: Context): Doc {
  if (elements.length === 0) return formatEmptyBrackets("[", node, "]");
  const footer = formatFooterComments(node);
  if (isNumberTable(node)) return formatNumberTable(elements as Node[], context);

  const parts: Doc[] = [softline];
  const last = elements.length - 1;
  for (let index = 0; index <= last; index++) {
    const element = elements[index];
    if (element !== null) parts.push(groupIfBreakable(formatNode(element, context)));
    if (index === last) break;
    parts.push(",", line);
    if (element !== null && hasEmptyLineAfterComma(element, context)) parts.push(softline);
  }
  // A hole at the end exists only through its comma.
  if (elements[last] === null) parts.push(",");
  else if (elements[last].type !== Type.RestElement) parts.push(context.es5Comma);
  parts.push(footer);
  return group(["[", indent(parts), softline, "]"], !context.isInTestTable && isMatrix(elements));
}

function hasEmptyLineAfterComma(element: Node, { text }: Context): boolean {
  return precedesEmptyLine(text, findToken(text, ",", element.end, text.length));
}

/** Several objects, or several arrays, that each have several entries get a line each. */
function isMatrix(elements: Elements): boolean {
  const type = elements[0]?.type;
  if (elements.length < 2 || (type !== Type.ObjectExpression && type !== Type.ArrayExpression)) {
    return false;
  }
  return elements.every((element) => element?.type === type && entryCount(element) > 1);
}

/** The number of properties or elements of an object or array literal, and 0 for other nodes. */
export function entryCount(node: Node): number {
  if (node.type === Type.ObjectExpression) return node.properties.length;
  return node.type === Type.ArrayExpression ? node.elements.length : 0;
}

export function isNumberTable(node: Node): boolean {
  if (node.type !== Type.ArrayExpression || node.elements.length === 0) return false;
  return node.elements.every(
    (element) =>
      element !== null &&
      (element.type === Type.NumericLiteral || isSignedNumber(element)) &&
      !hasComment(element, Role.Trailing, endsSharedLine),
  );
}

const endsSharedLine: CommentTest = (comment) => !comment.isBlock && !comment.startsLine;

/** Numbers fill their lines, like words in a paragraph. */
function formatNumberTable(numbers: readonly Node[], context: Context): Doc {
  const comma = ifGroupBreaks(null, context.es5Comma === "" ? "" : ",");
  const parts: Doc[] = [];
  const last = numbers.length - 1;
  for (let index = 0; index < last; index++) {
    const number = formatNode(numbers[index], context);
    parts.push(typeof number === "string" ? number + "," : [number, ","]);
    if (hasEmptyLineAfterComma(numbers[index], context)) parts.push([hardline, hardline]);
    else parts.push(hasComment(numbers[index + 1], Role.Leading, isLineComment) ? hardline : line);
  }
  parts.push([formatNode(numbers[last], context), comma]);
  return (comma.watched = group(["[", softIndent(fill(parts)), "]"]));
}
