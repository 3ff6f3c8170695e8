/** The walk through functions and classes. */
import {
  type ClassNode,
  type FunctionDeclaration,
  type FunctionNode,
  type Identifier,
  type Node,
  type Parameter,
  type PropertyDefinition,
  type TSDeclareFunction,
  type TSEmptyBodyFunctionExpression,
  Type,
} from "../syntax/nodes.ts";
import { type ScopeBuilder, variableScopeOf } from "./builder.ts";
import { Meaning, ScopeKind } from "./model.ts";
import { holdsCode, visitBinding } from "./visit-patterns.ts";
import { hasUseStrict, visit, visitAll, visitKey, visitOptional } from "./visit.ts";

export function visitFunctionDeclaration(
  builder: ScopeBuilder,
  node: FunctionDeclaration | TSDeclareFunction,
): void {
  const { scope } = builder;
  if (node.id !== null) {
    builder.enter(node.id, node);
    const binding = builder.declare(node.id, "function", node, Meaning.Value);
    const isPlain = !node.async && !node.generator;
    if (!scope.isStrict && isPlain && scope !== variableScopeOf(scope)) {
      builder.blockFunctions.add(binding);
    }
  }
  visitFunction(builder, node);
}

export function visitFunction(
  builder: ScopeBuilder,
  node: FunctionNode | TSDeclareFunction | TSEmptyBodyFunctionExpression,
): void {
  const outer = builder.scope;
  const { params } = node;
  for (let index = 0; index < params.length; index++) visitDecorators(builder, params[index]);
  if (node.type === Type.FunctionExpression && node.id !== null) {
    builder.open(ScopeKind.FunctionName, node);
    builder.enter(node.id, node);
    builder.declare(node.id, "function-name", node, Meaning.Value);
  }

  const isSignature =
    node.type === Type.TSDeclareFunction || node.type === Type.TSEmptyBodyFunctionExpression;
  const body = isSignature ? null : node.body;
  const scope = builder.open(isSignature ? ScopeKind.Type : ScopeKind.Function, node);
  if (body?.type === Type.BlockStatement) scope.isStrict ||= hasUseStrict(body.body);
  visitOptional(builder, node.typeParameters, node);
  visitParameters(builder, params, node);
  visitOptional(builder, node.returnType, node);

  if (body?.type === Type.BlockStatement) {
    builder.enter(body, node);
    if (node.returnType !== null || params.some(holdsCode)) builder.open(ScopeKind.Body, body);
    visitAll(builder, body.body, body);
  } else visitOptional(builder, body, node);
  builder.scope = outer;
}

export function visitParameters(builder: ScopeBuilder, params: Parameter[], owner: Node): void {
  for (let index = 0; index < params.length; index++) {
    visitBinding(builder, params[index], owner, "parameter", owner, false);
  }
}

/** They run outside the function: in `(@Inject(token) token)`, the two names differ. */
function visitDecorators(builder: ScopeBuilder, parameter: Parameter): void {
  visitAll(builder, (parameter as Identifier).decorators, parameter);
  if (parameter.type === Type.TSParameterProperty) visitDecorators(builder, parameter.parameter);
  else if (parameter.type === Type.AssignmentPattern) visitDecorators(builder, parameter.left);
}

export function visitClass(builder: ScopeBuilder, node: ClassNode): void {
  const outer = builder.scope;
  const { id } = node;
  const meaning = Meaning.Value | Meaning.Type;
  visitAll(builder, node.decorators, node);
  builder.open(ScopeKind.Class, node).isStrict = true;
  if (id !== null) {
    builder.enter(id, node);
    if (node.type === Type.ClassExpression) builder.declare(id, "class-name", node, meaning);
  }
  visitOptional(builder, node.typeParameters, node);
  visitOptional(builder, node.superClass, node);
  visitOptional(builder, node.superTypeArguments, node);
  visitAll(builder, node.implements, node);
  visit(builder, node.body, node);
  builder.scope = outer;
  if (id !== null && node.type === Type.ClassDeclaration) {
    builder.declare(id, "class", node, meaning);
  }
}

export function visitField(builder: ScopeBuilder, node: PropertyDefinition): void {
  visitAll(builder, node.decorators, node);
  visitKey(builder, node.key, node, node.computed);
  visitOptional(builder, node.typeAnnotation, node);
  if (node.value === null) return;
  const outer = builder.scope;
  builder.open(ScopeKind.Field, node);
  visit(builder, node.value, node);
  builder.scope = outer;
}
