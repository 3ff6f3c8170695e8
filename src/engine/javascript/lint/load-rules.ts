import { type GroupName, GROUPS } from "./opt-in.ts";
import type { Rule } from "./rule.ts";
import { isTurnedOn, type LintSettings } from "./settings.ts";

const LOADERS: Record<GroupName, () => Promise<{ RULES: readonly Rule[] }>> = {
  conventions: () => import("./rules/conventions/index.ts"),
  restrictions: () => import("./rules/restrictions/index.ts"),
  selectors: () => import("./rules/selectors/index.ts"),
  typescript: () => import("./rules/typescript/index.ts"),
  reactHooks: () => import("./rules/react-hooks/index.ts"),
};

/** The groups in which `settings` turn a rule on. */
export async function loadOptInRules(settings: LintSettings): Promise<Rule[]> {
  if (settings.rules === undefined && settings.extends === undefined) return [];
  const wanted = (Object.keys(GROUPS) as GroupName[]).filter((group) =>
    GROUPS[group].some((name) => isTurnedOn(name, settings)),
  );
  const groups = await Promise.all(wanted.map((group) => LOADERS[group]()));
  return groups.flatMap(({ RULES }) => RULES);
}
