import { Meaning } from "../../../scope/model.ts";
import { type Node, Type } from "../../../syntax/nodes.ts";
import { describeBan, HINT_FOR_BANNED, WHY_BANNED } from "../../analysis/bans.ts";
import { isInTypeQuery, keyName } from "../../analysis/nodes.ts";
import type { Context } from "../../context.ts";
import { defineRule } from "../../rule.ts";

export const noRestrictedGlobals = defineRule({
  name: "no-restricted-globals",
  why: WHY_BANNED,
  hint: HINT_FOR_BANNED,

  file(context) {
    const { entries } = context.options;
    const lists = entries.filter((entry) => typeof entry === "object" && "globals" in entry);
    const bans = entries.flatMap((entry) =>
      typeof entry === "object" && "globals" in entry ? entry.globals : [entry],
    );
    const advice = new Map(
      bans.map((ban) => (typeof ban === "string" ? [ban, undefined] : [ban.name, ban.message])),
    );
    const check = (place: Node, name: string | undefined) => {
      if (name === undefined || !advice.has(name)) return;
      context.report(place, describeBan(`The global "${name}"`, advice.get(name)));
    };

    for (const name of advice.keys()) for (const node of usesOf(name, context)) check(node, name);
    if (!lists[0]?.checkGlobalObject) return;
    for (const name of new Set([
      "globalThis",
      "self",
      "window",
      ...(lists[0].globalObjects ?? []),
    ])) {
      for (let node of usesOf(name, context)) {
        // `window.window.event` is `window.event`.
        for (
          let member = node.parent!;
          member.type === Type.MemberExpression && member.object === node;
          member = member.parent!
        ) {
          check(member.property, keyName(member));
          if (keyName(member) !== name) break;
          node = member;
        }
      }
    }
  },
});

/** Those that run: a type may name any global. */
function usesOf(name: string, context: Context): Node[] {
  return (context.global(name)?.references ?? [])
    .filter(
      ({ node, meaning }) =>
        meaning & Meaning.Value && node.type === Type.Identifier && !isInTypeQuery(node),
    )
    .map(({ node }) => node);
}
