import {
  Type,
  type FunctionDeclaration,
  type FunctionExpression,
  type MethodDefinition,
  type Node,
  type Property,
  type TSDeclareFunction,
  type TSEmptyBodyFunctionExpression,
} from "../../syntax/nodes.ts";
import { withComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import { group, type Doc } from "../../../doc/doc.ts";
import { isCallLike } from "../node-kinds.ts";
import { formatKey } from "./keys.ts";
import { formatNode, formatOptional, formatShared } from "./node.ts";
import { formatParameters, formatUnbrokenParameters, joinSignature } from "./parameters.ts";
import { formatAnnotation } from "./typescript.ts";

type NamedFunction = FunctionDeclaration | FunctionExpression | TSDeclareFunction;

export function formatFunction(node: NamedFunction, context: Context): Doc {
  return assembleFunction(node, formatParameters(node, context), context);
}

/** Null when the parameters cannot stay on one line. */
export function formatHuggedFunction(node: FunctionExpression, context: Context): Doc | null {
  const call = node.parent!;
  const keepsOneLine =
    call.type === Type.CallExpression &&
    (call.arguments.length > 1 ||
      node.params.every((name) => name.type === Type.Identifier && name.typeAnnotation === null));
  const parameters = keepsOneLine
    ? formatUnbrokenParameters(node, "", context)
    : formatParameters(node, context);
  return parameters === null ? null : assembleFunction(node, parameters, context);
}

function assembleFunction(node: NamedFunction, parameters: Doc, context: Context): Doc {
  const isDeclared = node.type !== Type.FunctionExpression && node.declare;
  return [
    isDeclared ? "declare " : "",
    node.async ? "async " : "",
    node.generator ? "function* " : "function ",
    formatOptional(node.id, context),
    formatOptional(node.typeParameters, context),
    joinSignature(node, parameters, formatAnnotation(node.returnType, context)),
    node.type === Type.TSDeclareFunction
      ? context.semicolon
      : [" ", formatPartOf(node, node.body, context)],
  ];
}

/** Formats the body or a parameter of a function, only once if the function is an argument. */
export function formatPartOf(owner: Node, part: Node, context: Context): Doc {
  let outer = owner.parent!;
  while (outer.type === Type.ArrowFunctionExpression) outer = outer.parent!;
  return isCallLike(outer) ? formatShared(part, context) : formatNode(part, context);
}

/** A method of an object or a class, from its `async`, `get` or `*` on. */
export function formatMethod(
  node: Property | MethodDefinition,
  value: FunctionExpression | TSEmptyBodyFunctionExpression,
  context: Context,
): Doc {
  const parameters = formatParameters(value, context);
  const returnType = formatAnnotation(value.returnType, context);
  const declaresFields = value.params.length > 1 && value.params.some(isField);
  const rest = [
    formatOptional(value.typeParameters, context),
    declaresFields
      ? group([group(parameters, true), returnType])
      : joinSignature(value, parameters, returnType),
    value.type === Type.FunctionExpression
      ? [" ", formatNode(value.body, context)]
      : context.semicolon,
  ];
  return [
    node.kind === "get" || node.kind === "set" ? node.kind + " " : "",
    value.async ? "async " : "",
    value.generator ? "*" : "",
    formatKey(node, node.key, context),
    node.type === Type.MethodDefinition && node.optional ? "?" : "",
    withComments(value, rest, context),
  ];
}

function isField(parameter: Node): boolean {
  return parameter.type === Type.TSParameterProperty;
}
