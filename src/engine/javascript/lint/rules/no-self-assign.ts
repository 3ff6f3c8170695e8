import { isLiteral } from "../../syntax/kinds.ts";
import {
  type ArrayExpression,
  type Identifier,
  type Node,
  type Property,
  Type,
} from "../../syntax/nodes.ts";
import { isLogicalAssignment, keyName, literalText, withoutChain } from "../analysis/nodes.ts";
import { targetsOf } from "../analysis/patterns.ts";
import { defineRule } from "../rule.ts";

export const noSelfAssign = defineRule({
  name: "no-self-assign",
  why: "It changes nothing, so one of the two sides is probably the wrong name.",
  hint: "Correct one side, or delete the assignment.",
  types: [Type.AssignmentExpression],

  node({ operator, left }, context) {
    if (operator !== "=" && !isLogicalAssignment(operator)) return;
    for (const target of targetsOf(left)) {
      if (target.type !== Type.Identifier && !context.options.props) continue;
      for (const value of sourcesOf(target)) {
        if (!isSamePlace(target, value)) continue;
        context.report(
          value,
          `"${context.textOf(value).replace(/\s+/g, "")}" is assigned to itself.`,
        );
      }
    }
  },
});

/** The expressions on the right that are written for this part of the left. */
function sourcesOf(part: Node): Node[] {
  const holder = part.parent!;
  switch (holder.type) {
    case Type.AssignmentExpression:
      return [holder.right];
    case Type.Property:
      return sourcesOf(holder.parent!).flatMap((object) => valuesAt(object, keyName(holder)));
    case Type.ArrayPattern:
      return sourcesOf(holder).flatMap(
        (array) =>
          itemAt(
            array,
            holder.elements.findIndex((slot) => slot === part),
          ) ?? [],
      );
    case Type.RestElement:
      return sourcesOf(holder).flatMap((item) =>
        item.type === Type.SpreadElement &&
        (item.parent as ArrayExpression).elements.at(-1) === item
          ? item.argument
          : [],
      );
    default:
      return [];
  }
}

/** After a spread, the positions are unknown. */
function itemAt(array: Node, index: number): Node | null | undefined {
  if (array.type !== Type.ArrayExpression) return undefined;
  return array.elements.slice(0, index).some(isSpread) ? undefined : array.elements[index];
}

/** A spread may replace any property before it. */
function valuesAt(object: Node, name: string | undefined): Node[] {
  if (object.type !== Type.ObjectExpression || name === undefined) return [];
  const certain = object.properties.slice(
    object.properties.findLastIndex(isSpread) + 1,
  ) as Property[];
  return certain.filter((property) => keyName(property) === name).map(({ value }) => value);
}

function isSpread(node: Node | null): boolean {
  return node?.type === Type.SpreadElement;
}

function isSamePlace(first: Node, second: Node): boolean {
  for (;;) {
    first = withoutChain(first);
    second = withoutChain(second);
    if (first.type !== Type.MemberExpression || second.type !== Type.MemberExpression) break;
    const name = keyName(first);
    const isSameKey =
      name === undefined
        ? first.computed === second.computed && isSamePlace(first.property, second.property)
        : name === keyName(second);
    if (!isSameKey) return false;
    first = first.object;
    second = second.object;
  }
  if (first.type !== second.type) return false;
  if (first.type === Type.Identifier || first.type === Type.PrivateIdentifier) {
    return first.name === (second as Identifier).name;
  }
  if (isLiteral(first)) return literalText(first) === literalText(second);
  return first.type === Type.ThisExpression || first.type === Type.Super;
}
