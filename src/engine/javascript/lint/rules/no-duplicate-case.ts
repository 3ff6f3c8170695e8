import { Type } from "../../syntax/nodes.ts";
import { fingerprint } from "../analysis/fingerprint.ts";
import { defineRule } from "../rule.ts";

export const noDuplicateCase = defineRule({
  name: "no-duplicate-case",
  why: "The earlier case always matches first, so this label is never chosen.",
  hint: "Correct the value, or delete the case.",
  types: [Type.SwitchStatement],

  node({ cases }, context) {
    const seen = new Set<string>();
    for (const clause of cases) {
      if (clause.test === null) continue;
      const key = fingerprint(clause.test);
      if (seen.has(key)) context.report(clause, "An earlier case has the same value.");
      seen.add(key);
    }
  },
});
