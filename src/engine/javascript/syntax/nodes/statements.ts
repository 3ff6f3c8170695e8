import type { BaseNode } from "./base.ts";
import type { ClassParts, FunctionParts, FunctionExpression, Identifier } from "./expressions.ts";
import type { ClassMember, Expression, Pattern, PropertyKey, Statement } from "./groups.ts";
import type { Type } from "./type.ts";
import type {
  Accessibility,
  TSEmptyBodyFunctionExpression,
  TSTypeAnnotation,
} from "./typescript.ts";

export interface Program extends BaseNode<Type.Program> {
  body: Statement[];
  sourceType: "script" | "module";
}

// Statements

/** `directive` is the text between the quotes of a statement such as `"use strict"`. */
export interface ExpressionStatement extends BaseNode<Type.ExpressionStatement> {
  expression: Expression;
  directive: string | null;
}

export interface BlockStatement extends BaseNode<Type.BlockStatement> {
  body: Statement[];
}

export type EmptyStatement = BaseNode<Type.EmptyStatement>;

export type DebuggerStatement = BaseNode<Type.DebuggerStatement>;

export interface WithStatement extends BaseNode<Type.WithStatement> {
  object: Expression;
  body: Statement;
}

export interface ReturnStatement extends BaseNode<Type.ReturnStatement> {
  argument: Expression | null;
}

export interface ThrowStatement extends BaseNode<Type.ThrowStatement> {
  argument: Expression;
}

export interface LabeledStatement extends BaseNode<Type.LabeledStatement> {
  label: Identifier;
  body: Statement;
}

export interface BreakStatement extends BaseNode<Type.BreakStatement> {
  label: Identifier | null;
}

export interface ContinueStatement extends BaseNode<Type.ContinueStatement> {
  label: Identifier | null;
}

export interface IfStatement extends BaseNode<Type.IfStatement> {
  test: Expression;
  consequent: Statement;
  alternate: Statement | null;
}

export interface SwitchStatement extends BaseNode<Type.SwitchStatement> {
  discriminant: Expression;
  cases: SwitchCase[];
}

export interface SwitchCase extends BaseNode<Type.SwitchCase> {
  test: Expression | null;
  consequent: Statement[];
}

export interface TryStatement extends BaseNode<Type.TryStatement> {
  block: BlockStatement;
  handler: CatchClause | null;
  finalizer: BlockStatement | null;
}

export interface CatchClause extends BaseNode<Type.CatchClause> {
  param: Pattern | null;
  body: BlockStatement;
}

export interface WhileStatement extends BaseNode<Type.WhileStatement> {
  test: Expression;
  body: Statement;
}

export interface DoWhileStatement extends BaseNode<Type.DoWhileStatement> {
  body: Statement;
  test: Expression;
}

export interface ForStatement extends BaseNode<Type.ForStatement> {
  init: VariableDeclaration | Expression | null;
  test: Expression | null;
  update: Expression | null;
  body: Statement;
}

export interface ForInStatement extends BaseNode<Type.ForInStatement> {
  left: VariableDeclaration | Pattern;
  right: Expression;
  body: Statement;
}

export interface ForOfStatement extends BaseNode<Type.ForOfStatement> {
  left: VariableDeclaration | Pattern;
  right: Expression;
  body: Statement;
  await: boolean;
}

// Declarations and classes

export interface VariableDeclaration extends BaseNode<Type.VariableDeclaration> {
  declarations: VariableDeclarator[];
  kind: VariableKind;
  declare: boolean;
}

export interface VariableDeclarator extends BaseNode<Type.VariableDeclarator> {
  id: Pattern;
  init: Expression | null;
  definite: boolean;
}

export interface FunctionDeclaration extends BaseNode<Type.FunctionDeclaration>, FunctionParts {
  declare: boolean;
}

export interface ClassDeclaration extends BaseNode<Type.ClassDeclaration>, ClassParts {
  abstract: boolean;
  declare: boolean;
}

export interface ClassBody extends BaseNode<Type.ClassBody> {
  body: ClassMember[];
}

interface MemberParts {
  decorators: Decorator[] | null;
  key: PropertyKey;
  accessibility: Accessibility | null;
  computed: boolean;
  static: boolean;
  abstract: boolean;
  override: boolean;
  optional: boolean;
}

/** With `abstract`, it is typescript-eslint's TSAbstractMethodDefinition. */
export interface MethodDefinition extends BaseNode<Type.MethodDefinition>, MemberParts {
  value: FunctionExpression | TSEmptyBodyFunctionExpression;
  kind: "constructor" | "method" | "get" | "set";
}

/** With `accessor` or `abstract`, it is an AccessorProperty or a TSAbstract… type in ESTree. */
export interface PropertyDefinition extends BaseNode<Type.PropertyDefinition>, MemberParts {
  typeAnnotation: TSTypeAnnotation | null;
  value: Expression | null;
  definite: boolean;
  declare: boolean;
  readonly: boolean;
  accessor: boolean;
}

export interface StaticBlock extends BaseNode<Type.StaticBlock> {
  body: Statement[];
}

export interface Decorator extends BaseNode<Type.Decorator> {
  expression: Expression;
}

export type VariableKind = "var" | "let" | "const" | "using" | "await using";
