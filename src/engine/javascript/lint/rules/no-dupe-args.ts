import { isFunction } from "../../syntax/kinds.ts";
import { bracketsAround } from "../analysis/text.ts";
import { defineRule } from "../rule.ts";

export const noDupeArgs = defineRule({
  name: "no-dupe-args",
  why: "The later parameter hides the earlier one, and strict code forbids it.",
  hint: "Rename one of them.",

  binding({ kind, name, declarations }, context) {
    if (kind !== "parameter" || declarations[1]?.kind !== "parameter") return;
    const { owner } = declarations[0];
    if (!isFunction(owner)) return;
    const list = bracketsAround(
      context.text,
      owner.typeParameters?.end ?? owner.start,
      owner.params,
      "()",
    );
    context.report(list, `Two parameters are named "${name}".`);
  },
});
