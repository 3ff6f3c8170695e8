/** TypeScript's nodes, and those of its declarations and expressions that are small. */
import {
  Type,
  type Node,
  type TSAsExpression,
  type TSEnumBody,
  type TSEnumDeclaration,
  type TSEnumMember,
  type TSExternalModuleReference,
  type TSImportEqualsDeclaration,
  type TSImportType,
  type TSModuleDeclaration,
  type TSSatisfiesExpression,
  type TSTypeAliasDeclaration,
  type TSTypeAnnotation,
  type TSTypeAssertion,
} from "../../syntax/nodes.ts";
import { hasComment } from "../comments/attached.ts";
import { Role, spansLines } from "../../../text/comments/comment.ts";
import { formatEmptyBrackets } from "../comments/print.ts";
import type { Context } from "../context.ts";
import { choice, group, hardline, indent, type Doc } from "../../../doc/doc.ts";
import { softIndent, softParentheses } from "../../../doc/shapes.ts";
import { isCallee, isMemberObject } from "../node-kinds.ts";
import { formatArguments } from "./arguments.ts";
import { formatArray } from "./arrays.ts";
import { formatAssignment } from "./assignments.ts";
import { formatImportCall, isLoneString } from "./calls.ts";
import { formatParameterProperty } from "./class-members.ts";
import { formatInterface } from "./classes.ts";
import { formatDotted } from "./expressions.ts";
import { formatKey } from "./keys.ts";
import { formatNode, formatOptional, printsOwnComments } from "./node.ts";
import { formatBraces } from "./objects.ts";
import { formatTemplate } from "./templates.ts";
import {
  formatFunctionType,
  formatIndexSignature,
  formatInterfaceBody,
  formatMappedType,
  formatMethodSignature,
  formatPropertySignature,
  formatTypeLiteral,
} from "./type-members.ts";
import { formatAngleList, formatTypeParameter } from "./type-parameters.ts";
import { isFunctionType } from "./type-parentheses.ts";
import { formatIntersection, formatUnion } from "./unions.ts";
import { byType } from "../by-type.ts";

// prettier-ignore
const PRINTERS = byType<Doc>({
  [Type.TSAsExpression]: formatCast,
  [Type.TSSatisfiesExpression]: formatCast,
  [Type.TSTypeAssertion]: formatAngleCast,
  [Type.TSNonNullExpression]: (node, context) => [formatNode(node.expression, context), "!"],
  [Type.TSInstantiationExpression]: (node, context) => withTypeArguments(node.expression, node.typeArguments, context),
  [Type.TSInterfaceHeritage]: (node, context) => withTypeArguments(node.expression, node.typeArguments, context),
  [Type.TSClassImplements]: (node, context) => withTypeArguments(node.expression, node.typeArguments, context),
  [Type.TSParameterProperty]: formatParameterProperty,

  [Type.TSInterfaceDeclaration]: formatInterface,
  [Type.TSInterfaceBody]: formatInterfaceBody,
  [Type.TSTypeAliasDeclaration]: formatTypeAlias,
  [Type.TSEnumDeclaration]: formatEnum,
  [Type.TSEnumBody]: formatEnumBody,
  [Type.TSEnumMember]: formatEnumMember,
  [Type.TSModuleDeclaration]: formatNamespace,
  [Type.TSImportEqualsDeclaration]: formatImportEquals,
  [Type.TSExternalModuleReference]: formatRequire,
  [Type.TSExportAssignment]: (node, context) => ["export = ", formatNode(node.expression, context), context.semicolon],
  [Type.TSNamespaceExportDeclaration]: (node, context) => ["export as namespace ", formatNode(node.id, context), context.semicolon],

  [Type.TSPropertySignature]: formatPropertySignature,
  [Type.TSMethodSignature]: formatMethodSignature,
  [Type.TSIndexSignature]: formatIndexSignature,
  [Type.TSCallSignatureDeclaration]: formatFunctionType,
  [Type.TSConstructSignatureDeclaration]: formatFunctionType,
  [Type.TSFunctionType]: formatFunctionType,
  [Type.TSConstructorType]: formatFunctionType,

  [Type.TSTypeAnnotation]: (node, context) => [annotationToken(node), formatNode(node.typeAnnotation, context)],
  [Type.TSTypeParameterDeclaration]: formatAngleList,
  [Type.TSTypeParameterInstantiation]: formatAngleList,
  [Type.TSTypeParameter]: formatTypeParameter,
  [Type.TSKeywordType]: (node) => node.name,
  [Type.TSTypeReference]: (node, context) => withTypeArguments(node.typeName, node.typeArguments, context),
  [Type.TSQualifiedName]: (node, context) => formatDotted(node.left, node.right, context),
  [Type.TSLiteralType]: (node, context) => formatNode(node.literal, context),
  [Type.TSTemplateLiteralType]: (node, context) => formatTemplate(node, node.types, context),
  [Type.TSArrayType]: (node, context) => [formatNode(node.elementType, context), "[]"],
  [Type.TSTupleType]: (node, context) => formatArray(node, node.elementTypes, context),
  [Type.TSNamedTupleMember]: (node, context) => [formatNode(node.label, context), node.optional ? "?: " : ": ", formatNode(node.elementType, context)],
  [Type.TSOptionalType]: (node, context) => [formatNode(node.typeAnnotation, context), "?"],
  [Type.TSRestType]: (node, context) => ["...", formatNode(node.typeAnnotation, context)],
  [Type.TSUnionType]: formatUnion,
  [Type.TSIntersectionType]: formatIntersection,
  [Type.TSTypeLiteral]: formatTypeLiteral,
  [Type.TSMappedType]: formatMappedType,
  [Type.TSInferType]: (node, context) => ["infer ", formatNode(node.typeParameter, context)],
  [Type.TSIndexedAccessType]: (node, context) => [formatNode(node.objectType, context), "[", formatNode(node.indexType, context), "]"],
  [Type.TSTypeOperator]: (node, context) => [node.operator, " ", formatNode(node.typeAnnotation, context)],
  [Type.TSTypeQuery]: (node, context) => ["typeof ", withTypeArguments(node.exprName, node.typeArguments, context)],
  [Type.TSTypePredicate]: (node, context) => [node.asserts ? "asserts " : "", formatNode(node.parameterName, context), formatAnnotation(node.typeAnnotation, context)],
  [Type.TSImportType]: formatImportType,
}, refuse);

export function formatTypeScriptNode(node: Node, context: Context): Doc {
  return PRINTERS[node.type](node, context);
}

function refuse(node: Node): never {
  throw new Error(`A ${Type[node.type]} cannot be formatted by itself.`);
}

function annotationToken({ parent }: TSTypeAnnotation): string {
  if (parent!.type === Type.TSTypePredicate) return "is ";
  return isFunctionType(parent!) ? "=> " : ": ";
}

/** `: T`, ` => T` or ` is T`, as its owner demands. */
export function formatAnnotation(node: TSTypeAnnotation | null, context: Context): Doc {
  if (node === null) return "";
  const doc = formatNode(node, context);
  return annotationToken(node) !== ": " || hasComment(node, Role.Leading) ? [" ", doc] : doc;
}

function withTypeArguments(name: Node, typeArguments: Node | null, context: Context): Doc {
  const doc = formatNode(name, context);
  return typeArguments === null ? doc : [doc, formatNode(typeArguments, context)];
}

function formatCast(node: TSAsExpression | TSSatisfiesExpression, context: Context): Doc {
  const doc = [
    formatNode(node.expression, context),
    node.type === Type.TSAsExpression ? " as" : " satisfies",
    formatTypeAfterKeyword(node.typeAnnotation, context),
  ];
  return isMemberObject(node) || isCallee(node) ? group(softIndent(doc)) : doc;
}

/** The type and the gap before it. One that comments push down is indented. */
function formatTypeAfterKeyword(type: Node, context: Context): Doc {
  const doc = formatNode(type, context);
  if (type.comments === null || printsOwnComments(type)) return [" ", doc];
  const startsBelow = hasComment(
    type,
    Role.Leading,
    (comment) => comment.endsLine && (comment.startsLine || spansLines(comment)),
  );
  return startsBelow ? indent([hardline, doc]) : [" ", doc];
}

/** `<T>value` */
function formatAngleCast({ typeAnnotation, expression }: TSTypeAssertion, context: Context): Doc {
  const type = group(["<", softIndent(formatNode(typeAnnotation, context)), ">"]);
  const value = formatNode(expression, context);
  const plain = [type, value];
  if (expression.type === Type.ArrayExpression || expression.type === Type.ObjectExpression) {
    return group(plain);
  }
  return choice([plain, [type, group(softParentheses(value), true)], plain]);
}

function formatTypeAlias(node: TSTypeAliasDeclaration, context: Context): Doc {
  const left = [
    node.declare ? "declare type " : "type ",
    withTypeArguments(node.id, node.typeParameters, context),
  ];
  return [formatAssignment(node, left, " =", node.typeAnnotation, context), context.semicolon];
}

function formatEnum(node: TSEnumDeclaration, context: Context): Doc {
  return [
    node.declare ? "declare " : "",
    node.const ? "const enum " : "enum ",
    formatNode(node.id, context),
    " ",
    formatNode(node.body, context),
  ];
}

function formatEnumBody(node: TSEnumBody, context: Context): Doc {
  if (node.members.length === 0) return formatEmptyBrackets("{", node, "}");
  return group(formatBraces(node.members, context), true);
}

function formatEnumMember(node: TSEnumMember, context: Context): Doc {
  const name = formatKey(node, node.id, context);
  return node.initializer === null ? name : [name, " = ", formatNode(node.initializer, context)];
}

function formatNamespace(node: TSModuleDeclaration, context: Context): Doc {
  return [
    node.declare ? "declare " : "",
    node.kind === "global" ? "" : node.kind + " ",
    formatNode(node.id, context),
    node.body === null ? context.semicolon : [" ", group(formatNode(node.body, context))],
  ];
}

function formatImportEquals(node: TSImportEqualsDeclaration, context: Context): Doc {
  return [
    node.typeOnly ? "import type " : "import ",
    formatNode(node.id, context),
    " = ",
    formatNode(node.moduleReference, context),
    context.semicolon,
  ];
}

function formatRequire(node: TSExternalModuleReference, context: Context): Doc {
  const values = [node.expression];
  if (isLoneString(values)) return ["require(", formatNode(node.expression, context), ")"];
  return ["require", formatArguments(node, values, context)];
}

function formatImportType(node: TSImportType, context: Context): Doc {
  return [
    formatImportCall(node, context),
    node.qualifier === null ? "" : [".", formatNode(node.qualifier, context)],
    formatOptional(node.typeArguments, context),
  ];
}
