import { Type } from "../../syntax/nodes.ts";
import { contains } from "../analysis/text.ts";
import { areExclusive, type Backreference, type Group, pathTo } from "../../syntax/regex/model.ts";
import { defineRule } from "../rule.ts";

export const noUselessBackreference = defineRule({
  name: "no-useless-backreference",
  why: "A reference to a group that has captured nothing matches the empty string, so it checks nothing.",
  hint: "Move the reference after the group it is meant for, or remove it.",

  regex({ node, patternNode, source, pattern }, context) {
    if (
      pattern.error !== undefined ||
      (node !== patternNode && patternNode.type === Type.RegExpLiteral)
    )
      return;
    for (const reference of pattern.backreferences) {
      const { target } = reference;
      const groups = pattern.captures.filter(
        ({ name }, index) => target === name || target === index + 1,
      );
      const reasons = groups.map((group) => whyEmpty(reference, group));
      if (reasons.includes(undefined)) continue;
      const written = source.slice(reference.start, reference.end);
      context.report(node, `${written} is always empty, because its group ${reasons[0]}.`);
    }
  },
});

function whyEmpty(reference: Backreference, group: Group): string | undefined {
  if (contains(group, reference)) return "is still open";
  const toReference = pathTo(reference);
  const toGroup = pathTo(group);
  if (areExclusive(toReference, toGroup)) return "is in another alternative";

  const shared = toGroup.filter((step, depth) => step === toReference[depth]);
  // A lookbehind is matched from right to left.
  const isBackwards = shared.findLast((step) => step.group.looks)?.group.looks === "behind";
  if (isBackwards === group.start < reference.start) return "is matched after it";
  const isNegated = toGroup.slice(shared.length).some((step) => step.group.isNegated);
  return isNegated ? "is in a negative lookaround" : undefined;
}
