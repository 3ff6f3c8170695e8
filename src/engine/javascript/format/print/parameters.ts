import {
  Type,
  type Node,
  type VariableDeclaration,
  type TSTypeParameter,
} from "../../syntax/nodes.ts";
import { hasComment } from "../comments/attached.ts";
import { Role } from "../../../text/comments/comment.ts";
import { formatEmptyBrackets } from "../comments/print.ts";
import type { Context } from "../context.ts";
import { group, indent, softline, willBreak, type Doc } from "../../../doc/doc.ts";
import { commaAndEmptyLine, commaLine, removeLines } from "../../../doc/shapes.ts";
import {
  decoratorsOf,
  dottedName,
  isObjectType,
  isSignature,
  type Signature,
} from "../node-kinds.ts";
import { isFollowedBy, precedesEmptyLine } from "../../../text/source-text.ts";
import { entryCount } from "./arrays.ts";
import { isTestCall } from "./calls.ts";
import { formatPartOf } from "./functions.ts";
import { formatNode } from "./node.ts";

/** The parameters in their parentheses, not yet in a group. */
export function formatParameters(node: Signature, context: Context): Doc {
  const { params } = node;
  if (params.length === 0) return formatNoParameters(node, context);
  const staysInline =
    (hugsItsParameter(node) && !decoratorsOf(params[0])?.length) || isTestCall(node.parent);
  const list = formatParameterList(node, staysInline, context);
  if (staysInline) return ["(", list, ")"];
  const comma = params[params.length - 1].type === Type.RestElement ? "" : context.modernComma;
  return ["(", indent([softline, list, comma]), softline, ")"];
}

/** For a hugged callback. Null when something in them forces a break. */
export function formatUnbrokenParameters(
  node: Signature,
  typeParameters: Doc,
  context: Context,
): Doc | null {
  if (node.params.length === 0 || isWrappedComponent(node)) {
    return [typeParameters, formatParameters(node, context)];
  }
  const doc = [
    typeParameters,
    "(",
    formatParameterList(node, isTestCall(node.parent), context),
    ")",
  ];
  return willBreak(doc) ? null : removeLines(doc);
}

function formatNoParameters(node: Signature, context: Context): Doc {
  if (node.comments === null) return "()";
  const isArrow = node.type === Type.ArrowFunctionExpression;
  return formatEmptyBrackets(
    "(",
    node,
    ")",
    ({ end }) => !isArrow || !isFollowedBy(context.text, end, "=>"),
  );
}

function formatParameterList(node: Signature, staysInline: boolean, context: Context): Doc {
  const { params } = node;
  const parts: Doc[] = [];
  for (let index = 0; index < params.length; index++) {
    const parameter = params[index];
    const isName = parameter.type === Type.Identifier && parameter.decorators === null;
    parts.push(isName ? formatNode(parameter, context) : formatPartOf(node, parameter, context));
    if (index === params.length - 1) break;
    if (staysInline) parts.push(", ");
    else parts.push(precedesEmptyLine(context.text, parameter.end) ? commaAndEmptyLine : commaLine);
  }
  return parts;
}

/** The arrow in `const Page = connect(a)((props) => { … })`, whose parameters may break. */
function isWrappedComponent(node: Signature): boolean {
  if (node.type !== Type.ArrowFunctionExpression || node.body.type !== Type.BlockStatement) {
    return false;
  }
  const call = node.parent!;
  if (call.type !== Type.CallExpression || call.arguments.length !== 1) return false;
  if (call.callee.type !== Type.CallExpression) return false;
  if (!/^[^.]+(?:\.[^.]+)?$/.test(dottedName(call.callee.callee))) return false;
  const holder = call.parent!;
  switch (holder.type) {
    case Type.VariableDeclarator: {
      const { kind, declarations } = holder.parent as VariableDeclaration;
      return kind === "const" && declarations.length === 1;
    }
    case Type.AssignmentExpression:
      return holder.right === call && dottedName(holder.left) === "module.exports";
    default:
      return (
        holder.type === Type.ExportDefaultDeclaration || holder.type === Type.TSExportAssignment
      );
  }
}

/** `function f({` opens the only parameter's braces on the function's line. */
export function hugsItsParameter({ params }: Signature): boolean {
  if (params.length !== 1 || hasComment(params[0], Role.Leading | Role.Trailing)) return false;
  const parameter = params[0];
  if (parameter.type === Type.Identifier) {
    return (
      parameter.typeAnnotation !== null && isObjectType(parameter.typeAnnotation.typeAnnotation)
    );
  }
  if (parameter.type !== Type.AssignmentPattern) return isDestructuring(parameter);
  const { left, right } = parameter;
  const isCollection = right.type === Type.ObjectExpression || right.type === Type.ArrayExpression;
  return (
    isDestructuring(left) &&
    (right.type === Type.Identifier || (isCollection && entryCount(right) === 0))
  );
}

function isDestructuring({ type }: Node): boolean {
  return type === Type.ObjectPattern || type === Type.ArrayPattern;
}

export function isHuggedParameter(node: Node): boolean {
  const parent = node.parent!;
  return isSignature(parent) && parent.params[0] === node && hugsItsParameter(parent);
}

export function joinSignature(node: Signature, parameters: Doc, returnType: Doc): Doc {
  return group([
    breaksReturnTypeFirst(node, returnType) ? group(parameters) : parameters,
    returnType,
  ]);
}

/** One parameter may stay on its line while an object type after it breaks. */
export function breaksReturnTypeFirst(node: Signature, returnType: Doc): boolean {
  if (node.params.length !== 1 || node.returnType === null) return false;
  const typeParameters = node.typeParameters?.params ?? [];
  if (typeParameters.length > 1 || typeParameters.some(isElaborate)) return false;
  return isObjectType(node.returnType.typeAnnotation) || willBreak(returnType);
}

export function isElaborate(parameter: TSTypeParameter): boolean {
  return parameter.constraint !== null || parameter.default !== null;
}
