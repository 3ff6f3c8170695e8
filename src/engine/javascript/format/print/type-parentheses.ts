import {
  Type,
  type Node,
  type TSConstructorType,
  type TSFunctionType,
} from "../../syntax/nodes.ts";

/** For a type that starts with a keyword or holds an operator. */
export function typeNeedsParentheses(node: Node, parent: Node): boolean {
  switch (parent.type) {
    case Type.TSArrayType:
      return true;
    case Type.TSIndexedAccessType:
      return parent.objectType === node;
    case Type.TSOptionalType:
    case Type.TSTypeOperator:
      return node.type !== Type.TSTypeQuery;
    case Type.TSRestType:
      return node.type !== Type.TSTypeQuery && node.type !== Type.TSInferType;
    case Type.TSUnionType:
    case Type.TSIntersectionType:
      if (node.type === Type.TSInferType) return node.typeParameter.constraint !== null;
      return node.type !== Type.TSTypeQuery && node.type !== Type.TSTypeOperator;
    case Type.TSConditionalType:
      if (parent.checkType === node)
        return node.type === Type.TSConditionalType || isFunctionType(node);
      if (parent.extendsType !== node) return false;
      return node.type === Type.TSConditionalType || returnsConstrainedInfer(node);
    case Type.TSTypeParameter:
      return node.type === Type.TSConditionalType && parent.constraint === node;
    case Type.TSTypeAnnotation:
      return (
        node.type === Type.TSFunctionType && parent.parent!.type === Type.ArrowFunctionExpression
      );
    default:
      return false;
  }
}

export function isFunctionType(node: Node): node is TSFunctionType | TSConstructorType {
  return node.type === Type.TSFunctionType || node.type === Type.TSConstructorType;
}

/** `A extends (() => infer B extends C) ? D : E` */
function returnsConstrainedInfer(node: Node): boolean {
  if (!isFunctionType(node)) return false;
  let result: Node | undefined = node.returnType?.typeAnnotation;
  if (result?.type === Type.TSTypePredicate) result = result.typeAnnotation?.typeAnnotation;
  return result?.type === Type.TSInferType && result.typeParameter.constraint !== null;
}
