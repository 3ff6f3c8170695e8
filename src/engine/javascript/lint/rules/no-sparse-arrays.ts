import { Type } from "../../syntax/nodes.ts";
import { findPunctuation, span } from "../analysis/text.ts";
import { defineRule } from "../rule.ts";

export const noSparseArrays = defineRule({
  name: "no-sparse-arrays",
  why: "A hole is easy to miss, and array methods skip it.",
  hint: "Remove the extra comma, or write undefined.",
  types: [Type.ArrayExpression],

  node(node, context) {
    if (!node.elements.includes(null)) return;
    let offset = node.start;
    for (const element of node.elements.slice(0, node.elements.lastIndexOf(null) + 1)) {
      const comma = findPunctuation(context.text, element?.end ?? offset, ",");
      if (element === null)
        context.report(span(comma, 1), "This comma leaves a hole in the array.");
      offset = comma + 1;
    }
  },
});
