import type { BaseNode, NamedNode } from "./base.ts";
import type { StringLiteral } from "./expressions.ts";
import type { Expression } from "./groups.ts";
import type { Type } from "./type.ts";
import type { TSTypeParameterInstantiation } from "./typescript.ts";

export interface JSXElement extends BaseNode<Type.JSXElement> {
  openingElement: JSXOpeningElement;
  children: JSXChild[];
  closingElement: JSXClosingElement | null;
}

export interface JSXFragment extends BaseNode<Type.JSXFragment> {
  openingFragment: JSXOpeningFragment;
  children: JSXChild[];
  closingFragment: JSXClosingFragment;
}

export interface JSXOpeningElement extends BaseNode<Type.JSXOpeningElement> {
  name: JSXTagName;
  typeArguments: TSTypeParameterInstantiation | null;
  attributes: (JSXAttribute | JSXSpreadAttribute)[];
  selfClosing: boolean;
}

export interface JSXClosingElement extends BaseNode<Type.JSXClosingElement> {
  name: JSXTagName;
}

export type JSXOpeningFragment = BaseNode<Type.JSXOpeningFragment>;

export type JSXClosingFragment = BaseNode<Type.JSXClosingFragment>;

export interface JSXAttribute extends BaseNode<Type.JSXAttribute> {
  name: JSXIdentifier | JSXNamespacedName;
  value: StringLiteral | JSXExpressionContainer | JSXElement | JSXFragment | null;
}

export interface JSXSpreadAttribute extends BaseNode<Type.JSXSpreadAttribute> {
  argument: Expression;
}

export interface JSXIdentifier extends NamedNode<Type.JSXIdentifier> {
  name: string;
}

export interface JSXNamespacedName extends BaseNode<Type.JSXNamespacedName> {
  namespace: JSXIdentifier;
  name: JSXIdentifier;
}

export interface JSXMemberExpression extends BaseNode<Type.JSXMemberExpression> {
  object: JSXIdentifier | JSXMemberExpression;
  property: JSXIdentifier;
}

export interface JSXExpressionContainer extends BaseNode<Type.JSXExpressionContainer> {
  expression: Expression | JSXEmptyExpression;
}

export type JSXEmptyExpression = BaseNode<Type.JSXEmptyExpression>;

export interface JSXSpreadChild extends BaseNode<Type.JSXSpreadChild> {
  expression: Expression;
}

/** Entities such as `&amp;` stay as written, here and in an attribute's string. */
export interface JSXText extends BaseNode<Type.JSXText> {
  raw: string;
}

export type JSXChild = JSXText | JSXExpressionContainer | JSXSpreadChild | JSXElement | JSXFragment;

export type JSXTagName = JSXIdentifier | JSXMemberExpression | JSXNamespacedName;
