import { Type } from "../../syntax/nodes.ts";
import { keyName, withoutChain } from "../analysis/nodes.ts";
import { defineRule } from "../rule.ts";

export const noPrototypeBuiltins = defineRule({
  name: "no-prototype-builtins",
  why: "An object may lack the method, or carry data of that name, and then the call throws.",
  hint: "Call it from Object.prototype, as in Object.prototype.isPrototypeOf.call(object, other).",
  types: [Type.CallExpression],

  node({ callee }, context) {
    const member = withoutChain(callee);
    if (member.type !== Type.MemberExpression) return;
    const name = keyName(member);
    if (name !== "hasOwnProperty" && name !== "isPrototypeOf" && name !== "propertyIsEnumerable")
      return;
    context.report(member.property, `${name} is called on the object itself.`, {
      hint: name === "hasOwnProperty" ? "Use Object.hasOwn(object, key)." : undefined,
    });
  },
});
