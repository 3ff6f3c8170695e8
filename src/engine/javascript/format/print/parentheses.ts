/** Parentheses that the grammar demands, and those that Prettier adds for the reader. */
import {
  Type,
  type AssignmentExpression,
  type Identifier,
  type Node,
  type UnaryExpression,
  type UpdateExpression,
  type VariableDeclarator,
  type BinaryExpression,
  type ClassExpression,
} from "../../syntax/nodes.ts";
import { precedenceOfOperator } from "../../syntax/precedence.ts";
import type { Context } from "../context.ts";
import {
  isBinaryish,
  isCallee,
  isCast,
  isClass,
  isMemberObject,
  leftChildOf,
  outermostStartingWith,
  type Binaryish,
  hasPostfix,
} from "../node-kinds.ts";
import { isBitwise, sharesRun } from "./operators.ts";
import { startsBelowComment } from "./statements.ts";
import { typeNeedsParentheses } from "./type-parentheses.ts";
import { byType } from "../by-type.ts";

export function needsParentheses(node: Node, context: Context): boolean {
  const parent = node.parent!;
  if (parent.type === Type.VariableDeclarator && isLegacyLoopValue(node, parent)) return true;
  if (parent.type === Type.Decorator) return !isPlainDecorator(node);
  return RULES[node.type](node, context);
}

const RULES = byType<boolean>(
  {
    [Type.Identifier]: isMistakenForKeyword,
    [Type.StringLiteral]: ({ parent }) =>
      parent!.type === Type.ExpressionStatement && isInBody(parent!),
    [Type.NumericLiteral]: isMemberObject,
    [Type.MemberExpression]: linkNeedsParentheses,
    [Type.CallExpression]: linkNeedsParentheses,
    [Type.ImportExpression]: linkNeedsParentheses,
    [Type.TaggedTemplateExpression]: linkNeedsParentheses,
    [Type.TSNonNullExpression]: linkNeedsParentheses,
    [Type.ChainExpression]: () => true,
    [Type.NewExpression]: confusesDeclaration,
    [Type.ThisExpression]: confusesDeclaration,
    [Type.ArrayExpression]: confusesDeclaration,
    [Type.TemplateLiteral]: confusesDeclaration,
    [Type.ObjectExpression]: orInDeclaration(startsStatementOrBody),
    [Type.FunctionExpression]: orInDeclaration(functionNeedsParentheses),
    [Type.ClassExpression]: orInDeclaration(classNeedsParentheses),
    [Type.UnaryExpression]: orInDeclaration(unaryNeedsParentheses),
    [Type.UpdateExpression]: orInDeclaration(unaryNeedsParentheses),
    [Type.BinaryExpression]: orInDeclaration(binaryNeedsParentheses),
    [Type.LogicalExpression]: orInDeclaration(operationNeedsParentheses),
    [Type.TSAsExpression]: orInDeclaration(operationNeedsParentheses),
    [Type.TSSatisfiesExpression]: orInDeclaration(operationNeedsParentheses),
    [Type.TSTypeAssertion]: orInDeclaration(operationNeedsParentheses),
    [Type.SequenceExpression]: sequenceNeedsParentheses,
    [Type.AssignmentExpression]: (node) => assignmentNeedsParentheses(node, node.parent!),
    [Type.YieldExpression]: orInDeclaration(pauseNeedsParentheses),
    [Type.AwaitExpression]: orInDeclaration(pauseNeedsParentheses),
    [Type.ConditionalExpression]: conditionalNeedsParentheses,
    [Type.ArrowFunctionExpression]: orInDeclaration(arrowNeedsParentheses),
    [Type.JSXElement]: jsxNeedsParentheses,
    [Type.JSXFragment]: jsxNeedsParentheses,
    [Type.TSInstantiationExpression]: instantiationNeedsParentheses,
    [Type.TSFunctionType]: typeRule,
    [Type.TSConstructorType]: typeRule,
    [Type.TSConditionalType]: typeRule,
    [Type.TSUnionType]: typeRule,
    [Type.TSIntersectionType]: typeRule,
    [Type.TSInferType]: typeRule,
    [Type.TSTypeOperator]: typeRule,
    [Type.TSTypeQuery]: typeRule,
  },
  () => false,
);

function typeRule(node: Node): boolean {
  return typeNeedsParentheses(node, node.parent!);
}

function orInDeclaration<N extends Node>(rule: (node: N, parent: Node) => boolean) {
  return (node: N, context: Context) =>
    rule(node, node.parent!) || confusesDeclaration(node, context);
}

/** After `export default` or `extends`. */
function confusesDeclaration(node: Node, context: Context): boolean {
  if (node.parent!.type === Type.ExportDefaultDeclaration) {
    return startsWithDeclarationKeyword(node, context);
  }
  return isSuperClass(node) && !isPlainSuperClass(node);
}

/** For a step of a chain, such as a call. */
function linkNeedsParentheses(node: Node, context: Context): boolean {
  return isConstructed(node) ? containsCall(node) : confusesDeclaration(node, context);
}

function isConstructed(node: Node): boolean {
  const parent = node.parent!;
  return parent.type === Type.NewExpression && parent.callee === node;
}

function functionNeedsParentheses(node: Node, parent: Node): boolean {
  return isCallee(node) || parent.type === Type.TaggedTemplateExpression || startsStatement(node);
}

function classNeedsParentheses(node: ClassExpression): boolean {
  if (isConstructed(node) || startsStatement(node)) return true;
  return Boolean(node.decorators?.length) && isSuperClass(node);
}

function binaryNeedsParentheses(node: BinaryExpression, parent: Node): boolean {
  if (node.operator === "in" && isInForInitializer(node)) return true;
  return operationNeedsParentheses(node, parent);
}

function sequenceNeedsParentheses(node: Node): boolean {
  const parent = node.parent!;
  return (
    parent.type !== Type.ForStatement &&
    parent.type !== Type.ParenthesizedExpression &&
    !isInReturnParentheses(node, parent)
  );
}

/** For `await` and `yield`. */
function pauseNeedsParentheses(node: Node, parent: Node): boolean {
  if (node.type === Type.YieldExpression && isPrefixOperand(parent)) return true;
  return isOperand(node, parent) || parent.type === Type.SpreadElement || isTest(node, parent);
}

function conditionalNeedsParentheses(node: Node, context: Context): boolean {
  const parent = node.parent!;
  if (isOperand(node, parent) || isPrefixOperand(parent) || isSpread(parent)) return true;
  if (isTest(node, parent)) return !context.options.experimentalTernaries;
  return confusesDeclaration(node, context);
}

function arrowNeedsParentheses(node: Node, parent: Node): boolean {
  return isOperand(node, parent) || isPrefixOperand(parent) || isTest(node, parent);
}

function instantiationNeedsParentheses(node: Node, context: Context): boolean {
  const parent = node.parent!;
  if (hasPostfix(node, parent)) return true;
  if (parent.type !== Type.BinaryExpression) return confusesDeclaration(node, context);
  return parent.operator !== "instanceof" || parent.left === node;
}

/** `for (var a = (b) in c)` */
function isLegacyLoopValue(node: Node, declarator: VariableDeclarator): boolean {
  const loop = declarator.parent!.parent!;
  return (
    loop.type === Type.ForInStatement &&
    loop.left === declarator.parent &&
    declarator.init === node &&
    node.type !== Type.Identifier
  );
}

/** `return`, `throw` and `yield` have parentheses of their own around a value that starts below a comment. */
function isInReturnParentheses(node: Node, parent: Node): boolean {
  const { type } = parent;
  const isReturned =
    type === Type.ReturnStatement || type === Type.ThrowStatement || type === Type.YieldExpression;
  return isReturned && startsBelowComment(node);
}

/** A string here would turn into a directive. */
function isInBody({ parent }: Node): boolean {
  return parent!.type === Type.Program || parent!.type === Type.BlockStatement;
}

const STATEMENT_WORDS = /^(?:await|interface|module|using|yield|let|component|hook|type)$/;

/** `(let)[0] = 1`, `for ((async) of list)`, `(type) as T` */
function isMistakenForKeyword(node: Identifier): boolean {
  const parent = node.parent!;
  if (isCast(parent)) {
    let outer: Node = parent;
    while (isCast(outer.parent!)) outer = outer.parent;
    if (outer.parent!.type === Type.ExpressionStatement) return STATEMENT_WORDS.test(node.name);
  }
  if (node.name === "async") {
    return parent.type === Type.ForOfStatement && parent.left === node && !parent.await;
  }
  if (node.name === "await") return startsStatement(node);
  if (node.name !== "let") return false;
  const outer = outermostStartingWith(node);
  const holder = outer.parent!;
  const isLoop = holder.type === Type.ForOfStatement || holder.type === Type.ForInStatement;
  if (isLoop && holder.left === outer) return true;
  if (parent.type !== Type.MemberExpression || !parent.computed || parent.optional) return false;
  return (
    holder.type === Type.ExpressionStatement ||
    (holder.type === Type.ForStatement && holder.init === outer)
  );
}

function startsStatement(node: Node): boolean {
  return outermostStartingWith(node).parent!.type === Type.ExpressionStatement;
}

function startsStatementOrBody(node: Node): boolean {
  const outer = outermostStartingWith(node);
  const holder = outer.parent!;
  if (holder.type === Type.ExpressionStatement) return true;
  return (
    holder.type === Type.ArrowFunctionExpression &&
    holder.body === outer &&
    outer.type !== Type.SequenceExpression &&
    outer.type !== Type.AssignmentExpression
  );
}

/** `export default (function () {}).name` must not read as a declaration. */
function startsWithDeclarationKeyword(expression: Node, context: Context): boolean {
  for (let node: Node | null = expression; node !== null; node = leftChildOf(node)) {
    if (node !== expression && needsParentheses(node, context)) return false;
    if (node.type === Type.FunctionExpression || node.type === Type.ClassExpression) return true;
  }
  return false;
}

/** `new (a().b)()` */
function containsCall(callee: Node): boolean {
  for (let node = callee; ; node = leftChildOf(node)!) {
    if (node.type === Type.CallExpression || node.type === Type.ImportExpression) return true;
    if (
      node.type !== Type.MemberExpression &&
      node.type !== Type.TaggedTemplateExpression &&
      node.type !== Type.TSNonNullExpression
    ) {
      return false;
    }
  }
}

function isSuperClass(node: Node): boolean {
  const parent = node.parent!;
  return isClass(parent) && parent.superClass === node;
}

function isPlainSuperClass(node: Node): boolean {
  switch (node.type) {
    case Type.TSNonNullExpression:
      return (
        node.expression.type === Type.Identifier ||
        isCast(node.expression) ||
        isPlainSuperClass(node.expression)
      );
    case Type.MemberExpression:
    case Type.CallExpression:
    case Type.ImportExpression:
    case Type.ThisExpression:
    case Type.ArrayExpression:
    case Type.TemplateLiteral:
    case Type.FunctionExpression:
    case Type.ClassExpression:
      return true;
    default:
      return false;
  }
}

/** `@a.b.c` or `@a.b.c()` */
function isPlainDecorator(expression: Node): boolean {
  let node =
    expression.type === Type.CallExpression && !expression.optional
      ? expression.callee
      : expression;
  while (node.type === Type.MemberExpression) {
    if (node.computed || node.optional || node.property.type !== Type.Identifier) return false;
    node = node.object;
  }
  return node.type === Type.Identifier || node.type === Type.ParenthesizedExpression;
}

function isOperand(node: Node, parent: Node): boolean {
  return (
    hasPostfix(node, parent) ||
    isBinaryish(parent) ||
    isCast(parent) ||
    parent.type === Type.UnaryExpression
  );
}

function isPrefixOperand({ type }: Node): boolean {
  return type === Type.AwaitExpression || type === Type.TSTypeAssertion;
}

function isSpread({ type }: Node): boolean {
  return type === Type.SpreadElement || type === Type.JSXSpreadAttribute;
}

function isTest(node: Node, parent: Node): boolean {
  return parent.type === Type.ConditionalExpression && parent.test === node;
}

function unaryNeedsParentheses(node: UnaryExpression | UpdateExpression, parent: Node): boolean {
  if (parent.type === Type.UnaryExpression) {
    const isPrefix = node.type === Type.UnaryExpression || node.prefix;
    const isSign = parent.operator === "+" || parent.operator === "-";
    return isPrefix && isSign && node.operator[0] === parent.operator;
  }
  if (parent.type !== Type.BinaryExpression) return hasPostfix(node, parent);
  if (parent.left !== node) return false;
  if (parent.operator === "**") return true;
  return (
    node.type === Type.UnaryExpression &&
    (parent.operator === "in" || parent.operator === "instanceof")
  );
}

function isInForInitializer(expression: Node): boolean {
  for (let node = expression; node.parent !== null; node = node.parent) {
    if (node.parent.type === Type.ForStatement && node.parent.init === node) return true;
  }
  return false;
}

/** For a binary operation or a cast. */
function operationNeedsParentheses(node: Node, parent: Node): boolean {
  switch (parent.type) {
    case Type.BinaryExpression:
    case Type.LogicalExpression:
      if (isBinaryish(node)) return isClarifiedIn(node, parent);
      return (
        node.type !== Type.TSTypeAssertion || isBitwise(parent.operator) || isBase(node, parent)
      );
    case Type.TSAsExpression:
    case Type.TSSatisfiesExpression:
      return !isCast(node);
    case Type.ConditionalExpression:
      return isCast(node) || (node.type === Type.LogicalExpression && node.operator === "??");
    case Type.AssignmentExpression:
    case Type.AssignmentPattern:
      return parent.left === node;
    case Type.ForOfStatement:
      return parent.left === node && isCast(node);
    case Type.UnaryExpression:
      // With comments, the operator brings its own parentheses.
      return node.comments === null;
    case Type.UpdateExpression:
      return true;
    default:
      return hasPostfix(node, parent) || isPrefixOperand(parent) || isSpread(parent);
  }
}

function isBase(node: Node, parent: Binaryish): boolean {
  return parent.operator === "**" && parent.left === node;
}

function isClarifiedIn(node: Binaryish, parent: Binaryish): boolean {
  if (node.type === Type.LogicalExpression && parent.type === Type.LogicalExpression) {
    return node.operator !== parent.operator;
  }
  const inner = precedenceOfOperator(node.operator);
  const outer = precedenceOfOperator(parent.operator);
  if (outer > inner) return true;
  if (outer === inner && (parent.right === node || !sharesRun(parent.operator, node.operator)))
    return true;
  if (node.operator === "%" && (parent.operator === "+" || parent.operator === "-")) return true;
  return isBitwise(parent.operator);
}

function assignmentNeedsParentheses(node: AssignmentExpression, parent: Node): boolean {
  switch (parent.type) {
    case Type.ExpressionStatement:
      return node.left.type === Type.ObjectPattern;
    case Type.AssignmentExpression:
    case Type.ParenthesizedExpression:
    case Type.TSPropertySignature:
      return false;
    case Type.ForStatement:
      return parent.test === node;
    case Type.SequenceExpression:
      return parent.parent!.type !== Type.ForStatement || parent.parent!.test === parent;
    default:
      return !isInReturnParentheses(node, parent);
  }
}

function jsxNeedsParentheses(node: Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case Type.CallExpression:
    case Type.NewExpression:
      return parent.callee === node;
    case Type.BinaryExpression:
      return parent.operator === "<" && parent.left === node;
    case Type.ArrayExpression:
    case Type.ArrowFunctionExpression:
    case Type.AssignmentExpression:
    case Type.AssignmentPattern:
    case Type.ConditionalExpression:
    case Type.ExportDefaultDeclaration:
    case Type.ExpressionStatement:
    case Type.JSXAttribute:
    case Type.JSXElement:
    case Type.JSXExpressionContainer:
    case Type.JSXFragment:
    case Type.LogicalExpression:
    case Type.ParenthesizedExpression:
    case Type.Property:
    case Type.ReturnStatement:
    case Type.ThrowStatement:
    case Type.VariableDeclarator:
    case Type.YieldExpression:
      return false;
    default:
      return true;
  }
}
