import {
  Type,
  type ClassBody,
  type ClassMember,
  type MethodDefinition,
  type PropertyDefinition,
  type TSParameterProperty,
} from "../../syntax/nodes.ts";
import { hasComment } from "../comments/attached.ts";
import { Role } from "../../../text/comments/comment.ts";
import { formatDanglingComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import { hardline, indent, type Doc } from "../../../doc/doc.ts";
import { precedesEmptyLine } from "../../../text/source-text.ts";
import { formatAssignment } from "./assignments.ts";
import { formatMemberDecorators, withParameterDecorators } from "./decorators.ts";
import { formatMethod } from "./functions.ts";
import { formatKey } from "./keys.ts";
import { formatNode } from "./node.ts";
import { formatAnnotation } from "./typescript.ts";

export function formatClassBody(node: ClassBody, context: Context): Doc {
  const members = node.body;
  const parts: Doc[] = [];
  for (let index = 0; index < members.length; index++) {
    const member = members[index];
    parts.push(hardline, formatNode(member, context));
    const next = index + 1 < members.length ? members[index + 1] : null;
    if (!context.options.semi && needsSeparator(member, next)) parts.push(";");
    if (next !== null && precedesEmptyLine(context.text, member.end)) parts.push(hardline);
  }
  if (hasComment(node, Role.Dangling)) parts.push(hardline, formatDanglingComments(node));
  return parts.length === 0 ? "{}" : ["{", indent(parts), hardline, "}"];
}

/** Without semicolons, whether a field would run into the member after it. */
function needsSeparator(field: ClassMember, next: ClassMember | null): boolean {
  if (field.type !== Type.PropertyDefinition) return false;
  const isBare = field.value === null && field.typeAnnotation === null;
  if (isBare && /^(?:static|get|set)$/.test(plainNameOf(field))) return true;
  if (next === null || next.type === Type.StaticBlock || next.static) return false;
  if (next.type === Type.TSIndexSignature) return !next.readonly;
  if (next.accessibility !== null) return false;
  if (next.type === Type.PropertyDefinition && next.readonly) return false;
  if (/^(?:in|instanceof)$/.test(plainNameOf(next))) return true;
  if (next.type === Type.PropertyDefinition) return next.computed && !next.accessor;
  if (next.value.async || next.kind === "get" || next.kind === "set") return false;
  return next.computed || next.value.generator;
}

function plainNameOf({ key, computed }: MethodDefinition | PropertyDefinition): string {
  return !computed && key.type === Type.Identifier ? key.name : "";
}

function formatModifiers(node: MethodDefinition | PropertyDefinition): string {
  return (
    (node.accessibility === null ? "" : node.accessibility + " ") +
    (node.static ? "static " : "") +
    (node.abstract ? "abstract " : "") +
    (node.override ? "override " : "")
  );
}

export function formatClassMethod(node: MethodDefinition, context: Context): Doc {
  return [
    formatMemberDecorators(node.decorators, context),
    formatModifiers(node),
    formatMethod(node, node.value, context),
  ];
}

export function formatClassProperty(node: PropertyDefinition, context: Context): Doc {
  const left = [
    formatMemberDecorators(node.decorators, context),
    node.declare ? "declare " : "",
    formatModifiers(node),
    node.readonly ? "readonly " : "",
    node.accessor ? "accessor " : "",
    formatKey(node, node.key, context),
    node.optional ? "?" : "",
    node.definite ? "!" : "",
    formatAnnotation(node.typeAnnotation, context),
  ];
  return [formatAssignment(node, left, " =", node.value, context), context.semicolon];
}

export function formatParameterProperty(node: TSParameterProperty, context: Context): Doc {
  const doc = [
    node.accessibility === null ? "" : node.accessibility + " ",
    node.static ? "static " : "",
    node.override ? "override " : "",
    node.readonly ? "readonly " : "",
    formatNode(node.parameter, context),
  ];
  return withParameterDecorators(node, doc, context);
}
