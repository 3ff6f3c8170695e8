/** What `extends` may name. */
import { COVERED_BY_COMPILER, DEFAULT_SEVERITIES, OWN_RULES, type RuleName } from "./catalog.ts";
import { TYPESCRIPT_RECOMMENDED } from "./opt-in.ts";

type Level = "off" | "warn" | "error";
type Levels = Partial<Record<RuleName, Level>>;

interface RuleSet {
  everywhere: Levels;
  inJavaScript?: Levels;
  inTypeScript?: Levels;
}

function allAt(level: Level, names: readonly RuleName[]): Levels {
  return Object.fromEntries(names.map((name) => [name, level]));
}

const FROM_ESLINT = (Object.keys(DEFAULT_SEVERITIES) as RuleName[]).filter(
  (name) => !OWN_RULES.includes(name),
);

/** Where two name a rule, the earlier one here wins, in whatever order a config has them. */
const SETS = {
  typescript: {
    everywhere: { ...allAt("error", TYPESCRIPT_RECOMMENDED), "no-unused-vars": "off" },
    inTypeScript: allAt("error", ["no-var", "prefer-const", "prefer-rest-params", "prefer-spread"]),
  },
  "react-hooks": {
    everywhere: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "warn" },
  },
  recommended: {
    everywhere: allAt(
      "error",
      FROM_ESLINT.filter((name) => name !== "no-eval" && !COVERED_BY_COMPILER.has(name)),
    ),
    inJavaScript: allAt("error", [...COVERED_BY_COMPILER]),
  },
  none: { everywhere: allAt("off", FROM_ESLINT) },
} satisfies Record<string, RuleSet>;

export type SetName = keyof typeof SETS;

export const SET_NAMES = Object.keys(SETS) as SetName[];

/** Undefined if none of the sets has the rule. */
export function levelInSets(
  name: RuleName,
  sets: readonly SetName[],
  isTypeScript: boolean,
): Level | undefined {
  for (const setName of SET_NAMES) {
    if (!sets.includes(setName)) continue;
    const set: RuleSet = SETS[setName];
    const level =
      set.everywhere[name] ?? (isTypeScript ? set.inTypeScript : set.inJavaScript)?.[name];
    if (level) return level;
  }
  return undefined;
}
