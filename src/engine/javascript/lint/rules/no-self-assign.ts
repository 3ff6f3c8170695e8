import { isLiteral } from "../../syntax/kinds.ts";
import { type Identifier, type Node, Type } from "../../syntax/nodes.ts";
import { isLogicalAssignment, keyName, literalText, withoutChain } from "../analysis/nodes.ts";
import type { OptionsOf } from "../catalog.ts";
import type { Context } from "../context.ts";
import { defineRule } from "../rule.ts";

export const noSelfAssign = defineRule({
  name: "no-self-assign",
  why: "It changes nothing, so one of the two sides is probably the wrong name.",
  hint: "Correct one side, or delete the assignment.",
  types: [Type.AssignmentExpression],

  node({ operator, left, right }, context) {
    if (operator === "=" || isLogicalAssignment(operator)) compare(left, right, context);
  },
});

function compare(
  target: Node | null,
  value: Node | null,
  context: Context<OptionsOf<"no-self-assign">>,
): void {
  if (target === null || value === null) return;
  if (target.type === Type.ArrayPattern && value.type === Type.ArrayExpression) {
    for (const [index, item] of value.elements.entries()) {
      const slot = target.elements[index] ?? null;
      const isRest = slot?.type === Type.RestElement;
      if (item?.type === Type.SpreadElement) {
        if (isRest && index === value.elements.length - 1)
          compare(slot.argument, item.argument, context);
        // After a spread, the positions are unknown.
        return;
      }
      compare(slot, item, context);
    }
  } else if (target.type === Type.ObjectPattern && value.type === Type.ObjectExpression) {
    // A spread may replace any property before it.
    const afterSpread =
      value.properties.findLastIndex(({ type }) => type === Type.SpreadElement) + 1;
    for (const given of value.properties.slice(afterSpread)) {
      if (given.type !== Type.Property || given.kind !== "init" || given.method) continue;
      const name = keyName(given);
      for (const taken of name === undefined ? [] : target.properties) {
        if (taken.type === Type.Property && keyName(taken) === name)
          compare(taken.value, given.value, context);
      }
    }
  } else if (
    (target.type === Type.Identifier || context.options.props) &&
    isSamePlace(target, value)
  ) {
    context.report(value, `"${context.textOf(value).replace(/\s+/g, "")}" is assigned to itself.`);
  }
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
