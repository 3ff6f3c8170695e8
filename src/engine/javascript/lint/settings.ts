/** What a config may say about lint, and how that is checked. It loads no rule. */
import {
  anyObject,
  either,
  exactly,
  fields,
  flag,
  mapOf,
  OptionError,
  readOption,
  type Rule as Shape,
  text,
  texts,
} from "../../option-rules.ts";
import { nearestName } from "../../suggest.ts";
import { DEFAULT_OPTIONS, isRuleName, RULE_NAMES, type RuleName } from "./catalog.ts";

export type RuleLevel = "off" | "warn" | "error" | 0 | 1 | 2;

/** A level, or a level and the rule's options: `["warn", { args: "none" }]`. */
export type RuleSetting = RuleLevel | readonly [RuleLevel, ...unknown[]];

/** `true` and "writeable" mean "writable"; `false` and "readable" mean "readonly". */
export type GlobalSetting = "readonly" | "writable" | "off" | "readable" | "writeable" | boolean;

export interface LintSettings {
  /** A rule that is left out keeps its default. */
  rules?: Readonly<Record<string, RuleSetting>>;
  /** More names that exist without being declared. Those in a list are read-only. */
  globals?: readonly string[] | Readonly<Record<string, GlobalSetting>>;
}

const level = exactly("off", "warn", "error", 0, 1, 2);

const patternSource: Shape = {
  ...text,
  read(value, path) {
    try {
      new RegExp(value as string, "u");
    } catch (error) {
      throw new OptionError(`The option ${path} cannot be used. ${(error as Error).message}.`);
    }
    return value;
  },
};

const CHOICES: Readonly<Record<string, Shape>> = {
  mode: exactly("except-parens", "always"),
  checkLoops: exactly("all", "allExceptWhileTrue", "none", true, false),
  vars: exactly("all", "local"),
  args: exactly("all", "after-used", "none"),
  caughtErrors: exactly("all", "none"),
};

/** The option that a bare word sets, as in `["error", "always"]`. */
export const WORD_OPTIONS: Partial<Record<RuleName, string>> = {
  "no-cond-assign": "mode",
  "no-unused-vars": "vars",
};

export function defaultOptionsOf(name: RuleName): object | undefined {
  return (DEFAULT_OPTIONS as Partial<Record<RuleName, object>>)[name];
}

function optionsShape(name: RuleName): Shape | undefined {
  const defaults = defaultOptionsOf(name);
  if (defaults === undefined) return undefined;
  const shapes = Object.entries(defaults).map(([key, value]): [string, Shape] => [
    key,
    CHOICES[key] ?? (Array.isArray(value) ? texts : value === "" ? patternSource : flag),
  ]);
  const object = fields(Object.fromEntries(shapes));
  const word = WORD_OPTIONS[name];
  return word === undefined ? object : either(CHOICES[word], object);
}

/** Throws an OptionError that names `path` unless `value` can set the rule. */
export function readRuleSetting(name: RuleName, value: unknown, path: string): RuleSetting {
  if (!Array.isArray(value)) return readOption(level, value, path) as RuleLevel;
  const first = readOption(level, value[0], `${path}[0]`) as RuleLevel;
  if (value.length === 1) return first;
  const options = optionsShape(name);
  if (options === undefined || value.length > 2) {
    const limit = options === undefined ? "no options" : "its options as one value";
    throw new OptionError(`The option ${path} has too many items: ${name} takes ${limit}.`);
  }
  return [first, readOption(options, value[1], `${path}[1]`)];
}

function ruleSchema(name: RuleName): object {
  const items = [level.schema, optionsShape(name)?.schema].filter(Boolean);
  return { anyOf: [level.schema, { type: "array", items, minItems: 1, maxItems: items.length }] };
}

function unknownRule(name: string, path: string): OptionError {
  const nearest = nearestName(name.slice(name.lastIndexOf("/") + 1), RULE_NAMES);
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

/** Checks a config's `lint` object, which is at `path`. The result is plain JSON. */
export function readLintSettings(value: unknown, path: string): LintSettings {
  return readOption(fields({ rules, globals }), value, path) as LintSettings;
}

/** The JSON Schema of a config's `lint` object. */
export function lintSchema(): object {
  const properties = Object.fromEntries(RULE_NAMES.map((name) => [name, ruleSchema(name)]));
  const schema = { type: "object", properties, additionalProperties: false };
  return fields({ rules: { ...rules, schema }, globals }).schema!;
}

/** `later` wins. A level alone keeps the options that `earlier` gave the rule. */
export function mergeLintSettings(earlier: LintSettings, later: LintSettings): LintSettings {
  const merged = { ...earlier.rules };
  for (const [name, setting] of Object.entries(later.rules ?? {})) {
    const [laterLevel, options = partsOf(merged[name] ?? "off")[1]] = partsOf(setting);
    merged[name] = options === undefined ? laterLevel : [laterLevel, options];
  }
  return { rules: merged, globals: { ...globalsByName(earlier), ...globalsByName(later) } };
}

export function partsOf(setting: RuleSetting): readonly [RuleLevel, ...unknown[]] {
  return typeof setting === "object" ? setting : [setting];
}

export function globalsByName({ globals = {} }: LintSettings): Record<string, GlobalSetting> {
  if (!Array.isArray(globals)) return globals as Record<string, GlobalSetting>;
  return Object.fromEntries(globals.map((name: string) => [name, "readonly"]));
}
