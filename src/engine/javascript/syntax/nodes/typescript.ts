import type { BaseNode } from "./base.ts";
import type {
  BigIntLiteral,
  BooleanLiteral,
  Identifier,
  NumericLiteral,
  PrivateIdentifier,
  StringLiteral,
  TemplateElement,
  TemplateLiteral,
  UnaryExpression,
} from "./expressions.ts";
import type {
  EntityName,
  Expression,
  Parameter,
  Pattern,
  PropertyKey,
  Statement,
  TSType,
  TypeMember,
} from "./groups.ts";
import type { Decorator } from "./statements.ts";
import type { Type } from "./type.ts";

// Expressions and parameters

export interface TSAsExpression extends BaseNode<Type.TSAsExpression> {
  expression: Expression;
  typeAnnotation: TSType;
}

export interface TSSatisfiesExpression extends BaseNode<Type.TSSatisfiesExpression> {
  expression: Expression;
  typeAnnotation: TSType;
}

export interface TSTypeAssertion extends BaseNode<Type.TSTypeAssertion> {
  typeAnnotation: TSType;
  expression: Expression;
}

export interface TSNonNullExpression extends BaseNode<Type.TSNonNullExpression> {
  expression: Expression;
}

export interface TSInstantiationExpression extends BaseNode<Type.TSInstantiationExpression> {
  expression: Expression;
  typeArguments: TSTypeParameterInstantiation;
}

export interface TSEmptyBodyFunctionExpression extends BaseNode<Type.TSEmptyBodyFunctionExpression> {
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
  async: boolean;
  generator: boolean;
}

export interface TSParameterProperty extends BaseNode<Type.TSParameterProperty> {
  decorators: Decorator[] | null;
  parameter: Pattern;
  accessibility: Accessibility | null;
  readonly: boolean;
  override: boolean;
  static: boolean;
}

// Declarations

export interface TSDeclareFunction extends BaseNode<Type.TSDeclareFunction> {
  id: Identifier | null;
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
  async: boolean;
  generator: boolean;
  declare: boolean;
}

export interface TSInterfaceDeclaration extends BaseNode<Type.TSInterfaceDeclaration> {
  id: Identifier;
  typeParameters: TSTypeParameterDeclaration | null;
  extends: TSInterfaceHeritage[];
  body: TSInterfaceBody;
  declare: boolean;
}

export interface TSInterfaceBody extends BaseNode<Type.TSInterfaceBody> {
  body: TypeMember[];
}

export interface TSInterfaceHeritage extends BaseNode<Type.TSInterfaceHeritage> {
  expression: Expression;
  typeArguments: TSTypeParameterInstantiation | null;
}

export interface TSClassImplements extends BaseNode<Type.TSClassImplements> {
  expression: Expression;
  typeArguments: TSTypeParameterInstantiation | null;
}

export interface TSTypeAliasDeclaration extends BaseNode<Type.TSTypeAliasDeclaration> {
  id: Identifier;
  typeParameters: TSTypeParameterDeclaration | null;
  typeAnnotation: TSType;
  declare: boolean;
}

export interface TSEnumDeclaration extends BaseNode<Type.TSEnumDeclaration> {
  id: Identifier;
  body: TSEnumBody;
  const: boolean;
  declare: boolean;
}

export interface TSEnumBody extends BaseNode<Type.TSEnumBody> {
  members: TSEnumMember[];
}

export interface TSEnumMember extends BaseNode<Type.TSEnumMember> {
  id: Expression;
  initializer: Expression | null;
  computed: boolean;
}

export interface TSModuleDeclaration extends BaseNode<Type.TSModuleDeclaration> {
  id: Identifier | StringLiteral | TSQualifiedName;
  body: TSModuleBlock | null;
  kind: "namespace" | "module" | "global";
  declare: boolean;
}

export interface TSModuleBlock extends BaseNode<Type.TSModuleBlock> {
  body: Statement[];
}

export interface TSImportEqualsDeclaration extends BaseNode<Type.TSImportEqualsDeclaration> {
  id: Identifier;
  moduleReference: EntityName | TSExternalModuleReference;
  typeOnly: boolean;
}

export interface TSExternalModuleReference extends BaseNode<Type.TSExternalModuleReference> {
  expression: Expression;
}

export interface TSExportAssignment extends BaseNode<Type.TSExportAssignment> {
  expression: Expression;
}

export interface TSNamespaceExportDeclaration extends BaseNode<Type.TSNamespaceExportDeclaration> {
  id: Identifier;
}

// Members of interfaces and object types

export interface TSPropertySignature extends BaseNode<Type.TSPropertySignature> {
  key: PropertyKey;
  typeAnnotation: TSTypeAnnotation | null;
  computed: boolean;
  optional: boolean;
  readonly: boolean;
}

export interface TSMethodSignature extends BaseNode<Type.TSMethodSignature> {
  key: PropertyKey;
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
  kind: "method" | "get" | "set";
  computed: boolean;
  optional: boolean;
}

export interface TSCallSignatureDeclaration extends BaseNode<Type.TSCallSignatureDeclaration> {
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
}

export interface TSConstructSignatureDeclaration extends BaseNode<Type.TSConstructSignatureDeclaration> {
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
}

export interface TSIndexSignature extends BaseNode<Type.TSIndexSignature> {
  parameters: Parameter[];
  typeAnnotation: TSTypeAnnotation | null;
  readonly: boolean;
  static: boolean;
}

// Types

/** Its range starts at the `:` or `=>`. */
export interface TSTypeAnnotation extends BaseNode<Type.TSTypeAnnotation> {
  typeAnnotation: TSType;
}

export interface TSTypeParameterDeclaration extends BaseNode<Type.TSTypeParameterDeclaration> {
  params: TSTypeParameter[];
}

export interface TSTypeParameterInstantiation extends BaseNode<Type.TSTypeParameterInstantiation> {
  params: TSType[];
}

export interface TSTypeParameter extends BaseNode<Type.TSTypeParameter> {
  name: Identifier;
  constraint: TSType | null;
  default: TSType | null;
  const: boolean;
  in: boolean;
  out: boolean;
}

/** One type for typescript-eslint's TSAnyKeyword, TSStringKeyword and the rest. */
export interface TSKeywordType extends BaseNode<Type.TSKeywordType> {
  name: TypeKeyword;
}

export type TSThisType = BaseNode<Type.TSThisType>;

export interface TSTypeReference extends BaseNode<Type.TSTypeReference> {
  typeName: EntityName;
  typeArguments: TSTypeParameterInstantiation | null;
}

export interface TSQualifiedName extends BaseNode<Type.TSQualifiedName> {
  left: EntityName;
  right: Identifier | PrivateIdentifier;
}

export interface TSLiteralType extends BaseNode<Type.TSLiteralType> {
  literal:
    | StringLiteral
    | NumericLiteral
    | BigIntLiteral
    | BooleanLiteral
    | TemplateLiteral
    | UnaryExpression;
}

export interface TSTemplateLiteralType extends BaseNode<Type.TSTemplateLiteralType> {
  quasis: TemplateElement[];
  types: TSType[];
}

export interface TSArrayType extends BaseNode<Type.TSArrayType> {
  elementType: TSType;
}

export interface TSTupleType extends BaseNode<Type.TSTupleType> {
  elementTypes: TSType[];
}

export interface TSNamedTupleMember extends BaseNode<Type.TSNamedTupleMember> {
  label: Identifier;
  elementType: TSType;
  optional: boolean;
}

export interface TSOptionalType extends BaseNode<Type.TSOptionalType> {
  typeAnnotation: TSType;
}

export interface TSRestType extends BaseNode<Type.TSRestType> {
  typeAnnotation: TSType;
}

/** A lone type after a leading `|` or `&` is that type itself, never a list of one. */
export interface TSUnionType extends BaseNode<Type.TSUnionType> {
  types: TSType[];
}

export interface TSIntersectionType extends BaseNode<Type.TSIntersectionType> {
  types: TSType[];
}

export interface TSFunctionType extends BaseNode<Type.TSFunctionType> {
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
}

export interface TSConstructorType extends BaseNode<Type.TSConstructorType> {
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
  abstract: boolean;
}

export interface TSTypeLiteral extends BaseNode<Type.TSTypeLiteral> {
  members: TypeMember[];
}

export interface TSMappedType extends BaseNode<Type.TSMappedType> {
  key: Identifier;
  constraint: TSType;
  nameType: TSType | null;
  typeAnnotation: TSType | null;
  readonlyModifier: MappedModifier | null;
  optionalModifier: MappedModifier | null;
}

export interface TSConditionalType extends BaseNode<Type.TSConditionalType> {
  checkType: TSType;
  extendsType: TSType;
  trueType: TSType;
  falseType: TSType;
}

export interface TSInferType extends BaseNode<Type.TSInferType> {
  typeParameter: TSTypeParameter;
}

export interface TSIndexedAccessType extends BaseNode<Type.TSIndexedAccessType> {
  objectType: TSType;
  indexType: TSType;
}

export interface TSTypeOperator extends BaseNode<Type.TSTypeOperator> {
  typeAnnotation: TSType;
  operator: "keyof" | "readonly" | "unique";
}

export interface TSTypeQuery extends BaseNode<Type.TSTypeQuery> {
  exprName: EntityName | TSImportType;
  typeArguments: TSTypeParameterInstantiation | null;
}

export interface TSTypePredicate extends BaseNode<Type.TSTypePredicate> {
  parameterName: Identifier | TSThisType;
  typeAnnotation: TSTypeAnnotation | null;
  asserts: boolean;
}

export interface TSImportType extends BaseNode<Type.TSImportType> {
  source: TSType;
  options: Expression | null;
  qualifier: EntityName | null;
  typeArguments: TSTypeParameterInstantiation | null;
}

// Words

export type Accessibility = "public" | "protected" | "private";

/** The sign before `readonly` or `?`; the empty string is the modifier without a sign. */
export type MappedModifier = "" | "+" | "-";

export type TypeKeyword =
  | "any"
  | "bigint"
  | "boolean"
  | "intrinsic"
  | "never"
  | "null"
  | "number"
  | "object"
  | "string"
  | "symbol"
  | "undefined"
  | "unknown"
  | "void";
