/** Makes nodes. Each takes its source position from `at`, so that source maps survive a rewrite. */
import {
  type AssignmentExpression,
  type AssignmentOperator,
  type Argument,
  type BinaryExpression,
  type BinaryOperator,
  type BlockStatement,
  type CallExpression,
  type ConditionalExpression,
  createNode,
  type Expression,
  type Identifier,
  type IfStatement,
  type LogicalExpression,
  type LogicalOperator,
  type MemberExpression,
  type Pattern,
  type Property,
  type Range,
  type ReturnStatement,
  type Statement,
  Type,
  type UnaryExpression,
  type UnaryOperator,
  type VariableDeclaration,
  type VariableDeclarator,
  type VariableKind,
} from "../../syntax/nodes.ts";
import type { Primitive } from "../../syntax/operations.ts";
import { isBlockScoped } from "./analysis/control-flow.ts";
import { isSpecialCallee } from "./analysis/shapes.ts";
import { linkVariable, type Variable } from "./analysis/variable.ts";

/** A name that refers to no variable: a key, or a name that scope analysis has yet to see. */
export function identifier(at: Range, name: string): Identifier {
  const node = createNode(Type.Identifier, at.start, at.end);
  node.name = name;
  return node;
}

export function reference(at: Range, variable: Variable): Identifier {
  const node = identifier(at, variable.name);
  linkVariable(node, variable);
  return node;
}

export function literal(at: Range, value: Primitive): Expression {
  if (value === undefined) return unary(at, "void", literal(at, 0));
  if (value === null) return createNode(Type.NullLiteral, at.start, at.end);
  if (typeof value === "number") return number(at, value);
  if (typeof value === "string") {
    const node = createNode(Type.StringLiteral, at.start, at.end);
    node.value = value;
    return node;
  }
  const node = createNode(Type.BooleanLiteral, at.start, at.end);
  node.value = value;
  return node;
}

function number(at: Range, value: number): Expression {
  if (value < 0 || Object.is(value, -0)) return unary(at, "-", number(at, -value));
  if (!Number.isFinite(value)) return binary(at, "/", number(at, value > 0 ? 1 : 0), number(at, 0));
  const node = createNode(Type.NumericLiteral, at.start, at.end);
  node.value = value;
  return node;
}

export function unary(at: Range, operator: UnaryOperator, argument: Expression): UnaryExpression {
  const node = createNode(Type.UnaryExpression, at.start, at.end);
  node.operator = operator;
  node.argument = argument;
  return node;
}

export function not(argument: Expression): UnaryExpression {
  return unary(argument, "!", argument);
}

export function binary(
  at: Range,
  operator: BinaryOperator,
  left: Expression,
  right: Expression,
): BinaryExpression {
  const node = createNode(Type.BinaryExpression, at.start, at.end);
  node.operator = operator;
  node.left = left;
  node.right = right;
  return node;
}

export function logical(
  at: Range,
  operator: LogicalOperator,
  left: Expression,
  right: Expression,
): LogicalExpression {
  const node = createNode(Type.LogicalExpression, at.start, at.end);
  node.operator = operator;
  node.left = left;
  node.right = right;
  return node;
}

export function assignment(
  at: Range,
  operator: AssignmentOperator,
  left: Pattern,
  right: Expression,
): AssignmentExpression {
  const node = createNode(Type.AssignmentExpression, at.start, at.end);
  node.operator = operator;
  node.left = left;
  node.right = right;
  return node;
}

export function conditional(
  at: Range,
  test: Expression,
  consequent: Expression,
  alternate: Expression,
): ConditionalExpression {
  const node = createNode(Type.ConditionalExpression, at.start, at.end);
  node.test = test;
  node.consequent = consequent;
  node.alternate = alternate;
  return node;
}

export function call(at: Range, callee: Expression, values: Argument[]): CallExpression {
  const node = createNode(Type.CallExpression, at.start, at.end);
  node.callee = callee;
  node.arguments = values;
  return node;
}

export function member(at: Range, object: Expression, key: string): MemberExpression {
  const node = createNode(Type.MemberExpression, at.start, at.end);
  node.object = object;
  node.property = identifier(at, key);
  return node;
}

export function object(at: Range, properties: Property[]): Expression {
  const node = createNode(Type.ObjectExpression, at.start, at.end);
  node.properties = properties;
  return node;
}

export function property(key: Expression, value: Expression): Property {
  const node = createNode(Type.Property, key.start, value.end);
  node.kind = "init";
  node.key = key;
  node.value = value;
  return node;
}

export function array(at: Range, elements: (Argument | null)[]): Expression {
  const node = createNode(Type.ArrayExpression, at.start, at.end);
  node.elements = elements;
  return node;
}

/** The parts in a row, flattened and without the nulls. Null if none is left. */
export function sequenceOrNull(parts: readonly (Expression | null)[]): Expression | null {
  const expressions: Expression[] = [];
  for (const part of parts) {
    if (part === null) continue;
    if (part.type !== Type.SequenceExpression) expressions.push(part);
    else for (const inner of part.expressions) expressions.push(inner);
  }
  if (expressions.length < 2) return expressions[0] ?? null;
  const node = createNode(Type.SequenceExpression, expressions[0].start, expressions.at(-1)!.end);
  node.expressions = expressions;
  return node;
}

export function sequence(first: Expression | null, last: Expression): Expression {
  return first === null ? last : sequenceOrNull([first, last])!;
}

/** `a` => `(0, a)`, which is a value and no longer a reference. */
export function detached(node: Expression): Expression {
  return sequence(literal(node, 0), node);
}

/** `a.b` => `(0, a.b)`, for a callee that must not gain a `this`. */
export function asPlainCallee(node: Expression): Expression {
  return isSpecialCallee(node) ? detached(node) : node;
}

export function empty(at: Range): Statement {
  return createNode(Type.EmptyStatement, at.start, at.end);
}

/** An expression statement, or an empty one for null. */
export function statement(at: Range, expression: Expression | null): Statement {
  if (expression === null) return empty(at);
  const node = createNode(Type.ExpressionStatement, at.start, at.end);
  node.expression = expression;
  return node;
}

export function block(at: Range, body: Statement[]): BlockStatement {
  const node = createNode(Type.BlockStatement, at.start, at.end);
  node.body = body;
  return node;
}

/** The statements as the body of an `if` or a loop, in braces only if they need them. */
export function branch(at: Range, body: Statement[]): Statement {
  if (body.length === 0) return empty(at);
  return body.length === 1 && !isBlockScoped(body[0]) ? body[0] : block(at, body);
}

export function ifStatement(
  at: Range,
  test: Expression,
  consequent: Statement,
  alternate: Statement | null,
): IfStatement {
  const node = createNode(Type.IfStatement, at.start, at.end);
  node.test = test;
  node.consequent = consequent;
  node.alternate = alternate;
  return node;
}

export function returnStatement(at: Range, argument: Expression | null): ReturnStatement {
  const node = createNode(Type.ReturnStatement, at.start, at.end);
  node.argument = argument;
  return node;
}

export function declarator(id: Pattern, init: Expression | null): VariableDeclarator {
  const node = createNode(Type.VariableDeclarator, id.start, (init ?? id).end);
  node.id = id;
  node.init = init;
  return node;
}

export function declaration(
  at: Range,
  kind: VariableKind,
  declarations: VariableDeclarator[],
): VariableDeclaration {
  const node = createNode(Type.VariableDeclaration, at.start, at.end);
  node.kind = kind;
  node.declarations = declarations;
  return node;
}
