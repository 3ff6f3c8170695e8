import { Type } from "../../syntax/nodes.ts";
import { defineRule } from "../rule.ts";

export const noOctal = defineRule({
  name: "no-octal",
  why: "A leading zero can make a number octal: 010 is 8. Strict code forbids it.",
  hint: "Write 0o10 for an octal number, or remove the zero.",
  types: [Type.NumericLiteral],

  node(node, context) {
    const raw = node.raw!;
    if (raw.length > 1 && raw[0] === "0" && raw[1] >= "0" && raw[1] <= "9") {
      context.report(node, `${raw} starts with a zero, and means ${node.value}.`);
    }
  },
});
