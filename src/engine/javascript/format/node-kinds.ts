/** Families of nodes, and ways through the tree, that several printers need. */
import {
  Type,
  type ArrowFunctionExpression,
  type BinaryExpression,
  type CallExpression,
  type ClassNode,
  type ConditionalExpression,
  type Decorator,
  type ExportDefaultDeclaration,
  type ExportNamedDeclaration,
  type ForInStatement,
  type ForOfStatement,
  type ForStatement,
  type FunctionDeclaration,
  type FunctionExpression,
  type Identifier,
  type IfStatement,
  type ImportExpression,
  type JSXElement,
  type JSXFragment,
  type LabeledStatement,
  type LogicalExpression,
  type NewExpression,
  type Node,
  type NodeOf,
  type Pattern,
  type TSAsExpression,
  type TSConditionalType,
  type TSEmptyBodyFunctionExpression,
  type TSImportType,
  type TSSatisfiesExpression,
  type TSTypeAnnotation,
  type VariableDeclaration,
  type WhileStatement,
  type WithStatement,
} from "../syntax/nodes.ts";

export type Binaryish = BinaryExpression | LogicalExpression;

export type Conditional = ConditionalExpression | TSConditionalType;

/** Anything with parameters. */
export type Signature =
  | FunctionDeclaration
  | FunctionExpression
  | ArrowFunctionExpression
  | NodeOf<
      | Type.TSDeclareFunction
      | Type.TSEmptyBodyFunctionExpression
      | Type.TSMethodSignature
      | Type.TSCallSignatureDeclaration
      | Type.TSConstructSignatureDeclaration
      | Type.TSFunctionType
      | Type.TSConstructorType
    >;

export function isBinaryish(node: Node): node is Binaryish {
  return node.type === Type.BinaryExpression || node.type === Type.LogicalExpression;
}

export function isJsxElement(node: Node): node is JSXElement | JSXFragment {
  return node.type === Type.JSXElement || node.type === Type.JSXFragment;
}

/** `a as T` or `a satisfies T` */
export function isCast(node: Node): node is TSAsExpression | TSSatisfiesExpression {
  return node.type === Type.TSAsExpression || node.type === Type.TSSatisfiesExpression;
}

export function isCallOrNew(node: Node): node is CallExpression | NewExpression {
  return node.type === Type.CallExpression || node.type === Type.NewExpression;
}

export function isCallLike(node: Node): node is CallExpression | NewExpression | ImportExpression {
  return isCallOrNew(node) || node.type === Type.ImportExpression;
}

export function isNamed(node: Node, name: string): boolean {
  return node.type === Type.Identifier && node.name === name;
}

/** `-1` or `+1` */
export function isSignedNumber(node: Node): boolean {
  return (
    node.type === Type.UnaryExpression &&
    (node.operator === "-" || node.operator === "+") &&
    node.argument.type === Type.NumericLiteral &&
    node.argument.comments === null
  );
}

export function isObjectType({ type }: Node): boolean {
  return type === Type.TSTypeLiteral || type === Type.TSMappedType;
}

/** A type of one word or literal. */
export function isSimpleType(node: Node): boolean {
  switch (node.type) {
    case Type.TSTypeReference:
      return node.typeArguments === null;
    case Type.TSKeywordType:
    case Type.TSThisType:
    case Type.TSLiteralType:
    case Type.TSTemplateLiteralType:
      return true;
    default:
      return false;
  }
}

/** The function of a method, getter or setter, which has no `function` keyword. */
export function isMethodValue(
  node: Node,
): node is FunctionExpression | TSEmptyBodyFunctionExpression {
  const parent = node.parent!;
  if (parent.type === Type.MethodDefinition) return parent.value === node;
  return (
    parent.type === Type.Property &&
    parent.value === node &&
    (parent.method || parent.kind !== "init")
  );
}

export function isCallee(node: Node): boolean {
  const parent = node.parent!;
  return isCallOrNew(parent) && parent.callee === node;
}

export function isMemberObject(node: Node): boolean {
  const parent = node.parent!;
  return parent.type === Type.MemberExpression && parent.object === node;
}

/** Something follows `node` that binds more tightly than any operator. */
export function hasPostfix(node: Node, parent: Node): boolean {
  switch (parent.type) {
    case Type.MemberExpression:
      return parent.object === node;
    case Type.CallExpression:
    case Type.NewExpression:
      return parent.callee === node;
    case Type.TaggedTemplateExpression:
    case Type.TSNonNullExpression:
    case Type.TSInstantiationExpression:
      return true;
    default:
      return false;
  }
}

export function branchesOf(node: Conditional): [Node, Node] {
  return node.type === Type.ConditionalExpression
    ? [node.consequent, node.alternate]
    : [node.trueType, node.falseType];
}

export function argumentsOf(
  node: CallExpression | NewExpression | ImportExpression | TSImportType,
): Node[] {
  if (isCallOrNew(node)) return node.arguments;
  return node.options === null ? [node.source] : [node.source, node.options];
}

/** Looks through `!` and the end of an optional chain. */
export function skipChainWrappers(node: Node): Node {
  let inner = node;
  while (inner.type === Type.TSNonNullExpression || inner.type === Type.ChainExpression) {
    inner = inner.expression;
  }
  return inner;
}

/** `a?.b.c`, which typescript-eslint, unlike Babel, wraps in a node of its own. */
export function isOptionalChain(expression: Node): boolean {
  for (let node = expression; ; node = leftChildOf(node)!) {
    if (node.type === Type.TSNonNullExpression) continue;
    if (node.type !== Type.MemberExpression && node.type !== Type.CallExpression) return false;
    if (node.optional) return true;
  }
}

/** The child whose text starts that of `node`, or null when a token of its own does. */
export function leftChildOf(node: Node): Node | null {
  switch (node.type) {
    case Type.BinaryExpression:
    case Type.LogicalExpression:
    case Type.AssignmentExpression:
      return node.left;
    case Type.MemberExpression:
      return node.object;
    case Type.CallExpression:
      return node.callee;
    case Type.TaggedTemplateExpression:
      return node.tag;
    case Type.ConditionalExpression:
      return node.test;
    case Type.UpdateExpression:
      return node.prefix ? null : node.argument;
    case Type.SequenceExpression:
      return node.expressions[0];
    case Type.ChainExpression:
    case Type.TSNonNullExpression:
    case Type.TSAsExpression:
    case Type.TSSatisfiesExpression:
    case Type.TSInstantiationExpression:
      return node.expression;
    default:
      return null;
  }
}

/** The outermost expression that starts with `node`. */
export function outermostStartingWith(node: Node): Node {
  let outer = node;
  while (leftChildOf(outer.parent!) === outer) outer = outer.parent!;
  return outer;
}

export function isClass(node: Node): node is ClassNode {
  return node.type === Type.ClassDeclaration || node.type === Type.ClassExpression;
}

export function isConditional(node: Node): node is Conditional {
  return node.type === Type.ConditionalExpression || node.type === Type.TSConditionalType;
}

export function isSignature(node: Node): node is Signature {
  switch (node.type) {
    case Type.FunctionDeclaration:
    case Type.FunctionExpression:
    case Type.ArrowFunctionExpression:
    case Type.TSDeclareFunction:
    case Type.TSEmptyBodyFunctionExpression:
    case Type.TSMethodSignature:
    case Type.TSCallSignatureDeclaration:
    case Type.TSConstructSignatureDeclaration:
    case Type.TSFunctionType:
    case Type.TSConstructorType:
      return true;
    default:
      return false;
  }
}

/** For a class, a parameter or a pattern. */
export function decoratorsOf(node: Node): Decorator[] | null {
  return (node as Identifier).decorators;
}

export function annotationOf(pattern: Pattern): TSTypeAnnotation | null {
  const { type } = pattern;
  const mayHaveOne =
    type === Type.Identifier || type === Type.ObjectPattern || type === Type.ArrayPattern;
  return mayHaveOne ? pattern.typeAnnotation : null;
}

/** "a.b.c" for that expression, and "" for one that is more than names and dots. */
export function dottedName(expression: Node): string {
  let suffix = "";
  let node = expression;
  for (; node.type === Type.MemberExpression; node = node.object) {
    if (node.computed || node.optional || node.property.type !== Type.Identifier) return "";
    suffix = `.${node.property.name}${suffix}`;
  }
  if (node.type === Type.MetaProperty) return `${node.meta.name}.${node.property.name}${suffix}`;
  return node.type === Type.Identifier ? node.name + suffix : "";
}

/** The declaration in `for (const a of b)` or `for (let a; ; )`. */
export function isLoopHead(node: VariableDeclaration): boolean {
  const parent = node.parent!;
  if (parent.type === Type.ForStatement) return parent.init === node;
  return (
    (parent.type === Type.ForInStatement || parent.type === Type.ForOfStatement) &&
    parent.left === node
  );
}

export function endsWithItsBody(
  node: Node,
): node is
  | IfStatement
  | ForStatement
  | ForInStatement
  | ForOfStatement
  | WhileStatement
  | WithStatement
  | LabeledStatement {
  switch (node.type) {
    case Type.IfStatement:
    case Type.ForStatement:
    case Type.ForInStatement:
    case Type.ForOfStatement:
    case Type.WhileStatement:
    case Type.WithStatement:
    case Type.LabeledStatement:
      return true;
    default:
      return false;
  }
}

/** The JavaScript statements that a semicolon may end. */
export function endsAtSemicolon({ type }: Node): boolean {
  switch (type) {
    case Type.ExpressionStatement:
    case Type.VariableDeclaration:
    case Type.ReturnStatement:
    case Type.ThrowStatement:
    case Type.BreakStatement:
    case Type.ContinueStatement:
    case Type.DebuggerStatement:
    case Type.DoWhileStatement:
    case Type.ImportDeclaration:
    case Type.ExportNamedDeclaration:
    case Type.ExportDefaultDeclaration:
    case Type.ExportAllDeclaration:
      return true;
    default:
      return false;
  }
}

export function isExport(node: Node): node is ExportNamedDeclaration | ExportDefaultDeclaration {
  return node.type === Type.ExportNamedDeclaration || node.type === Type.ExportDefaultDeclaration;
}
