import { Type } from "../../../syntax/nodes.ts";
import { matches } from "../../analysis/text.ts";
import { defineRule } from "../../rule.ts";

export const noEmptyObjectType = defineRule({
  name: "@typescript-eslint/no-empty-object-type",
  why: 'A type without members accepts every value but null and undefined, even 0 and "".',
  hint: 'Use "object" for any object, or "unknown" for any value.',
  types: [Type.TSInterfaceDeclaration, Type.TSTypeLiteral],

  node(node, context) {
    const { allowInterfaces, allowObjectTypes, allowWithName } = context.options;
    if (node.type === Type.TSTypeLiteral) {
      const parent = node.parent!;
      if (node.members.length > 0 || allowObjectTypes === "always") return;
      if (parent.type === Type.TSIntersectionType) return;
      if (parent.type === Type.TSTypeAliasDeclaration && matches(allowWithName, parent.id.name))
        return;
      return context.report(node, '"{}" does not mean an empty object.');
    }
    const { id, body, extends: bases } = node;
    if (body.body.length > 0 || bases.length > 1 || allowInterfaces === "always") return;
    if (matches(allowWithName, id.name)) return;
    if (bases.length === 0) context.report(id, `The interface "${id.name}" is empty.`);
    else if (allowInterfaces === "never") {
      context.report(id, `"${id.name}" adds nothing to the type that it extends.`, {
        hint: "Use that type, or an alias of it.",
      });
    }
  },
});
