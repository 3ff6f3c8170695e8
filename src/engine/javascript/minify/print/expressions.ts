import {
  Type,
  type AssignmentExpression,
  type ConditionalExpression,
  type Expression,
  type Identifier,
  type Node,
  type StringLiteral,
  type TemplateLiteral,
} from "../../syntax/nodes.ts";
import { isLink, printChain, printImportCall, printNew } from "./calls.ts";
import { printLeadingComments } from "./comments.ts";
import { printArrow, printClass, printFunction } from "./functions.ts";
import { printObject } from "./objects.ts";
import {
  Precedence,
  precedenceLeftOf,
  precedenceOf,
  precedenceRightOf,
  type Operation,
} from "./precedence.ts";
import {
  escapeText,
  spellBigInt,
  spellName,
  spellNumber,
  spellRegExp,
  spellString,
} from "./spelling.ts";
import { Forbidden, type Writer } from "./writer.ts";

/** Prints an expression or a pattern, in parentheses if it binds less tightly than `minimum`. */
export function printExpression(out: Writer, node: Node, minimum: Precedence): void {
  if (needsParentheses(out, node, minimum)) return printParenthesized(out, node);
  if (isLink(node)) return printChain(out, node);
  out.mark(node);
  switch (node.type) {
    case Type.Identifier:
      return out.word(spellName(node.name, out.settings));
    case Type.PrivateIdentifier:
      return out.wordEnding(`#${spellName(node.name, out.settings)}`);
    case Type.ChainExpression:
      return printExpression(out, node.expression, Precedence.Member);
    case Type.StringLiteral:
      return printString(out, node);
    case Type.NumericLiteral:
      return printNumber(out, node.value);
    case Type.BigIntLiteral:
      return out.word(spellBigInt(node.value));
    case Type.BooleanLiteral:
      return out.word(node.value ? "true" : "false");
    case Type.NullLiteral:
      return out.word("null");
    case Type.RegExpLiteral:
      return out.regularExpression(spellRegExp(node, out.settings));
    case Type.TemplateLiteral:
      return printTemplate(out, node, false);
    case Type.ThisExpression:
      return out.word("this");
    case Type.Super:
      return out.word("super");
    case Type.MetaProperty:
      return out.word(`${node.meta.name}.${node.property.name}`);
    case Type.BinaryExpression:
    case Type.LogicalExpression:
      return printOperation(out, node);
    case Type.AssignmentExpression:
      return printAssignment(out, node);
    case Type.ConditionalExpression:
      return printConditional(out, node);
    case Type.SequenceExpression:
      return printList(out, node.expressions);
    case Type.UnaryExpression:
      return printPrefixed(out, node.operator, node.argument);
    case Type.AwaitExpression:
      return printPrefixed(out, "await", node.argument);
    case Type.UpdateExpression:
      if (node.prefix) return printPrefixed(out, node.operator, node.argument);
      printExpression(out, node.argument, Precedence.Member);
      return out.token(node.operator);
    case Type.YieldExpression:
      out.word("yield");
      if (node.delegate) out.token("*");
      if (node.argument === null) return;
      out.space();
      out.forbidden = Forbidden.Destructuring;
      return printExpression(out, node.argument, Precedence.Assignment);
    case Type.NewExpression:
      return printNew(out, node, minimum);
    case Type.ImportExpression:
      return printImportCall(out, node);
    case Type.ArrayExpression:
    case Type.ArrayPattern:
      return printArray(out, node.elements);
    case Type.ObjectExpression:
    case Type.ObjectPattern:
      return printObject(out, node);
    case Type.SpreadElement:
    case Type.RestElement:
      out.token("...");
      out.forbidden = Forbidden.Destructuring;
      return printExpression(out, node.argument, Precedence.Assignment);
    case Type.AssignmentPattern:
      printExpression(out, node.left, Precedence.Member);
      return printInitializer(out, node.right);
    case Type.FunctionExpression:
      return printFunction(out, node);
    case Type.ArrowFunctionExpression:
      return printArrow(out, node);
    case Type.ClassExpression:
      return printClass(out, node);
    case Type.ParenthesizedExpression:
      return printExpression(out, node.expression, minimum);
    default:
      throw new TypeError(`A ${Type[node.type]} node is not a JavaScript expression.`);
  }
}

function needsParentheses(out: Writer, node: Node, minimum: Precedence): boolean {
  if (out.forbidden !== 0 && (out.forbidden & leadingHazardOf(node)) !== 0) return true;
  if (out.forHeadDepth === out.depth && node.type === Type.BinaryExpression) {
    if (node.operator === "in") return true;
  }
  return precedenceOf(node) < minimum;
}

function leadingHazardOf(node: Node): Forbidden | 0 {
  switch (node.type) {
    case Type.ObjectExpression:
      return Forbidden.Brace;
    case Type.AssignmentExpression:
      if (node.left.type === Type.ArrayPattern) return Forbidden.Destructuring;
      // A pattern cannot take the parentheses itself: `({ a } = b)`.
      return node.left.type === Type.ObjectPattern ? Forbidden.Brace | Forbidden.Destructuring : 0;
    case Type.FunctionExpression:
    case Type.ClassExpression:
      return Forbidden.FunctionOrClass;
    case Type.Identifier:
      return node.name === "let" ? Forbidden.Let : 0;
    default:
      return 0;
  }
}

export function printParenthesized(out: Writer, node: Node): void {
  out.open("(");
  printExpression(out, node, Precedence.Sequence);
  out.close(")");
}

/** A name that stands where no expression could: a label, a key, or what a function is called. */
export function printName(out: Writer, node: Identifier): void {
  out.mark(node);
  out.word(spellName(node.name, out.settings));
}

export function printString(out: Writer, node: StringLiteral): void {
  out.token(spellString(node.value, node.raw, out.settings));
}

export function printNumber(out: Writer, value: number): void {
  const text = spellNumber(value);
  if (text[0] === ".") out.wordEnding(text);
  else out.word(text);
}

/** A tag sees the text as it was written, so only an untagged template is spelled anew. */
export function printTemplate(out: Writer, node: TemplateLiteral, isTagged: boolean): void {
  const { quasis, expressions } = node;
  out.depth++;
  for (let index = 0; index < quasis.length; index++) {
    const { raw, cooked } = quasis[index];
    const text = isTagged || cooked === null ? raw : escapeText(cooked, "`", out.settings);
    const isLast = index === expressions.length;
    out.token((index === 0 ? "`" : "}") + text + (isLast ? "`" : "${"));
    if (!isLast) printExpression(out, expressions[index], Precedence.Sequence);
  }
  out.depth--;
}

/** Items with commas between them. `forbidden` holds after each comma. */
export function printList(out: Writer, items: readonly (Node | null)[], forbidden = 0): void {
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (index > 0) out.comma();
    if (item === null) continue;
    if (item.comments !== null) printLeadingComments(out, item);
    if (index > 0) out.forbidden = forbidden;
    printExpression(out, item, Precedence.Assignment);
  }
}

function printArray(out: Writer, elements: readonly (Node | null)[]): void {
  out.open("[");
  if (elements.length > 0) {
    out.space();
    printList(out, elements);
    if (elements.at(-1) === null) out.token(",");
    out.space();
  }
  out.close("]");
}

/** `= value` */
export function printInitializer(out: Writer, value: Node): void {
  printInfix(out, "=");
  printExpression(out, value, Precedence.Assignment);
}

function printInfix(out: Writer, operator: string): void {
  out.space();
  if (operator === "in" || operator === "instanceof") out.word(operator);
  else out.operator(operator);
  out.allowBreak();
  out.space();
}

function printPrefixed(out: Writer, operator: string, argument: Expression): void {
  if (operator.length > 2) {
    out.word(operator);
    out.space();
  } else {
    out.operator(operator);
  }
  printExpression(out, argument, Precedence.Unary);
}

/** Loops down the left operands, of which there may be 20,000. */
function printOperation(out: Writer, node: Operation): void {
  const { chain } = out;
  const base = chain.length;
  for (let link = node; ;) {
    chain.push(link);
    const { left } = link;
    const minimum = precedenceLeftOf(link);
    const isOperation = left.type === Type.BinaryExpression || left.type === Type.LogicalExpression;
    if (!isOperation || needsParentheses(out, left, minimum)) {
      printExpression(out, left, minimum);
      break;
    }
    link = left;
  }
  while (chain.length > base) {
    const link = chain.pop() as Operation;
    printInfix(out, link.operator);
    printExpression(out, link.right, precedenceRightOf(link));
  }
}

function printAssignment(out: Writer, node: AssignmentExpression): void {
  let rest: Expression = node;
  for (; rest.type === Type.AssignmentExpression; rest = rest.right) {
    printExpression(out, rest.left, Precedence.Member);
    printInfix(out, rest.operator);
  }
  printExpression(out, rest, Precedence.Assignment);
}

/** Loops down the alternates, which a long `else if` turns into. */
function printConditional(out: Writer, node: ConditionalExpression): void {
  let rest: Expression = node;
  for (; rest.type === Type.ConditionalExpression; rest = rest.alternate) {
    printExpression(out, rest.test, Precedence.Nullish);
    printInfix(out, "?");
    printExpression(out, rest.consequent, Precedence.Assignment);
    printInfix(out, ":");
  }
  printExpression(out, rest, Precedence.Assignment);
}
