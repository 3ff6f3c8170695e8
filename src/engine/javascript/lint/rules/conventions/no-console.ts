import { Type } from "../../../syntax/nodes.ts";
import { keyName } from "../../analysis/nodes.ts";
import { defineRule } from "../../rule.ts";

export const noConsole = defineRule({
  name: "no-console",
  why: "Output that was meant for debugging ends up in front of users.",
  hint: "Remove it, or use the project's logger.",

  file(context) {
    for (const { node } of context.global("console")?.references ?? []) {
      const member = node.parent!;
      if (member.type !== Type.MemberExpression || member.object !== node) continue;
      const method = keyName(member);
      if (method !== undefined && context.options.allow.includes(method)) continue;
      context.report(member, "The config does not allow this use of the console.");
    }
  },
});
