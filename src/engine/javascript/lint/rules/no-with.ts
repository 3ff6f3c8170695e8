import { Type } from "../../syntax/nodes.ts";
import { defineRule } from "../rule.ts";

export const noWith = defineRule({
  name: "no-with",
  why: "Inside it, nobody can tell a variable from a property, and strict code forbids it.",
  hint: "Name the object, or destructure what you need from it.",
  types: [Type.WithStatement],

  node(node, context) {
    context.report(node, '"with" turns an object\'s properties into variables.');
  },
});
