import { Type, type Node, type ObjectPattern, type Property } from "../../syntax/nodes.ts";
import { formatEmptyBrackets, formatFooterComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import { group, hardline, indent, line, type Doc } from "../../../doc/doc.ts";
import { isMethodValue } from "../node-kinds.ts";
import { hasNewlineBetween, precedesEmptyLine } from "../../../text/source-text.ts";
import { formatAssignment } from "./assignments.ts";
import { withParameterDecorators } from "./decorators.ts";
import { formatBindingType } from "./expressions.ts";
import { formatMethod } from "./functions.ts";
import { formatKey } from "./keys.ts";
import { formatNode } from "./node.ts";
import { isHuggedParameter } from "./parameters.ts";

/**
 * { a: 1, b: 2 }   or   {
 *                         a: 1,
 *                         b: 2,
 *                       }
 */
export function formatObject(node: Node, properties: readonly Node[], context: Context): Doc {
  if (properties.length === 0) return formatEmptyBrackets("{", node, "}");
  return group(formatBraces(properties, context), wasExpanded(node.start, properties[0], context));
}

/** A line break between `{` and the first member asks us to keep the braces open. */
export function wasExpanded(brace: number, first: Node, context: Context): boolean {
  return (
    context.options.objectWrap === "preserve" && hasNewlineBetween(context.text, brace, first.start)
  );
}

/** The comma-separated members in their braces, not yet in a group. */
export function formatBraces(members: readonly Node[], context: Context, footer: Doc = ""): Doc {
  const { bracePadding } = context;
  const parts: Doc[] = [bracePadding];
  const last = members.length - 1;
  for (let index = 0; index <= last; index++) {
    parts.push(formatNode(members[index], context));
    if (index === last) break;
    parts.push(",", line);
    if (precedesEmptyLine(context.text, members[index].end)) parts.push(hardline);
  }
  if (members[last].type !== Type.RestElement) parts.push(context.es5Comma);
  parts.push(footer);
  return ["{", indent(parts), bracePadding, "}"];
}

export function formatObjectPattern(node: ObjectPattern, context: Context): Doc {
  const { properties } = node;
  const type = formatBindingType(node, context);
  if (properties.length === 0) {
    return withParameterDecorators(
      node,
      group([formatEmptyBrackets("{", node, "}"), type]),
      context,
    );
  }
  const doc = [formatBraces(properties, context, formatFooterComments(node)), type];
  // Where the pattern is all that can break, it breaks with what is around it.
  if (!node.decorators?.length && isHuggedParameter(node)) return doc;
  const parent = node.parent!;
  const isForced = !isParameterPosition(parent) && properties.some(destructuresFurther);
  const isTarget =
    parent.type === Type.AssignmentExpression || parent.type === Type.VariableDeclarator;
  return isTarget && !isForced ? doc : withParameterDecorators(node, group(doc, isForced), context);
}

function isParameterPosition({ type }: Node): boolean {
  return (
    type === Type.FunctionDeclaration ||
    type === Type.FunctionExpression ||
    type === Type.ArrowFunctionExpression ||
    type === Type.AssignmentPattern ||
    type === Type.CatchClause
  );
}

function destructuresFurther(property: Node): boolean {
  if (property.type !== Type.Property) return false;
  return property.value.type === Type.ObjectPattern || property.value.type === Type.ArrayPattern;
}

export function formatProperty(node: Property, context: Context): Doc {
  if (node.shorthand) return formatNode(node.value, context);
  if (isMethodValue(node.value)) return formatMethod(node, node.value, context);
  return formatAssignment(node, formatKey(node, node.key, context), ":", node.value, context);
}
