/** The kinds of node and operator that several stages ask about. */
import {
  type ArrowFunctionExpression,
  type FunctionExpression,
  type FunctionNode,
  type Loop,
  type Node,
  Type,
} from "./nodes.ts";

/** A function that is an expression. */
export function isFunctionOrArrow(
  node: Node | null,
): node is FunctionExpression | ArrowFunctionExpression {
  return node?.type === Type.FunctionExpression || node?.type === Type.ArrowFunctionExpression;
}

export function isFunction(node: Node | null): node is FunctionNode {
  return isFunctionOrArrow(node) || node?.type === Type.FunctionDeclaration;
}

export function isLoop(node: Node): node is Loop {
  return node.type >= Type.WhileStatement && node.type <= Type.ForOfStatement;
}

/** A single token that is a value. A template is not one. */
export function isLiteral({ type }: Node): boolean {
  return type >= Type.StringLiteral && type <= Type.RegExpLiteral;
}

export function isEquality(operator: string): boolean {
  return operator === "===" || operator === "!==" || operator === "==" || operator === "!=";
}
