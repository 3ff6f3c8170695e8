import type { BaseNode, NamedNode } from "./base.ts";
import type {
  Argument,
  ClassMember,
  Declaration,
  Expression,
  ModuleName,
  Parameter,
  Pattern,
  PropertyKey,
  Statement,
} from "./groups.ts";
import type { Type } from "./type.ts";
import type {
  Accessibility,
  TSClassImplements,
  TSDeclareFunction,
  TSEmptyBodyFunctionExpression,
  TSInterfaceDeclaration,
  TSNonNullExpression,
  TSTypeAnnotation,
  TSTypeParameterDeclaration,
  TSTypeParameterInstantiation,
} from "./typescript.ts";

// Programs and names

export interface Program extends BaseNode<Type.Program> {
  body: Statement[];
  sourceType: "script" | "module";
}

/** Its range covers its decorators, `?` and type annotation, as in typescript-eslint. */
export interface Identifier extends NamedNode<Type.Identifier> {
  decorators: Decorator[] | null;
  typeAnnotation: TSTypeAnnotation | null;
  name: string;
  optional: boolean;
}

export interface PrivateIdentifier extends BaseNode<Type.PrivateIdentifier> {
  name: string;
}

// Literals. ESTree's one `Literal` is six types here, so that a test is one comparison

/** `raw` is the source text with its quotes; it is null in a node that a rewrite made. */
export interface StringLiteral extends BaseNode<Type.StringLiteral> {
  value: string;
  raw: string | null;
}

export interface NumericLiteral extends BaseNode<Type.NumericLiteral> {
  value: number;
  raw: string | null;
}

export interface BigIntLiteral extends BaseNode<Type.BigIntLiteral> {
  value: bigint;
  raw: string | null;
}

export interface BooleanLiteral extends BaseNode<Type.BooleanLiteral> {
  value: boolean;
}

export type NullLiteral = BaseNode<Type.NullLiteral>;

export interface RegExpLiteral extends BaseNode<Type.RegExpLiteral> {
  pattern: string;
  regexFlags: string;
}

/** Walking visits all of `quasis` before `expressions`. */
export interface TemplateLiteral extends BaseNode<Type.TemplateLiteral> {
  quasis: TemplateElement[];
  expressions: Expression[];
}

/** Its range is the text alone, without backticks, `${` or `}`. `raw` has LF line endings. */
export interface TemplateElement extends BaseNode<Type.TemplateElement> {
  raw: string;
  cooked: string | null;
}

// Expressions

export type ThisExpression = BaseNode<Type.ThisExpression>;

export type Super = BaseNode<Type.Super>;

export interface ArrayExpression extends BaseNode<Type.ArrayExpression> {
  elements: (Expression | SpreadElement | null)[];
}

export interface ObjectExpression extends BaseNode<Type.ObjectExpression> {
  properties: (Property | SpreadElement)[];
}

/** In a shorthand, `key` and `value` are two nodes with one start. */
export interface Property extends BaseNode<Type.Property> {
  key: PropertyKey;
  value: Expression | Pattern;
  kind: "init" | "get" | "set";
  computed: boolean;
  method: boolean;
  shorthand: boolean;
}

export interface SpreadElement extends BaseNode<Type.SpreadElement> {
  argument: Expression;
}

export interface FunctionExpression extends BaseNode<Type.FunctionExpression> {
  id: Identifier | null;
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
  body: BlockStatement;
  async: boolean;
  generator: boolean;
}

export interface ArrowFunctionExpression extends BaseNode<Type.ArrowFunctionExpression> {
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
  body: BlockStatement | Expression;
  async: boolean;
}

export interface ClassExpression extends BaseNode<Type.ClassExpression> {
  decorators: Decorator[] | null;
  id: Identifier | null;
  typeParameters: TSTypeParameterDeclaration | null;
  superClass: Expression | null;
  superTypeArguments: TSTypeParameterInstantiation | null;
  implements: TSClassImplements[] | null;
  body: ClassBody;
}

export interface TaggedTemplateExpression extends BaseNode<Type.TaggedTemplateExpression> {
  tag: Expression;
  typeArguments: TSTypeParameterInstantiation | null;
  quasi: TemplateLiteral;
}

export interface MemberExpression extends BaseNode<Type.MemberExpression> {
  object: Expression | Super;
  property: Expression | PrivateIdentifier;
  computed: boolean;
  optional: boolean;
}

export interface CallExpression extends BaseNode<Type.CallExpression> {
  callee: Expression | Super;
  typeArguments: TSTypeParameterInstantiation | null;
  arguments: Argument[];
  optional: boolean;
}

export interface NewExpression extends BaseNode<Type.NewExpression> {
  callee: Expression;
  typeArguments: TSTypeParameterInstantiation | null;
  arguments: Argument[];
}

/** Wraps a whole optional chain, and so marks where its short circuit ends. */
export interface ChainExpression extends BaseNode<Type.ChainExpression> {
  expression: MemberExpression | CallExpression | TSNonNullExpression;
}

export interface ImportExpression extends BaseNode<Type.ImportExpression> {
  source: Expression;
  options: Expression | null;
  phase: ImportPhase | null;
}

export interface MetaProperty extends BaseNode<Type.MetaProperty> {
  meta: Identifier;
  property: Identifier;
}

export interface UnaryExpression extends BaseNode<Type.UnaryExpression> {
  argument: Expression;
  operator: UnaryOperator;
}

export interface UpdateExpression extends BaseNode<Type.UpdateExpression> {
  argument: Expression;
  operator: "++" | "--";
  prefix: boolean;
}

export interface BinaryExpression extends BaseNode<Type.BinaryExpression> {
  left: Expression | PrivateIdentifier;
  right: Expression;
  operator: BinaryOperator;
}

export interface LogicalExpression extends BaseNode<Type.LogicalExpression> {
  left: Expression;
  right: Expression;
  operator: LogicalOperator;
}

export interface AssignmentExpression extends BaseNode<Type.AssignmentExpression> {
  left: Pattern;
  right: Expression;
  operator: AssignmentOperator;
}

export interface ConditionalExpression extends BaseNode<Type.ConditionalExpression> {
  test: Expression;
  consequent: Expression;
  alternate: Expression;
}

export interface SequenceExpression extends BaseNode<Type.SequenceExpression> {
  expressions: Expression[];
}

export interface AwaitExpression extends BaseNode<Type.AwaitExpression> {
  argument: Expression;
}

export interface YieldExpression extends BaseNode<Type.YieldExpression> {
  argument: Expression | null;
  delegate: boolean;
}

/** The parser never makes one: the formatter adds it for a JSDoc type cast. */
export interface ParenthesizedExpression extends BaseNode<Type.ParenthesizedExpression> {
  expression: Expression;
}

// Patterns

export interface ObjectPattern extends BaseNode<Type.ObjectPattern> {
  decorators: Decorator[] | null;
  properties: (Property | RestElement)[];
  typeAnnotation: TSTypeAnnotation | null;
  optional: boolean;
}

export interface ArrayPattern extends BaseNode<Type.ArrayPattern> {
  decorators: Decorator[] | null;
  elements: (Pattern | null)[];
  typeAnnotation: TSTypeAnnotation | null;
  optional: boolean;
}

export interface AssignmentPattern extends BaseNode<Type.AssignmentPattern> {
  decorators: Decorator[] | null;
  left: Pattern;
  right: Expression;
}

export interface RestElement extends BaseNode<Type.RestElement> {
  decorators: Decorator[] | null;
  argument: Pattern;
  typeAnnotation: TSTypeAnnotation | null;
  optional: boolean;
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

export interface FunctionDeclaration extends BaseNode<Type.FunctionDeclaration> {
  id: Identifier | null;
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
  body: BlockStatement;
  async: boolean;
  generator: boolean;
  declare: boolean;
}

export interface ClassDeclaration extends BaseNode<Type.ClassDeclaration> {
  decorators: Decorator[] | null;
  id: Identifier | null;
  typeParameters: TSTypeParameterDeclaration | null;
  superClass: Expression | null;
  superTypeArguments: TSTypeParameterInstantiation | null;
  implements: TSClassImplements[] | null;
  body: ClassBody;
  abstract: boolean;
  declare: boolean;
}

export interface ClassBody extends BaseNode<Type.ClassBody> {
  body: ClassMember[];
}

/** With `abstract`, it is typescript-eslint's TSAbstractMethodDefinition. */
export interface MethodDefinition extends BaseNode<Type.MethodDefinition> {
  decorators: Decorator[] | null;
  key: PropertyKey;
  value: FunctionExpression | TSEmptyBodyFunctionExpression;
  kind: "constructor" | "method" | "get" | "set";
  accessibility: Accessibility | null;
  computed: boolean;
  static: boolean;
  abstract: boolean;
  override: boolean;
  optional: boolean;
}

/** With `accessor` or `abstract`, it is an AccessorProperty or a TSAbstract… type in ESTree. */
export interface PropertyDefinition extends BaseNode<Type.PropertyDefinition> {
  decorators: Decorator[] | null;
  key: PropertyKey;
  typeAnnotation: TSTypeAnnotation | null;
  value: Expression | null;
  accessibility: Accessibility | null;
  computed: boolean;
  static: boolean;
  abstract: boolean;
  override: boolean;
  optional: boolean;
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

// Modules

/** `attributes` is null without a `with` clause. `legacyAssert` marks the older `assert` one. */
export interface ImportDeclaration extends BaseNode<Type.ImportDeclaration> {
  specifiers: (ImportSpecifier | ImportDefaultSpecifier | ImportNamespaceSpecifier)[];
  source: StringLiteral;
  attributes: ImportAttribute[] | null;
  phase: ImportPhase | null;
  typeOnly: boolean;
  legacyAssert: boolean;
}

/** Without `as`, `imported` and `local` are two nodes with one range. */
export interface ImportSpecifier extends BaseNode<Type.ImportSpecifier> {
  imported: ModuleName;
  local: Identifier;
  typeOnly: boolean;
}

export interface ImportDefaultSpecifier extends BaseNode<Type.ImportDefaultSpecifier> {
  local: Identifier;
}

export interface ImportNamespaceSpecifier extends BaseNode<Type.ImportNamespaceSpecifier> {
  local: Identifier;
}

export interface ImportAttribute extends BaseNode<Type.ImportAttribute> {
  key: ModuleName;
  value: StringLiteral;
}

export interface ExportNamedDeclaration extends BaseNode<Type.ExportNamedDeclaration> {
  declaration: Declaration | null;
  specifiers: ExportSpecifier[];
  source: StringLiteral | null;
  attributes: ImportAttribute[] | null;
  typeOnly: boolean;
  legacyAssert: boolean;
}

/** Without `as`, `local` and `exported` are two nodes with one range. */
export interface ExportSpecifier extends BaseNode<Type.ExportSpecifier> {
  local: ModuleName;
  exported: ModuleName;
  typeOnly: boolean;
}

export interface ExportDefaultDeclaration extends BaseNode<Type.ExportDefaultDeclaration> {
  declaration:
    | FunctionDeclaration
    | ClassDeclaration
    | TSDeclareFunction
    | TSInterfaceDeclaration
    | Expression;
}

export interface ExportAllDeclaration extends BaseNode<Type.ExportAllDeclaration> {
  exported: ModuleName | null;
  source: StringLiteral;
  attributes: ImportAttribute[] | null;
  typeOnly: boolean;
  legacyAssert: boolean;
}

// Words and operators

export type VariableKind = "var" | "let" | "const" | "using" | "await using";

export type ImportPhase = "source" | "defer";

export type UnaryOperator = "-" | "+" | "!" | "~" | "typeof" | "void" | "delete";

export type BinaryOperator =
  | "=="
  | "!="
  | "==="
  | "!=="
  | "<"
  | "<="
  | ">"
  | ">="
  | "<<"
  | ">>"
  | ">>>"
  | "+"
  | "-"
  | "*"
  | "/"
  | "%"
  | "**"
  | "|"
  | "^"
  | "&"
  | "in"
  | "instanceof";

export type LogicalOperator = "&&" | "||" | "??";

export type AssignmentOperator =
  | "="
  | "+="
  | "-="
  | "*="
  | "/="
  | "%="
  | "**="
  | "<<="
  | ">>="
  | ">>>="
  | "|="
  | "^="
  | "&="
  | "&&="
  | "||="
  | "??=";
