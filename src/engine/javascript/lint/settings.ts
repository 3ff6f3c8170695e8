/** What a config may say about lint, and how that is checked. It loads no rule. */
import {
  anyObject,
  either,
  exactly,
  fields,
  listOf,
  mapOf,
  OptionError,
  readOption,
  type Rule as Shape,
  texts,
} from "../../option-rules.ts";
import { nearestName } from "../../suggest.ts";
import { isRuleName, RULE_NAMES, type RuleName } from "./catalog.ts";
import { optionShapesOf } from "./option-shapes.ts";
import { levelInSets, SET_NAMES, type SetName } from "./sets.ts";

export type RuleLevel = "off" | "warn" | "error" | 0 | 1 | 2;

/** A level, or a level and the rule's options: `["warn", { args: "none" }]`. */
export type RuleSetting = RuleLevel | readonly [RuleLevel, ...unknown[]];

/** `true` and "writeable" mean "writable"; `false` and "readable" mean "readonly". */
export type GlobalSetting = "readonly" | "writable" | "off" | "readable" | "writeable" | boolean;

export interface LintSettings {
  /** Sets of rules to turn on. What `rules` says wins over them. */
  extends?: readonly SetName[];
  /** A rule that is left out keeps its default. */
  rules?: Readonly<Record<string, RuleSetting>>;
  /** More names that exist without being declared. Those in a list are read-only. */
  globals?: readonly string[] | Readonly<Record<string, GlobalSetting>>;
}

/** A config's `lint` object. */
export interface LintConfig extends LintSettings {
  /** Files that are formatted but not linted, as patterns of a .gitignore. */
  ignore?: readonly string[];
}

const level = exactly("off", "warn", "error", 0, 1, 2);

/** Throws an OptionError that names `path` unless `value` can set the rule. */
export function readRuleSetting(name: RuleName, value: unknown, path: string): RuleSetting {
  if (!Array.isArray(value)) return readOption(level, value, path) as RuleLevel;
  const first = readOption(level, value[0], `${path}[0]`) as RuleLevel;
  if (value.length === 1) return first;
  const { fixed, repeated } = optionShapesOf(name);
  const values = value.slice(1).map((item, index) => {
    const shape = fixed[index] ?? repeated;
    if (shape) return readOption(shape, item, `${path}[${index + 1}]`);
    const limit = ["no options", "its options as one value", "two values at most"][fixed.length];
    throw new OptionError(`The option ${path} has too many items: ${name} takes ${limit}.`);
  });
  return [first, ...values];
}

function ruleSchema(name: RuleName): object {
  const { fixed, repeated } = optionShapesOf(name);
  const items = [level, ...fixed].map(({ schema }) => schema);
  const rest = repeated ? { additionalItems: repeated.schema } : { maxItems: items.length };
  return { anyOf: [level.schema, { type: "array", items, minItems: 1, ...rest }] };
}

function unknownRule(name: string, path: string): OptionError {
  const bare = name.slice(name.lastIndexOf("/") + 1);
  const nearest =
    RULE_NAMES.find((known) => known === bare || known.endsWith(`/${bare}`)) ??
    nearestName(name, RULE_NAMES) ??
    nearestName(bare, RULE_NAMES);
  const advice = nearest ? `Did you mean "${nearest}"?` : "docs/lint.md lists the rules.";
  return new OptionError(
    `${path} names a rule that does not exist: ${JSON.stringify(name)}. ${advice}`,
  );
}

const rules: Shape = {
  ...anyObject,
  read: (value, path) =>
    Object.fromEntries(
      Object.entries(value as object).flatMap(([name, setting]) => {
        if (!isRuleName(name)) throw unknownRule(name, `The option ${path}`);
        return setting === undefined
          ? []
          : [[name, readRuleSetting(name, setting, `${path}.${name}`)]];
      }),
    ),
};

const globals = either(
  texts,
  mapOf(exactly("readonly", "writable", "off", "readable", "writeable", true, false)),
);

const SETTINGS = { extends: listOf(exactly(...SET_NAMES)), rules, globals };

/** Checks the options of `lint()`. The result is plain JSON. */
export function readLintSettings(value: unknown, path: string): LintSettings {
  return readOption(fields(SETTINGS), value, path) as LintSettings;
}

/** The same for a config's `lint` object, which is at `path`. */
export function readLintConfig(value: unknown, path: string): LintConfig {
  return readOption(fields({ ...SETTINGS, ignore: texts }), value, path) as LintConfig;
}

/** The JSON Schema of a config's `lint` object. */
export function lintSchema(): object {
  const properties = Object.fromEntries(RULE_NAMES.map((name) => [name, ruleSchema(name)]));
  const schema = { type: "object", properties, additionalProperties: false };
  return fields({ ...SETTINGS, rules: { ...rules, schema }, ignore: texts }).schema!;
}

/** `later` wins, and sets add up. A level alone keeps the options that `earlier` gave the rule. */
export function mergeLintSettings(earlier: LintSettings, later: LintSettings): LintSettings {
  const merged = { ...earlier.rules };
  for (const [name, setting] of Object.entries(later.rules ?? {})) {
    const [laterLevel, ...given] = partsOf(setting);
    const options = given.length > 0 ? given : partsOf(merged[name] ?? "off").slice(1);
    merged[name] = options.length === 0 ? laterLevel : [laterLevel, ...options];
  }
  const sets = new Set([...(earlier.extends ?? []), ...(later.extends ?? [])]);
  return {
    ...(sets.size > 0 && { extends: [...sets] }),
    rules: merged,
    globals: { ...globalsByName(earlier), ...globalsByName(later) },
  };
}

/** What `rules` or a set says about a rule. Undefined if it keeps its default. */
export function settingOf(
  name: RuleName,
  { rules, extends: sets }: LintSettings,
  isTypeScript = true,
): RuleSetting | undefined {
  return rules?.[name] ?? (sets && levelInSets(name, sets, isTypeScript));
}

/** Whether the settings ask for the rule, in TypeScript at least. */
export function isTurnedOn(name: RuleName, settings: LintSettings): boolean {
  return !isOff(settingOf(name, settings) ?? "off");
}

export function isOff(setting: RuleSetting): boolean {
  const [given] = partsOf(setting);
  return given === "off" || given === 0;
}

export function partsOf(setting: RuleSetting): readonly [RuleLevel, ...unknown[]] {
  return typeof setting === "object" ? setting : [setting];
}

export function globalsByName({ globals = {} }: LintSettings): Record<string, GlobalSetting> {
  if (!Array.isArray(globals)) return globals as Record<string, GlobalSetting>;
  return Object.fromEntries(globals.map((name: string) => [name, "readonly"]));
}
