/**
 * What the form of an expression alone says about it, worked out from its parts upwards.
 * test/engine/javascript/lint/cases/constants.txt is the table that this follows.
 */
import {
  type BinaryExpression,
  type LogicalExpression,
  type Node,
  Type,
  type UnaryExpression,
} from "../../syntax/nodes.ts";
import { isGlobal, truthOfLiteral } from "./nodes.ts";

/** These are bits. */
enum Known {
  Nothing = 0,
  /** It is truthy every time, or falsy every time, as `[a]` is. */
  Truth = 1,
  /** It is the same as a number or a string too, as `[1]` is. */
  Value = 2,
  Both = 3,
  /** It settles a `||` or a `&&` that it is part of, as the `1` in `a || 1` does. */
  SettlesOr = 4,
  SettlesAnd = 8,
}

const SETTLES: Readonly<Record<string, Known | undefined>> = {
  "||": Known.SettlesOr,
  "||=": Known.SettlesOr,
  "&&": Known.SettlesAnd,
  "&&=": Known.SettlesAnd,
};

export function hasFixedTruth(node: Node): boolean {
  return (know(node) & Known.Truth) !== 0;
}

/** Those of `a` and `a && b` in `a && b && c` whose truth is fixed. */
export function fixedPrefixes(chain: LogicalExpression): Node[] {
  const prefixes: Node[] = [];
  foldChain(chain, (prefix, known) => {
    if (known & Known.Truth) prefixes.push(prefix);
  });
  return prefixes;
}

function know(node: Node): Known {
  const truth = truthOfLiteral(node);
  if (truth !== undefined) return Known.Both | (truth ? Known.SettlesOr : Known.SettlesAnd);
  switch (node.type) {
    case Type.LogicalExpression:
    case Type.BinaryExpression:
      return foldChain(node);
    case Type.UnaryExpression:
      return knowUnary(node);
    case Type.Identifier:
      return bothIf(isGlobal(node, "undefined"));
    case Type.CallExpression: {
      const [first] = node.arguments;
      return bothIf(isGlobal(node.callee, "Boolean") && (!first || hasFixedTruth(first)));
    }
    case Type.NewExpression:
      return Known.Truth;
    case Type.ArrayExpression:
      return Known.Truth | bothIf(haveFixedValues(node.elements));
    case Type.TemplateLiteral: {
      const hasText = node.quasis.some(({ cooked }) => cooked);
      return (hasText ? Known.Truth : Known.Nothing) | bothIf(haveFixedValues(node.expressions));
    }
    case Type.SpreadElement:
      return know(node.argument) & Known.Both;
    case Type.SequenceExpression:
      return know(node.expressions.at(-1)!) & Known.Both;
    case Type.AssignmentExpression: {
      const right = know(node.right);
      return node.operator === "=" ? right & Known.Both : settledBy(right, node.operator);
    }
    default:
      return bothIf(OPAQUE_OBJECTS.has(node.type));
  }
}

/** What is inside these does not show when they are converted. */
const OPAQUE_OBJECTS = new Set([
  Type.ObjectExpression,
  Type.FunctionExpression,
  Type.ArrowFunctionExpression,
  Type.ClassExpression,
]);

function knowUnary({ operator, argument }: UnaryExpression): Known {
  if (operator === "void") return Known.Both | Known.SettlesAnd;
  const result = bothIf((know(argument) & (operator === "!" ? Known.Truth : Known.Value)) !== 0);
  return operator === "typeof" ? result | Known.Truth : result;
}

type Link = BinaryExpression | LogicalExpression;

/** Goes from the leftmost operand outwards in a loop, since a chain can be thousands long. */
function foldChain(top: Link, onPrefix?: (prefix: Node, known: Known) => void): Known {
  const links: Link[] = [];
  let first: Node = top;
  for (; first.type === top.type; first = (first as Link).left) links.push(first as Link);
  return links.reduceRight((left, { type, operator, left: prefix, right }) => {
    onPrefix?.(prefix, left);
    if (type === Type.BinaryExpression) {
      return bothIf(operator !== "in" && (left & Known.Value) !== 0 && haveFixedValues([right]));
    }
    const later = know(right);
    const isCutShort = (left & (SETTLES[operator] ?? 0)) !== 0;
    return (
      (left & (isCutShort ? Known.Both : later) & Known.Both) | settledBy(left | later, operator)
    );
  }, know(first));
}

function settledBy(operands: Known, operator: string): Known {
  const settling = operands & (SETTLES[operator] ?? 0);
  return settling === 0 ? Known.Nothing : settling | Known.Truth;
}

function haveFixedValues(nodes: readonly (Node | null)[]): boolean {
  return nodes.every((node) => node === null || (know(node) & Known.Value) !== 0);
}

function bothIf(condition: boolean): Known {
  return condition ? Known.Both : Known.Nothing;
}
