/** The walk through what is declared or assigned to. */
import {
  type Expression,
  type Node,
  type Parameter,
  Type,
  type VariableDeclaration,
} from "../syntax/nodes.ts";
import { Access, type ScopeBuilder } from "./builder.ts";
import { type BindingKind, Meaning } from "./model.ts";
import { visit, visitKey, visitOptional } from "./visit.ts";

export function visitVariables(
  builder: ScopeBuilder,
  node: VariableDeclaration,
  isLoopHead: boolean,
): void {
  const { declarations } = node;
  const kind = node.kind === "await using" ? "using" : node.kind;
  for (let index = 0; index < declarations.length; index++) {
    const declarator = declarations[index];
    const { id, init } = declarator;
    builder.enter(declarator, node);
    if (init !== null) visit(builder, init, declarator);
    // `for (var a = 1 in b)` writes twice: here, and in the loop.
    const hasValue = init !== null && id.type === Type.Identifier;
    if (hasValue && isLoopHead) builder.refer(id, Access.Initialize, Meaning.Value, init);
    const isInitialized = isLoopHead || (init !== null && !hasValue);
    visitBinding(builder, id, declarator, kind, declarator, isInitialized);
    if (hasValue && !isLoopHead) builder.refer(id, Access.Initialize, Meaning.Value, init);
  }
}

/** Declares each name in a pattern. A parameter's decorators are left to the caller. */
export function visitBinding(
  builder: ScopeBuilder,
  node: Node,
  parent: Node,
  kind: BindingKind,
  owner: Node,
  isInitialized: boolean,
): void {
  builder.enter(node, parent);
  switch (node.type) {
    case Type.Identifier:
      // TypeScript's `this` parameter only carries a type.
      if (node.name !== "this") builder.declare(node, kind, owner, Meaning.Value);
      if (isInitialized) builder.refer(node, Access.Initialize, Meaning.Value, null);
      break;
    case Type.ObjectPattern:
      for (const part of node.properties) {
        visitBinding(builder, part, node, kind, owner, isInitialized);
      }
      break;
    case Type.ArrayPattern:
      for (const part of node.elements) {
        if (part !== null) visitBinding(builder, part, node, kind, owner, isInitialized);
      }
      break;
    case Type.RestElement:
      visitBinding(builder, node.argument, node, kind, owner, isInitialized);
      break;
    case Type.Property:
      visitKey(builder, node.key, node, node.computed);
      return visitBinding(builder, node.value, node, kind, owner, isInitialized);
    case Type.AssignmentPattern:
      visit(builder, node.right, node);
      return visitBinding(builder, node.left, node, kind, owner, isInitialized);
    case Type.TSParameterProperty:
      return visitBinding(builder, node.parameter, node, kind, owner, isInitialized);
    default:
      return;
  }
  visitOptional(builder, node.typeAnnotation, node);
}

/** Records a write to each name in the target of an assignment. */
export function visitTarget(
  builder: ScopeBuilder,
  node: Node,
  parent: Node,
  access: Access,
  value: Expression | null,
): void {
  if (!TARGET_SYNTAX.has(node.type)) return visit(builder, node, parent);
  builder.enter(node, parent);
  switch (node.type) {
    case Type.Identifier:
      return builder.refer(node, access, Meaning.Value, value);
    case Type.ObjectPattern:
      for (const part of node.properties) visitTarget(builder, part, node, access, null);
      return;
    case Type.ArrayPattern:
      for (const part of node.elements) {
        if (part !== null) visitTarget(builder, part, node, access, null);
      }
      return;
    case Type.RestElement:
      return visitTarget(builder, node.argument, node, access, null);
    case Type.Property:
      visitKey(builder, node.key, node, node.computed);
      return visitTarget(builder, node.value, node, access, null);
    case Type.AssignmentPattern:
      visit(builder, node.right, node);
      return visitTarget(builder, node.left, node, access, null);
    case Type.TSAsExpression:
    case Type.TSSatisfiesExpression:
    case Type.TSTypeAssertion:
      visit(builder, node.typeAnnotation, node);
      return visitTarget(builder, node.expression, node, access, value);
    case Type.TSNonNullExpression:
    case Type.ParenthesizedExpression:
      return visitTarget(builder, node.expression, node, access, value);
  }
}

const TARGET_SYNTAX = new Set([
  Type.Identifier,
  Type.ObjectPattern,
  Type.ArrayPattern,
  Type.RestElement,
  Type.Property,
  Type.AssignmentPattern,
  Type.TSAsExpression,
  Type.TSSatisfiesExpression,
  Type.TSTypeAssertion,
  Type.TSNonNullExpression,
  Type.ParenthesizedExpression,
]);

/** Whether a parameter can refer to a name: through a default, a computed key or a type. */
export function holdsCode(node: Parameter | Expression | null): boolean {
  switch (node?.type) {
    case undefined:
      return false;
    case Type.Identifier:
      return node.typeAnnotation !== null;
    case Type.RestElement:
      return node.typeAnnotation !== null || holdsCode(node.argument);
    case Type.ArrayPattern:
      return node.typeAnnotation !== null || node.elements.some(holdsCode);
    case Type.ObjectPattern:
      return (
        node.typeAnnotation !== null ||
        node.properties.some((part) =>
          part.type === Type.RestElement ? holdsCode(part) : part.computed || holdsCode(part.value),
        )
      );
    default:
      return true;
  }
}
