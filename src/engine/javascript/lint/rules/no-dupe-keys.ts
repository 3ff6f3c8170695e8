import { Type } from "../../syntax/nodes.ts";
import { MemberNames } from "../analysis/duplicate-members.ts";
import { keyName } from "../analysis/nodes.ts";
import { defineRule } from "../rule.ts";

export const noDupeKeys = defineRule({
  name: "no-dupe-keys",
  why: "The later property replaces the earlier one without a word.",
  hint: "Rename one of them, or delete the one that is not needed.",
  types: [Type.ObjectExpression],

  node({ properties }, context) {
    if (properties.length < 2) return;
    const names = new MemberNames();
    for (const property of properties) {
      if (property.type !== Type.Property) continue;
      const name = keyName(property);
      if (name === undefined) continue;
      // `__proto__: value` sets the prototype; any other spelling makes a property.
      const { kind, computed, shorthand, method } = property;
      const setsPrototype =
        name === "__proto__" && kind === "init" && !computed && !shorthand && !method;
      if (names.add(setsPrototype ? `\0${name}` : name, property)) {
        context.report(property.key, `This object already has a key "${name}".`);
      }
    }
  },
});
