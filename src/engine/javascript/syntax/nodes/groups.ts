import type {
  ArrayExpression,
  ArrayPattern,
  ArrowFunctionExpression,
  AssignmentExpression,
  AssignmentPattern,
  AwaitExpression,
  BigIntLiteral,
  BinaryExpression,
  BooleanLiteral,
  CallExpression,
  ChainExpression,
  ClassExpression,
  ConditionalExpression,
  FunctionExpression,
  Identifier,
  ImportExpression,
  LogicalExpression,
  MemberExpression,
  MetaProperty,
  NewExpression,
  NullLiteral,
  NumericLiteral,
  ObjectExpression,
  ObjectPattern,
  ParenthesizedExpression,
  PrivateIdentifier,
  Property,
  RegExpLiteral,
  RestElement,
  SequenceExpression,
  SpreadElement,
  StringLiteral,
  Super,
  TaggedTemplateExpression,
  TemplateElement,
  TemplateLiteral,
  ThisExpression,
  UnaryExpression,
  UpdateExpression,
  YieldExpression,
} from "./expressions.ts";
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
import type {
  ExportAllDeclaration,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  ExportSpecifier,
  ImportAttribute,
  ImportDeclaration,
  ImportDefaultSpecifier,
  ImportNamespaceSpecifier,
  ImportSpecifier,
} from "./modules.ts";
import type {
  BlockStatement,
  BreakStatement,
  CatchClause,
  ClassBody,
  ClassDeclaration,
  ContinueStatement,
  DebuggerStatement,
  Decorator,
  DoWhileStatement,
  EmptyStatement,
  ExpressionStatement,
  ForInStatement,
  ForOfStatement,
  ForStatement,
  FunctionDeclaration,
  IfStatement,
  LabeledStatement,
  MethodDefinition,
  Program,
  PropertyDefinition,
  ReturnStatement,
  StaticBlock,
  SwitchCase,
  SwitchStatement,
  ThrowStatement,
  TryStatement,
  VariableDeclaration,
  VariableDeclarator,
  WhileStatement,
  WithStatement,
} from "./statements.ts";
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
