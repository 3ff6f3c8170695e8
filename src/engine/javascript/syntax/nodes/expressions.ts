import type { BaseNode, NamedNode } from "./base.ts";
import type { Argument, Expression, Parameter, Pattern, PropertyKey } from "./groups.ts";
import type { ImportPhase } from "./modules.ts";
import type {
  AssignmentOperator,
  BinaryOperator,
  LogicalOperator,
  UnaryOperator,
} from "./operators.ts";
import type { BlockStatement, ClassBody, Decorator } from "./statements.ts";
import type { Type } from "./type.ts";
import type {
  TSClassImplements,
  TSNonNullExpression,
  TSTypeAnnotation,
  TSTypeParameterDeclaration,
  TSTypeParameterInstantiation,
} from "./typescript.ts";

// Names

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

/** What a function has, as an expression or as a declaration. */
export interface FunctionParts {
  id: Identifier | null;
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
  body: BlockStatement;
  async: boolean;
  generator: boolean;
}

export interface FunctionExpression extends BaseNode<Type.FunctionExpression>, FunctionParts {}

export interface ArrowFunctionExpression extends BaseNode<Type.ArrowFunctionExpression> {
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
  body: BlockStatement | Expression;
  async: boolean;
}

/** What a class has, as an expression or as a declaration. */
export interface ClassParts {
  decorators: Decorator[] | null;
  id: Identifier | null;
  typeParameters: TSTypeParameterDeclaration | null;
  superClass: Expression | null;
  superTypeArguments: TSTypeParameterInstantiation | null;
  implements: TSClassImplements[] | null;
  body: ClassBody;
}

export interface ClassExpression extends BaseNode<Type.ClassExpression>, ClassParts {}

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
