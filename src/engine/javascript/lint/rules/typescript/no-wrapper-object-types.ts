import { Type } from "../../../syntax/nodes.ts";
import { defineRule } from "../../rule.ts";
import { usesOfGlobalType } from "./global-types.ts";

export const noWrapperObjectTypes = defineRule({
  name: "@typescript-eslint/no-wrapper-object-types",
  why: 'The type with a capital also stands for a wrapper such as new String(""), which is truthy and equals nothing.',
  hint: "Write the type in lower case.",
  hasFixes: true,

  file(context) {
    for (const name of ["BigInt", "Boolean", "Number", "Object", "String", "Symbol"]) {
      for (const node of usesOfGlobalType(name, context)) {
        const text = name.toLowerCase();
        const fix =
          node.parent!.type === Type.TSTypeReference
            ? { start: node.start, end: node.end, text }
            : undefined;
        context.report(node, `"${name}" is used where "${text}" is meant.`, { fix });
      }
    }
  },
});
