import {
  Type,
  type Node,
  type TSTypeParameter,
  type TSTypeParameterDeclaration,
  type TSTypeParameterInstantiation,
} from "../../syntax/nodes.ts";
import { hasComment, endsItsLine } from "../comments/attached.ts";
import { Role } from "../../../text/comments/comment.ts";
import { formatEmptyBrackets } from "../comments/print.ts";
import type { Context } from "../context.ts";
import { group, indent, join, softline, type Doc } from "../../../doc/doc.ts";
import { commaLine, hang } from "../../../doc/shapes.ts";
import { isObjectType, isSimpleType } from "../node-kinds.ts";
import { isTestCall } from "./calls.ts";
import { formatEach, formatNode } from "./node.ts";
import { isCompactUnion } from "./unions.ts";

type AngleList = TSTypeParameterDeclaration | TSTypeParameterInstantiation;

/** `<A, B>` */
export function formatAngleList(node: AngleList, context: Context): Doc {
  const { params } = node;
  if (params.length === 0) return formatEmptyBrackets("<", node, ">");
  const items = formatEach(params, context);
  const staysInline =
    (params.length === 1 && isHuggedType(params[0])) || isTestCall(node.parent!.parent);
  if (staysInline && !typesArrowVariable(node)) return ["<", join(", ", items), ">"];

  let comma: Doc = "";
  if (node.type === Type.TSTypeParameterDeclaration) {
    comma = looksLikeTag(node, context) ? "," : context.es5Comma;
  }
  return group(["<", indent([softline, join(commaLine, items), comma]), softline, ">"]);
}

function isHuggedType(type: Node): boolean {
  if (hasComment(type, Role.Leading | Role.Trailing, endsItsLine)) return false;
  return (
    isSimpleType(type) ||
    isObjectType(type) ||
    (type.type === Type.TSUnionType && isCompactUnion(type))
  );
}

/** In `const f: Handler<Event> = () => {}`, the type breaks sooner than the function. */
function typesArrowVariable({ params, parent }: AngleList): boolean {
  if (params.length === 1 && isObjectType(params[0])) return false;
  const annotation = parent!.parent!;
  if (annotation.type !== Type.TSTypeAnnotation || annotation.parent!.type !== Type.Identifier) {
    return false;
  }
  const declarator = annotation.parent!.parent!;
  return (
    declarator.type === Type.VariableDeclarator &&
    declarator.init?.type === Type.ArrowFunctionExpression
  );
}

/** Where JSX may appear, `<T>() => {}` needs a comma. */
function looksLikeTag({ params, parent }: TSTypeParameterDeclaration, context: Context): boolean {
  return (
    params.length === 1 &&
    params[0].constraint === null &&
    parent!.type === Type.ArrowFunctionExpression &&
    !context.filepath?.endsWith(".ts")
  );
}

export function formatTypeParameter(node: TSTypeParameter, context: Context): Doc {
  return group([
    node.const ? "const " : "",
    node.in ? "in " : "",
    node.out ? "out " : "",
    formatNode(node.name, context),
    node.constraint === null ? "" : [" extends", hang(formatNode(node.constraint, context))],
    node.default === null ? "" : [" =", hang(formatNode(node.default, context))],
  ]);
}
