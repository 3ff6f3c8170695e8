import { type Node, type ObjectPattern, Type } from "../../../syntax/nodes.ts";
import { describeBan, HINT_FOR_BANNED, WHY_BANNED } from "../../analysis/bans.ts";
import { keyName } from "../../analysis/nodes.ts";
import type { OptionsOf } from "../../catalog.ts";
import type { Context } from "../../context.ts";
import { defineRule } from "../../rule.ts";

export const noRestrictedProperties = defineRule({
  name: "no-restricted-properties",
  why: WHY_BANNED,
  hint: HINT_FOR_BANNED,
  types: [Type.MemberExpression, Type.ObjectPattern],

  node(node, context) {
    if (node.type === Type.MemberExpression)
      return check(node, node.object, keyName(node), context);
    for (const property of node.properties) {
      if (property.type === Type.Property) check(node, sourceOf(node), keyName(property), context);
    }
  },
});

/** What a pattern takes apart, or has as its default. */
function sourceOf({ parent }: ObjectPattern): Node | null {
  if (parent!.type === Type.VariableDeclarator) return parent!.init;
  const isAssigned =
    parent!.type === Type.AssignmentExpression || parent!.type === Type.AssignmentPattern;
  return isAssigned ? parent!.right : null;
}

function check(
  place: Node,
  owner: Node | null,
  key: string | undefined,
  context: Context<OptionsOf<"no-restricted-properties">>,
): void {
  if (key === undefined) return;
  const name = owner?.type === Type.Identifier ? owner.name : "";
  const ban = context.options.entries.find(
    ({ object = name, property = key, allowObjects, allowProperties }) =>
      object === name &&
      property === key &&
      !allowObjects?.includes(name) &&
      !allowProperties?.includes(key),
  );
  if (!ban) return;
  const subject = ban.object === undefined ? `The property "${key}"` : `"${name}.${key}"`;
  context.report(place, describeBan(subject, ban.message));
}
