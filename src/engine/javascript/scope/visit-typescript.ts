/** The walk through TypeScript's declarations and types. */
import {
  type Identifier,
  type Node,
  type TSConditionalType,
  type TSModuleDeclaration,
  Type,
} from "../syntax/nodes.ts";
import { Access, type ScopeBuilder } from "./builder.ts";
import { type BindingKind, Meaning, ScopeKind } from "./model.ts";
import { visitParameters } from "./visit-functions.ts";
import { visit, visitAll, visitChildren, visitKey, visitOptional } from "./visit.ts";

export function visitTypeScript(builder: ScopeBuilder, node: Node): void {
  const outer = builder.scope;
  visitInScope(builder, node);
  builder.scope = outer;
}

/** May leave a scope open. */
function visitInScope(builder: ScopeBuilder, node: Node): void {
  switch (node.type) {
    case Type.TSTypeReference:
      visitEntityName(builder, node.typeName, node, Meaning.Type);
      return visitOptional(builder, node.typeArguments, node);
    case Type.TSInterfaceHeritage:
    case Type.TSClassImplements:
      visitEntityName(builder, node.expression, node, Meaning.Type);
      return visitOptional(builder, node.typeArguments, node);
    case Type.TSTypeQuery:
      visitEntityName(builder, node.exprName, node, Meaning.Value);
      return visitOptional(builder, node.typeArguments, node);
    case Type.TSExportAssignment:
      return visitEntityName(builder, node.expression, node, Meaning.Any);
    case Type.TSImportEqualsDeclaration:
      declareName(builder, node.id, node, "import", Meaning.Any);
      return visitEntityName(builder, node.moduleReference, node, Meaning.Any);
    case Type.TSNamespaceExportDeclaration:
      return builder.enter(node.id, node);
    case Type.TSImportType:
      visit(builder, node.source, node);
      visitOptional(builder, node.options, node);
      if (node.qualifier !== null) {
        const root = enterQualifiers(builder, node.qualifier, node);
        builder.enter(root, root.parent);
      }
      return visitOptional(builder, node.typeArguments, node);
    case Type.TSNamedTupleMember:
      builder.enter(node.label, node);
      return visit(builder, node.elementType, node);
    case Type.TSPropertySignature:
      visitKey(builder, node.key, node, node.computed);
      return visitOptional(builder, node.typeAnnotation, node);
    case Type.TSMethodSignature:
    case Type.TSCallSignatureDeclaration:
    case Type.TSConstructSignatureDeclaration:
    case Type.TSFunctionType:
    case Type.TSConstructorType:
      if (node.type === Type.TSMethodSignature) visitKey(builder, node.key, node, node.computed);
      builder.open(ScopeKind.Type, node);
      visitOptional(builder, node.typeParameters, node);
      visitParameters(builder, node.params, node);
      return visitOptional(builder, node.returnType, node);
    case Type.TSIndexSignature:
      builder.open(ScopeKind.Type, node);
      visitParameters(builder, node.parameters, node);
      return visitOptional(builder, node.typeAnnotation, node);
    case Type.TSInterfaceDeclaration:
    case Type.TSTypeAliasDeclaration:
      declareName(builder, node.id, node, "type", Meaning.Type);
      if (node.typeParameters !== null) {
        builder.open(ScopeKind.Type, node);
        visit(builder, node.typeParameters, node);
      }
      if (node.type === Type.TSTypeAliasDeclaration) {
        return visit(builder, node.typeAnnotation, node);
      }
      visitAll(builder, node.extends, node);
      return visit(builder, node.body, node);
    case Type.TSTypeParameter: {
      const { scope } = builder;
      if (node.parent!.type === Type.TSInferType) builder.scope = builder.inferScope ?? scope;
      declareName(builder, node.name, node, "type-parameter", Meaning.Type);
      builder.scope = scope;
      visitOptional(builder, node.constraint, node);
      return visitOptional(builder, node.default, node);
    }
    case Type.TSMappedType:
      visit(builder, node.constraint, node);
      builder.open(ScopeKind.Type, node);
      declareName(builder, node.key, node, "type-parameter", Meaning.Type);
      visitOptional(builder, node.nameType, node);
      return visitOptional(builder, node.typeAnnotation, node);
    case Type.TSConditionalType:
      return visitConditionalType(builder, node);
    case Type.TSEnumDeclaration:
      declareName(builder, node.id, node, "enum", Meaning.Any);
      builder.open(ScopeKind.Enum, node);
      return visit(builder, node.body, node);
    case Type.TSEnumMember:
      if (node.id.type === Type.Identifier && !node.computed) {
        declareName(builder, node.id, node, "enum-member", Meaning.Value);
      } else visit(builder, node.id, node);
      return visitOptional(builder, node.initializer, node);
    case Type.TSModuleDeclaration:
      return visitNamespace(builder, node);
    default:
      return visitChildren(builder, node);
  }
}

function declareName(
  builder: ScopeBuilder,
  name: Identifier,
  owner: Node,
  kind: BindingKind,
  meaning: Meaning,
): void {
  builder.enter(name, owner);
  builder.declare(name, kind, owner, meaning);
}

/** Refers to the first name of `A` or `A.B.C`. Anything else is visited as usual. */
export function visitEntityName(
  builder: ScopeBuilder,
  node: Node,
  parent: Node,
  meaning: Meaning,
): void {
  const root = enterQualifiers(builder, node, parent);
  if (root.type !== Type.Identifier) return visit(builder, root, root.parent!);
  builder.enter(root, root.parent);
  const isNamespace = root !== node && meaning === Meaning.Type;
  builder.refer(root, Access.Read, isNamespace ? Meaning.Namespace : meaning, null);
}

/** Enters all of `A.B.C` but `A`, which it returns with its parent set. */
function enterQualifiers(builder: ScopeBuilder, node: Node, parent: Node): Node {
  while (
    node.type === Type.TSQualifiedName ||
    (node.type === Type.MemberExpression && !node.computed)
  ) {
    builder.enter(node, parent);
    builder.enter(node.type === Type.TSQualifiedName ? node.right : node.property, node);
    parent = node;
    node = node.type === Type.TSQualifiedName ? node.left : node.object;
  }
  node.parent = parent;
  return node;
}

/** The names that `infer` declares reach from the `extends` clause into the true branch. */
function visitConditionalType(builder: ScopeBuilder, node: TSConditionalType): void {
  const { scope, inferScope } = builder;
  for (;;) {
    visit(builder, node.checkType, node);
    builder.inferScope = builder.open(ScopeKind.Type, node);
    visit(builder, node.extendsType, node);
    builder.inferScope = inferScope;
    visit(builder, node.trueType, node);
    builder.scope = scope;
    const { falseType } = node;
    if (falseType.type !== Type.TSConditionalType) return visit(builder, falseType, node);
    builder.enter(falseType, node);
    node = falseType;
  }
}

function visitNamespace(builder: ScopeBuilder, node: TSModuleDeclaration): void {
  const root = enterQualifiers(builder, node.id, node);
  builder.enter(root, root.parent);
  if (root.type === Type.Identifier && node.kind !== "global") {
    builder.declare(root, "namespace", node, Meaning.Value | Meaning.Namespace);
  }
  builder.open(ScopeKind.Namespace, node);
  visitOptional(builder, node.body, node);
}
