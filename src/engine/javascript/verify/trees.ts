/** Compares two trees field by field, allowing only the respellings that are listed here. */
import { Type, type Node, type NodeOf, type TemplateLiteral } from "../syntax/nodes.ts";
import { CHILD_SLOTS, DATA_SLOTS, readSlot, SPELLING_FLAGS } from "../syntax/nodes/storage.ts";
import { attributeText, splitChildren } from "./jsx.ts";
import type { TemplateTest } from "./templates.ts";

type Child = Node | (Node | null)[] | null;

/** Pairs still to compare, flat: a node of the original, then its counterpart. */
type Pending = Node[];

/** The first node of `original` whose counterpart differs. There is no recursion. */
export function findChangedNode(
  original: Node,
  result: Node,
  isSameCode: TemplateTest,
): Node | undefined {
  const pending: Pending = [original, result];
  while (pending.length > 0) {
    const after = unwrap(pending.pop()!);
    const before = unwrap(pending.pop()!);
    const isSame =
      before.type === after.type &&
      (before.type === Type.TemplateLiteral
        ? matchesTemplate(before, after as TemplateLiteral, pending, isSameCode)
        : matches(before, after, pending));
    if (!isSame) return before;
  }
  return undefined;
}

/** Where the end of an optional chain matters, `matches` looks at it with `endsChain`. */
function unwrap(node: Node): Node {
  while (node.type === Type.ParenthesizedExpression || node.type === Type.ChainExpression) {
    node = node.expression;
  }
  return node;
}

/** `(a?.b).c` throws where `a?.b.c` does not. */
function endsChain(node: Node): boolean {
  while (node.type === Type.ParenthesizedExpression || node.type === Type.TSNonNullExpression) {
    node = node.expression;
  }
  return node.type === Type.ChainExpression;
}

/** Compares what the two nodes hold themselves, and queues their children. */
function matches<N extends Node>(before: N, counterpart: N, pending: Pending): boolean {
  if (((before.flags ^ counterpart.flags) & ~SPELLING_FLAGS) !== 0) return false;
  const verdict = matchesRespelled(before, counterpart, pending);
  if (verdict !== undefined) return verdict;

  for (let rest = DATA_SLOTS[before.type]; rest !== 0; rest >>= 3) {
    const slot = (rest & 7) - 1;
    if (readSlot(before, slot) !== readSlot(counterpart, slot)) return false;
  }
  const key = plainKeyOf(before);
  for (let rest = CHILD_SLOTS[before.type]; rest !== 0; rest >>= 3) {
    const slot = (rest & 7) - 1;
    const child = readSlot(before, slot) as Child;
    const other = readSlot(counterpart, slot) as Child;
    if (key !== null && child === key) {
      if (nameOfKey(key) !== nameOfKey(other as Node)) return false;
    } else if (!queue(child, other, pending)) {
      return false;
    }
  }
  return true;
}

function matchesTemplate(
  before: TemplateLiteral,
  after: TemplateLiteral,
  pending: Pending,
  isSameCode: TemplateTest,
): boolean {
  if (!queue(before.expressions, after.expressions, pending)) return false;
  const differs = before.quasis.some(({ raw }, index) => raw !== after.quasis[index].raw);
  return !differs || isSameCode(before, after) || queue(before.quasis, after.quasis, pending);
}

/** Undefined leaves the nodes to the general comparison. */
function matchesRespelled(before: Node, counterpart: Node, pending: Pending): boolean | undefined {
  const as = <N extends Node>(_like: N) => counterpart as N;
  switch (before.type) {
    case Type.StringLiteral:
    case Type.NumericLiteral:
    case Type.BigIntLiteral:
      return before.value === as(before).value;
    case Type.RegExpLiteral:
      return (
        before.pattern === as(before).pattern &&
        [...before.regexFlags].sort().join() === [...as(before).regexFlags].sort().join()
      );
    case Type.ExpressionStatement: {
      if (before.directive === null) return undefined;
      return (
        before.directive.replace(/\r\n?/g, "\n") === as(before).directive?.replace(/\r\n?/g, "\n")
      );
    }
    case Type.MemberExpression:
      return before.optional || endsChain(before.object) === endsChain(as(before).object)
        ? undefined
        : false;
    case Type.CallExpression:
      return before.optional || endsChain(before.callee) === endsChain(as(before).callee)
        ? undefined
        : false;
    case Type.LogicalExpression:
    case Type.TSUnionType:
    case Type.TSIntersectionType:
      return (
        operatorOf(before) === operatorOf(counterpart) &&
        queue(operandsOf(before), operandsOf(counterpart), pending)
      );
    case Type.TaggedTemplateExpression:
      if (!isTestTable(before)) return undefined;
      return (
        tableCells(before.quasi) === tableCells(as(before).quasi) &&
        queue(before.tag, as(before).tag, pending) &&
        queue(before.typeArguments, as(before).typeArguments, pending) &&
        queue(before.quasi.expressions, as(before).quasi.expressions, pending)
      );
    case Type.JSXElement:
    case Type.JSXFragment:
    case Type.JSXAttribute:
      return matchesJsx(before, counterpart, pending);
    default:
      return undefined;
  }
}

function matchesJsx(before: Node, after: Node, pending: Pending): boolean | undefined {
  if (before.type === Type.JSXAttribute && after.type === Type.JSXAttribute) {
    const [first, second] = [before.value, after.value];
    if (first?.type !== Type.StringLiteral || second?.type !== Type.StringLiteral) return undefined;
    pending.push(before.name, after.name);
    return attributeText(first.value) === attributeText(second.value);
  }
  if (before.type === Type.JSXElement && after.type === Type.JSXElement) {
    pending.push(before.openingElement, after.openingElement);
  }
  const [first, second] = [before, after].map((node) =>
    splitChildren((node as NodeOf<Type.JSXElement | Type.JSXFragment>).children),
  );
  return (
    queue(first.nodes, second.nodes, pending) &&
    first.texts.every((text, index) => text === second.texts[index])
  );
}

function queue(before: Child, after: Child, pending: Pending): boolean {
  if (!Array.isArray(before) && !Array.isArray(after)) {
    if (before !== null && after !== null) pending.push(before, after);
    return (before === null) === (after === null);
  }
  // No list at all is an empty one: `import "a" with {}`.
  const first = withoutEmptyStatements((before ?? []) as (Node | null)[]);
  const second = withoutEmptyStatements((after ?? []) as (Node | null)[]);
  if (first.length !== second.length) return false;
  for (let index = first.length - 1; index >= 0; index--) {
    if (!queue(first[index], second[index], pending)) return false;
  }
  return true;
}

function isEmptyStatement(node: Node | null): boolean {
  return node?.type === Type.EmptyStatement;
}

function withoutEmptyStatements(list: (Node | null)[]): (Node | null)[] {
  return list.some(isEmptyStatement) ? list.filter((node) => !isEmptyStatement(node)) : list;
}

function operatorOf(node: Node): string | Type {
  return node.type === Type.LogicalExpression ? node.operator : node.type;
}

/** `a && (b && c)` is `a && b && c`. The same holds for `||`, `??`, and `|` and `&` of types. */
function operandsOf(root: Node): Node[] {
  const operands = [];
  const unread = [root];
  for (let next = unread.pop(); next !== undefined; next = unread.pop()) {
    const node = unwrap(next);
    if (operatorOf(node) !== operatorOf(root)) operands.push(node);
    else if (node.type === Type.LogicalExpression) unread.push(node.right, node.left);
    else
      for (const type of (node as NodeOf<Type.TSUnionType>).types.toReversed()) unread.push(type);
  }
  return operands;
}

/** A key that may gain or lose quotes. */
function plainKeyOf(node: Node): Node | null {
  switch (node.type) {
    case Type.Property:
    case Type.MethodDefinition:
    case Type.PropertyDefinition:
    case Type.TSPropertySignature:
    case Type.TSMethodSignature:
      return node.computed ? null : node.key;
    case Type.TSEnumMember:
      return node.computed ? null : node.id;
    case Type.ImportAttribute:
      return node.key;
    default:
      return null;
  }
}

function nameOfKey(key: Node): string {
  if (key.type === Type.PrivateIdentifier) return `private ${key.name}`;
  if (key.type === Type.Identifier) return `public ${key.name}`;
  return `public ${(key as NodeOf<Type.StringLiteral>).value}`;
}

/** The table after `test.each`, whose columns Prettier aligns. Jest reads only its cells. */
function isTestTable({ tag }: NodeOf<Type.TaggedTemplateExpression>): boolean {
  if (tag.type !== Type.MemberExpression || tag.property.type !== Type.Identifier) return false;
  return tag.property.name === "each";
}

function tableCells({ quasis }: TemplateLiteral): string {
  return quasis.map(({ raw }) => raw.replace(/[\s|]+/g, " ").trim()).join("|");
}
