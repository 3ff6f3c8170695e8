/** Interfaces' bodies, object types, mapped types and what they hold. */
import {
  Type,
  type TSCallSignatureDeclaration,
  type TSConstructorType,
  type TSConstructSignatureDeclaration,
  type TSFunctionType,
  type TSIndexSignature,
  type TSInterfaceBody,
  type TSMappedType,
  type TSMethodSignature,
  type TSPropertySignature,
  type TSTypeLiteral,
  type TypeMember,
} from "../../syntax/nodes.ts";
import { findComments } from "../comments/attached.ts";
import { Role } from "../../../text/comments/comment.ts";
import { formatDanglingComments, formatEmptyBrackets } from "../comments/print.ts";
import { formatComment } from "../../../text/comments/print.ts";
import type { Context } from "../context.ts";
import {
  group,
  hardline,
  ifBreak,
  indent,
  join,
  line,
  softline,
  type Doc,
} from "../../../doc/doc.ts";
import { softIndent } from "../../../doc/shapes.ts";
import { dottedName } from "../node-kinds.ts";
import { hasNewlineBetween, precedesEmptyLine } from "../../../text/source-text.ts";
import { formatKey } from "./keys.ts";
import { formatEach, formatFollowedBy, formatNode, formatOptional } from "./node.ts";
import { wasExpanded } from "./objects.ts";
import {
  breaksReturnTypeFirst,
  formatParameters,
  isHuggedParameter,
  joinSignature,
} from "./parameters.ts";
import { formatAnnotation } from "./typescript.ts";
import { skipTrivia } from "../../../text/trivia.ts";

export function formatInterfaceBody(node: TSInterfaceBody, context: Context): Doc {
  const members =
    node.body.length > 0
      ? formatMembers(node.body, hardline, context)
      : formatDanglingComments(node);
  return members === "" ? "{}" : ["{", indent([hardline, members]), hardline, "}"];
}

export function formatTypeLiteral(node: TSTypeLiteral, context: Context): Doc {
  const { members } = node;
  if (members.length === 0) return formatEmptyBrackets("{", node, "}");
  const { bracePadding } = context;
  const doc = [
    "{",
    indent([bracePadding, formatMembers(members, line, context)]),
    bracePadding,
    "}",
  ];
  const parent = node.parent!;
  if (parent.type === Type.TSTypeAnnotation && isHuggedParameter(parent.parent!)) return doc;
  return group(doc, wasExpanded(node.start, members[0], context));
}

const semicolonIfBroken = ifBreak(";");
const semicolonIfFlat = ifBreak("", ";");

function formatMembers(members: readonly TypeMember[], gap: Doc, context: Context): Doc {
  const { semi } = context.options;
  const parts: Doc[] = [];
  members.forEach((member, index) => {
    const next = members[index + 1] as TypeMember | undefined;
    let separator: Doc = semi ? semicolonIfBroken : "";
    if (next !== undefined) separator = semi || runsInto(member, next) ? ";" : semicolonIfFlat;
    parts.push(formatFollowedBy(member, separator, context));
    if (next === undefined) return;
    parts.push(gap);
    if (precedesEmptyLine(context.text, member.end)) parts.push(hardline);
  });
  return parts;
}

/** Without a semicolon, `get` or a name before `(` would read as one member with the next. */
function runsInto(member: TypeMember, next: TypeMember): boolean {
  if (member.type !== Type.TSPropertySignature || member.typeAnnotation !== null) return false;
  if (next.type === Type.TSCallSignatureDeclaration) return true;
  return !member.computed && /^(?:static|get|set)$/.test(dottedName(member.key));
}

export function formatPropertySignature(node: TSPropertySignature, context: Context): Doc {
  return group([
    node.readonly ? "readonly " : "",
    formatKey(node, node.key, context),
    node.optional ? "?" : "",
    formatAnnotation(node.typeAnnotation, context),
  ]);
}

export function formatMethodSignature(node: TSMethodSignature, context: Context): Doc {
  const parameters = [
    formatOptional(node.typeParameters, context),
    formatParameters(node, context),
  ];
  const returnType = formatAnnotation(node.returnType, context);
  return group([
    node.kind === "method" ? "" : node.kind + " ",
    formatKey(node, node.key, context),
    node.optional ? "?" : "",
    breaksReturnTypeFirst(node, returnType) ? group(parameters) : parameters,
    group(returnType),
  ]);
}

export function formatFunctionType(
  node:
    | TSFunctionType
    | TSConstructorType
    | TSCallSignatureDeclaration
    | TSConstructSignatureDeclaration,
  context: Context,
): Doc {
  let keyword = "";
  if (node.type === Type.TSConstructSignatureDeclaration) keyword = "new ";
  else if (node.type === Type.TSConstructorType) keyword = node.abstract ? "abstract new " : "new ";
  const parameters = [
    keyword,
    formatOptional(node.typeParameters, context),
    formatParameters(node, context),
  ];
  return joinSignature(node, parameters, formatAnnotation(node.returnType, context));
}

export function formatIndexSignature(node: TSIndexSignature, context: Context): Doc {
  const { parameters } = node;
  const list = [
    join([", ", softline], formatEach(parameters, context)),
    parameters.length > 1 ? context.es5Comma : "",
  ];
  return group([
    node.static ? "static " : "",
    node.readonly ? "readonly " : "",
    "[",
    group(softIndent(list)),
    "]",
    formatAnnotation(node.typeAnnotation, context),
    node.parent!.type === Type.ClassBody ? context.semicolon : "",
  ]);
}

/** `{ readonly [K in Keys as Name]?: Value }` */
export function formatMappedType(node: TSMappedType, context: Context): Doc {
  const { readonlyModifier, optionalModifier, nameType, typeAnnotation } = node;
  const { bracePadding, options, text } = context;
  const key = [
    formatNode(node.key, context),
    " in ",
    formatNode(node.constraint, context),
    nameType === null ? "" : [" as ", formatNode(nameType, context)],
  ];
  const member = group([
    readonlyModifier === null ? "" : readonlyModifier + "readonly ",
    group(["[", softIndent(key), "]"]),
    optionalModifier === null ? "" : optionalModifier + "?",
    typeAnnotation === null ? "" : [": ", formatNode(typeAnnotation, context)],
  ]);
  const inner = [
    bracePadding,
    formatCommentsAboveMember(node),
    member,
    options.semi ? semicolonIfBroken : "",
  ];
  const isExpanded =
    options.objectWrap === "preserve" &&
    hasNewlineBetween(text, node.start, skipTrivia(text, node.start + 1));
  return group(["{", indent(inner), bracePadding, "}"], isExpanded);
}

function formatCommentsAboveMember(node: TSMappedType): Doc {
  const comments = findComments(node, Role.Dangling);
  return comments.map((comment, index) =>
    comment.endsLine || index < comments.length - 1
      ? [formatComment(comment), hardline]
      : group([formatComment(comment), line]),
  );
}
