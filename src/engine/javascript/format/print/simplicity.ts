/**
 * How much an expression asks of the eye. Three grades, each within the next:
 *
 *   bare    nothing inside its brackets              a.b   -1   f()   []   { a }
 *   plain   only bare things inside, and few         f(a, b.c)   [1, 2, 3]   `${a}`
 *   busy    any other                                f(g(a))   a + b   () => a
 */
import { isLiteral } from "../../syntax/kinds.ts";
import { Type, type Node } from "../../syntax/nodes.ts";
import { textWidth } from "../../../text/width.ts";
import { argumentsOf, isBinaryish, isCallLike, isCast, isSimpleType } from "../node-kinds.ts";
import type { Context } from "../context.ts";
import { respellString } from "./literals.ts";

const MOST_PLAIN_ARGUMENTS = 2;
const WIDEST_BARE_PATTERN = 5;

export function isPlain(node: Node): boolean {
  return enclosesOnly(node, isBare);
}

function isBare(node: Node): boolean {
  return enclosesOnly(node, isNever);
}

const isNever = () => false;

/** Follows an expression from its end to its start, and asks about all that is in brackets. */
function enclosesOnly(expression: Node, isAllowed: (part: Node) => boolean): boolean {
  for (let node = expression; ;) {
    if (isCallLike(node)) {
      const values = argumentsOf(node);
      if (values.length > MOST_PLAIN_ARGUMENTS || !values.every(isAllowed)) return false;
      if (node.type === Type.ImportExpression) return true;
      node = node.callee;
    } else if (node.type === Type.MemberExpression) {
      // An index is as good as a dot.
      if (node.computed && !enclosesOnly(node.property, isAllowed)) return false;
      node = node.object;
    } else {
      const operand = operandOfMark(node);
      if (operand === null) return startEnclosesOnly(node, isAllowed);
      node = operand;
    }
  }
}

/** The `a` of `-a`, `a++` or `a!`. A word such as `typeof` is more than a mark. */
function operandOfMark(node: Node): Node | null {
  if (node.type === Type.UnaryExpression) return node.operator.length === 1 ? node.argument : null;
  if (node.type === Type.UpdateExpression) return node.argument;
  const isWrapper = node.type === Type.TSNonNullExpression || node.type === Type.ChainExpression;
  return isWrapper ? node.expression : null;
}

function startEnclosesOnly(node: Node, isAllowed: (part: Node) => boolean): boolean {
  switch (node.type) {
    case Type.Identifier:
    case Type.PrivateIdentifier:
    case Type.ThisExpression:
    case Type.Super:
      return true;
    case Type.ArrayExpression:
      return node.elements.every((element) => element === null || isAllowed(element));
    case Type.ObjectExpression:
      return node.properties.every(
        (entry) =>
          entry.type === Type.Property &&
          (entry.shorthand || (!entry.computed && isAllowed(entry.value))),
      );
    case Type.TemplateLiteral:
      return node.expressions.every(isAllowed) && !node.quasis.some(spansLines);
    case Type.RegExpLiteral:
      return textWidth(node.pattern) <= WIDEST_BARE_PATTERN;
    default:
      return isLiteral(node);
  }
}

function spansLines({ raw }: { raw: string }): boolean {
  return raw.includes("\n");
}

/** Easy to find after the closing brace of a callback: `}, 60 * 1000)`, `}, [] as Row[])`. */
export function canTrailCallback(node: Node): boolean {
  if (node.type === Type.ParenthesizedExpression) return canTrailCallback(node.expression);
  if (isBinaryish(node)) return isBare(node.left) && isBare(node.right);
  if (isCast(node)) return isBare(node.expression) && isBriefType(node.typeAnnotation);
  if (isCallLike(node) && argumentsOf(node).length > 1) return false;
  return node.type === Type.RegExpLiteral || isPlain(node);
}

/** One word, with at most one word for an argument and two `[]`: `Set<Row>[][]`. */
function isBriefType(whole: Node): boolean {
  const row = whole.type === Type.TSArrayType ? whole.elementType : whole;
  const cell = row.type === Type.TSArrayType ? row.elementType : row;
  const values = cell.type === Type.TSTypeReference ? cell.typeArguments?.params : undefined;
  return isSimpleType(values?.length === 1 ? values[0] : cell);
}

/** A single word or value, too slight for a line of its own: a quarter of the width at most. */
export function isSlight(expression: Node, context: Context): boolean {
  let node = expression;
  while (node.comments === null && node.type === Type.UnaryExpression) node = node.argument;
  return node.comments === null && lengthOfWord(node, context) <= context.options.printWidth / 4;
}

/** Infinity for what is more than a word. Keywords and numbers count for nothing. */
function lengthOfWord(node: Node, context: Context): number {
  switch (node.type) {
    case Type.Identifier:
      return node.name.length;
    case Type.StringLiteral:
      return respellString(node, context).length;
    case Type.RegExpLiteral:
      return node.pattern.length;
    case Type.TemplateLiteral: {
      const [first] = node.quasis;
      return node.expressions.length > 0 || spansLines(first) ? Infinity : first.raw.length;
    }
    case Type.CallExpression:
      return node.callee.type === Type.Identifier && node.arguments.length === 0
        ? node.callee.name.length + "()".length
        : Infinity;
    default:
      return isLiteral(node) || node.type === Type.ThisExpression ? 0 : Infinity;
  }
}
