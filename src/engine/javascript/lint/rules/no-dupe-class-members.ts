import { type MethodDefinition, Type } from "../../syntax/nodes.ts";
import { MemberNames } from "../analysis/duplicate-members.ts";
import { keyName } from "../analysis/nodes.ts";
import { defineRule } from "../rule.ts";

export const noDupeClassMembers = defineRule({
  name: "no-dupe-class-members",
  why: "The later member replaces the earlier one without a word.",
  hint: "Rename one of them, or delete the one that is not needed.",
  types: [Type.ClassBody],

  node({ body }, context) {
    const statics = new MemberNames();
    const others = new MemberNames();
    for (const member of body) {
      if (member.type === Type.MethodDefinition) {
        // Without a body, it is one of TypeScript's overloads.
        if (member.value.type !== Type.FunctionExpression) continue;
      } else if (member.type !== Type.PropertyDefinition) continue;
      const { key } = member;
      const name = key.type === Type.PrivateIdentifier ? `#${key.name}` : keyName(member);
      if (name === undefined) continue;
      // The constructor is not a method named "constructor", and `#a` is not the key "#a".
      const isSpecial =
        key.type === Type.PrivateIdentifier || (member as MethodDefinition).kind === "constructor";
      if ((member.static ? statics : others).add(isSpecial ? `\0${name}` : name, member)) {
        context.report(key, `This class already has a member named "${name}".`);
      }
    }
  },
});
