import { type Node, Type } from "../../../syntax/nodes.ts";
import { literalText } from "../../analysis/nodes.ts";
import { defineRule } from "../../rule.ts";

export const noDuplicateEnumValues = defineRule({
  name: "@typescript-eslint/no-duplicate-enum-values",
  why: "Two members with one value cannot be told apart when the program runs.",
  hint: "Give it a value of its own, or define it as the other member.",
  types: [Type.TSEnumBody],

  node({ members }, context) {
    const seen = new Set<string | number>();
    for (const member of members) {
      const value = writtenValueOf(member.initializer);
      if (value === undefined) continue;
      // A set takes -0 for 0.
      const key = Object.is(value, -0) ? NaN : value;
      if (seen.has(key))
        context.report(member, `An earlier member also has the value ${JSON.stringify(value)}.`);
      seen.add(key);
    }
  },
});

function writtenValueOf(node: Node | null): string | number | undefined {
  if (node?.type === Type.NumericLiteral) return node.value;
  if (node?.type === Type.StringLiteral || node?.type === Type.TemplateLiteral)
    return literalText(node);
  if (node?.type !== Type.UnaryExpression || (node.operator !== "-" && node.operator !== "+"))
    return undefined;
  const value = Number(writtenValueOf(node.argument));
  return Number.isNaN(value) ? undefined : node.operator === "-" ? -value : value;
}
