import esquery from "esquery";
import type * as ESTree from "estree";
import { describeBan, HINT_FOR_BANNED, WHY_BANNED } from "../../analysis/bans.ts";
import { defineRule } from "../../rule.ts";
import { childKeysOf, visitAsEslint } from "./eslint-tree.ts";
import { Outline } from "./outline.ts";
import { parseSelector } from "./parse-selector.ts";

export const noRestrictedSyntax = defineRule({
  name: "no-restricted-syntax",
  why: WHY_BANNED,
  hint: HINT_FOR_BANNED,

  file(context) {
    const bans = context.options.entries.flatMap((entry) => {
      const { selector, message } =
        typeof entry === "string" ? { selector: entry, message: undefined } : entry;
      const parsed = parseSelector(selector);
      if (typeof parsed === "string") {
        // A config's selectors were checked when it was read.
        context.report({ start: 0, end: 0 }, parsed, {
          hint: "Mend the comment that sets the rule.",
        });
        return [];
      }
      return {
        parsed,
        types: typesMatching(parsed),
        message: message ?? describeBan(`"${selector}"`, undefined),
      };
    });
    const outline = new Outline(context.source);
    const searches = bans.filter(({ parsed, message }) => {
      const nodes = outline.findWithoutTree(parsed);
      for (const node of nodes ?? []) context.report(node, message);
      return nodes === undefined;
    });
    if (searches.length === 0) return;
    visitAsEslint(context.source, (node, ancestors) => {
      for (const { parsed, types, message } of searches) {
        if (types !== undefined && !types.has(node.type)) continue;
        const nearestFirst = ancestors.toReversed() as unknown as ESTree.Node[];
        const options = { fallback: childKeysOf as (node: ESTree.Node) => string[] };
        if (esquery.matches(node as unknown as ESTree.Node, parsed, nearestFirst, options))
          context.report(node, message);
      }
    });
  },
});

/** The only types of node that can match. Undefined if it may be any. */
function typesMatching(selector: esquery.Selector): Set<string> | undefined {
  switch (selector.type) {
    case "identifier":
      return new Set([selector.value]);
    case "compound":
      return selector.selectors.map(typesMatching).find(Boolean);
    case "matches": {
      const parts = selector.selectors.map(typesMatching);
      return parts.includes(undefined) ? undefined : new Set(parts.flatMap((part) => [...part!]));
    }
    case "child":
    case "descendant":
    case "sibling":
    case "adjacent":
      return typesMatching(selector.right);
    default:
      return undefined;
  }
}
