import type {
  ArrayExpression,
  ArrayPattern,
  ArrowFunctionExpression,
  AssignmentExpression,
  AssignmentPattern,
  AwaitExpression,
  BigIntLiteral,
  BinaryExpression,
  BlockStatement,
  BooleanLiteral,
  BreakStatement,
  CallExpression,
  CatchClause,
  ChainExpression,
  ClassBody,
  ClassDeclaration,
  ClassExpression,
  ConditionalExpression,
  ContinueStatement,
  DebuggerStatement,
  Decorator,
  DoWhileStatement,
  EmptyStatement,
  ExportAllDeclaration,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  ExportSpecifier,
  ExpressionStatement,
  ForInStatement,
  ForOfStatement,
  ForStatement,
  FunctionDeclaration,
  FunctionExpression,
  Identifier,
  IfStatement,
  ImportAttribute,
  ImportDeclaration,
  ImportDefaultSpecifier,
  ImportExpression,
  ImportNamespaceSpecifier,
  ImportSpecifier,
  LabeledStatement,
  LogicalExpression,
  MemberExpression,
  MetaProperty,
  MethodDefinition,
  NewExpression,
  NullLiteral,
  NumericLiteral,
  ObjectExpression,
  ObjectPattern,
  ParenthesizedExpression,
  PrivateIdentifier,
  Program,
  Property,
  PropertyDefinition,
  RegExpLiteral,
  RestElement,
  ReturnStatement,
  SequenceExpression,
  SpreadElement,
  StaticBlock,
  StringLiteral,
  Super,
  SwitchCase,
  SwitchStatement,
  TaggedTemplateExpression,
  TemplateElement,
  TemplateLiteral,
  ThisExpression,
  ThrowStatement,
  TryStatement,
  UnaryExpression,
  UpdateExpression,
  VariableDeclaration,
  VariableDeclarator,
  WhileStatement,
  WithStatement,
  YieldExpression,
} from "./javascript.ts";
import type {
  JSXAttribute,
  JSXClosingElement,
  JSXClosingFragment,
  JSXElement,
  JSXEmptyExpression,
  JSXExpressionContainer,
  JSXFragment,
  JSXIdentifier,
  JSXMemberExpression,
  JSXNamespacedName,
  JSXOpeningElement,
  JSXOpeningFragment,
  JSXSpreadAttribute,
  JSXSpreadChild,
  JSXText,
} from "./jsx.ts";
import type { Type } from "./type.ts";
import type {
  TSArrayType,
  TSAsExpression,
  TSCallSignatureDeclaration,
  TSClassImplements,
  TSConditionalType,
  TSConstructSignatureDeclaration,
  TSConstructorType,
  TSDeclareFunction,
  TSEmptyBodyFunctionExpression,
  TSEnumBody,
  TSEnumDeclaration,
  TSEnumMember,
  TSExportAssignment,
  TSExternalModuleReference,
  TSFunctionType,
  TSImportEqualsDeclaration,
  TSImportType,
  TSIndexSignature,
  TSIndexedAccessType,
  TSInferType,
  TSInstantiationExpression,
  TSInterfaceBody,
  TSInterfaceDeclaration,
  TSInterfaceHeritage,
  TSIntersectionType,
  TSKeywordType,
  TSLiteralType,
  TSMappedType,
  TSMethodSignature,
  TSModuleBlock,
  TSModuleDeclaration,
  TSNamedTupleMember,
  TSNamespaceExportDeclaration,
  TSNonNullExpression,
  TSOptionalType,
  TSParameterProperty,
  TSPropertySignature,
  TSQualifiedName,
  TSRestType,
  TSSatisfiesExpression,
  TSTemplateLiteralType,
  TSThisType,
  TSTupleType,
  TSTypeAliasDeclaration,
  TSTypeAnnotation,
  TSTypeAssertion,
  TSTypeLiteral,
  TSTypeOperator,
  TSTypeParameter,
  TSTypeParameterDeclaration,
  TSTypeParameterInstantiation,
  TSTypePredicate,
  TSTypeQuery,
  TSTypeReference,
  TSUnionType,
} from "./typescript.ts";

export type Literal =
  StringLiteral | NumericLiteral | BigIntLiteral | BooleanLiteral | NullLiteral | RegExpLiteral;

export type Expression =
  | Identifier
  | Literal
  | TemplateLiteral
  | ThisExpression
  | ArrayExpression
  | ObjectExpression
  | FunctionExpression
  | ArrowFunctionExpression
  | ClassExpression
  | TaggedTemplateExpression
  | MemberExpression
  | CallExpression
  | NewExpression
  | ChainExpression
  | ImportExpression
  | MetaProperty
  | UnaryExpression
  | UpdateExpression
  | BinaryExpression
  | LogicalExpression
  | AssignmentExpression
  | ConditionalExpression
  | SequenceExpression
  | AwaitExpression
  | YieldExpression
  | ParenthesizedExpression
  | JSXElement
  | JSXFragment
  | TypeCast
  | TSInstantiationExpression;

export type TypeCast =
  TSAsExpression | TSSatisfiesExpression | TSTypeAssertion | TSNonNullExpression;

/** What is declared or assigned to. A call is an old sloppy-mode target that throws when it runs. */
export type Pattern =
  | Identifier
  | ObjectPattern
  | ArrayPattern
  | AssignmentPattern
  | RestElement
  | MemberExpression
  | CallExpression
  | ParenthesizedExpression
  | TypeCast;

export type Parameter = Pattern | TSParameterProperty;

export type Argument = Expression | SpreadElement;

export type PropertyKey = Expression | PrivateIdentifier;

export type ModuleName = Identifier | StringLiteral;

export type FunctionNode = FunctionDeclaration | FunctionExpression | ArrowFunctionExpression;

export type ClassNode = ClassDeclaration | ClassExpression;

export type ClassMember = MethodDefinition | PropertyDefinition | StaticBlock | TSIndexSignature;

export type Declaration =
  | VariableDeclaration
  | FunctionDeclaration
  | ClassDeclaration
  | TSDeclareFunction
  | TSInterfaceDeclaration
  | TSTypeAliasDeclaration
  | TSEnumDeclaration
  | TSModuleDeclaration
  | TSImportEqualsDeclaration;

export type Loop =
  WhileStatement | DoWhileStatement | ForStatement | ForInStatement | ForOfStatement;

export type Statement =
  | Declaration
  | Loop
  | ExpressionStatement
  | BlockStatement
  | EmptyStatement
  | DebuggerStatement
  | WithStatement
  | ReturnStatement
  | ThrowStatement
  | LabeledStatement
  | BreakStatement
  | ContinueStatement
  | IfStatement
  | SwitchStatement
  | TryStatement
  | ImportDeclaration
  | ExportNamedDeclaration
  | ExportDefaultDeclaration
  | ExportAllDeclaration
  | TSExportAssignment
  | TSNamespaceExportDeclaration;

export type EntityName = Identifier | ThisExpression | TSQualifiedName;

export type TypeMember =
  | TSPropertySignature
  | TSMethodSignature
  | TSCallSignatureDeclaration
  | TSConstructSignatureDeclaration
  | TSIndexSignature;

export type TSType =
  | TSKeywordType
  | TSThisType
  | TSTypeReference
  | TSLiteralType
  | TSTemplateLiteralType
  | TSArrayType
  | TSTupleType
  | TSNamedTupleMember
  | TSOptionalType
  | TSRestType
  | TSUnionType
  | TSIntersectionType
  | TSFunctionType
  | TSConstructorType
  | TSTypeLiteral
  | TSMappedType
  | TSConditionalType
  | TSInferType
  | TSIndexedAccessType
  | TSTypeOperator
  | TSTypeQuery
  | TSTypePredicate
  | TSImportType;

export type Node =
  | Expression
  | Pattern
  | Statement
  | ClassMember
  | TypeMember
  | TSType
  | Program
  | PrivateIdentifier
  | TemplateElement
  | Super
  | Property
  | SpreadElement
  | SwitchCase
  | CatchClause
  | VariableDeclarator
  | ClassBody
  | Decorator
  | ImportSpecifier
  | ImportDefaultSpecifier
  | ImportNamespaceSpecifier
  | ImportAttribute
  | ExportSpecifier
  | JSXOpeningElement
  | JSXClosingElement
  | JSXOpeningFragment
  | JSXClosingFragment
  | JSXAttribute
  | JSXSpreadAttribute
  | JSXIdentifier
  | JSXNamespacedName
  | JSXMemberExpression
  | JSXExpressionContainer
  | JSXEmptyExpression
  | JSXSpreadChild
  | JSXText
  | TSEmptyBodyFunctionExpression
  | TSParameterProperty
  | TSInterfaceBody
  | TSInterfaceHeritage
  | TSClassImplements
  | TSEnumBody
  | TSEnumMember
  | TSModuleBlock
  | TSExternalModuleReference
  | TSTypeAnnotation
  | TSTypeParameterDeclaration
  | TSTypeParameterInstantiation
  | TSTypeParameter
  | TSQualifiedName;

export type NodeOf<T extends Type> = Extract<Node, { type: T }>;
