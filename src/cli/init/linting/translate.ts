/** From ESLint's settings for a file to ours. */
import { isDeepStrictEqual } from "node:util";
import environments from "globals";
import {
  defaultOptionsOf,
  isRuleName,
  type RuleName,
} from "../../../engine/javascript/lint/catalog.ts";
import { familyOf } from "../../../engine/javascript/lint/inline-rules.ts";
import { WORD_OPTIONS } from "../../../engine/javascript/lint/option-shapes.ts";
import { checkSelectors } from "../../../engine/javascript/lint/rules/selectors/parse-selector.ts";
import {
  isOff,
  readRuleSetting,
  type RuleSetting,
} from "../../../engine/javascript/lint/settings.ts";
import { SUCCESSORS } from "../../../engine/javascript/lint/successors.ts";
import { OptionError } from "../../../engine/option-rules.ts";
import { isRecord } from "../data-file.ts";
import type { Eslint, EslintSettings } from "./eslint.ts";

export type Access = "readonly" | "writable" | "off";

/** What ESLint does with a file, in our words. */
export interface Wish {
  /** Those that are on, without the options that have their default. */
  rules: Partial<Record<RuleName, RuleSetting>>;
  globals: Map<string, Access>;
  isPlatformGlobal: Eslint["isPlatformGlobal"];
  /** Rules that are on, and that we lack, or lack an option of. */
  lacking: string[];
}

const TS = "@typescript-eslint";

/** The formatter does their work, or they only tell other rules about JSX. */
const NEEDLESS = [
  "prettier/prettier",
  "no-extra-semi",
  `${TS}/no-extra-semi`,
  "no-mixed-spaces-and-tabs",
  "react/jsx-uses-react",
  "react/jsx-uses-vars",
];

export function translate(settings: EslintSettings, eslint: Eslint): Wish {
  const wish: Wish = {
    rules: {},
    globals: readGlobals(settings),
    isPlatformGlobal: eslint.isPlatformGlobal,
    lacking: [],
  };
  for (const [written, setting] of Object.entries(settings.rules)) {
    if (isOff(setting as RuleSetting) || NEEDLESS.includes(written)) continue;
    const [given, ...options] = [setting].flat();
    const level = given === 1 || given === "warn" ? "warn" : "error";
    const name = written.replace(/^(?:ts|typescript)\//, `${TS}/`);
    const hasOptions = options.some((value) => !isDeepStrictEqual(value, {}));

    if (isRuleName(name)) {
      const ours = [level, ...withoutDefaults(name, withOldDefaults(name, options, eslint))];
      if (isUsable(name, ours)) wish.rules[name] = readRuleSetting(name, ours, name);
      else wish.lacking.push(`${written} (with its options)`);
    } else if (SUCCESSORS.has(name) && !hasOptions) {
      for (const [successor, needed] of SUCCESSORS.get(name)!)
        wish.rules[successor] ??= needed ? [level, needed] : level;
    } else if (familyOf(name) !== "no-focused-tests") wish.lacking.push(written);
  }
  return wish;
}

/** ESLint 9 and typescript-eslint 8 changed a few defaults, and ours are theirs. */
function withOldDefaults(
  name: RuleName,
  options: unknown[],
  { version, pluginVersion }: Eslint,
): unknown[] {
  if (name.startsWith(TS) ? pluginVersion === 0 || pluginVersion > 7 : version > 8) return options;
  const [first, second] = options;
  switch (name) {
    case "no-unused-vars":
    case `${TS}/no-unused-vars`:
      return [
        {
          caughtErrors: "none",
          ...(typeof first === "string" ? { vars: first } : (first as object)),
        },
      ];
    case "no-constant-condition":
      return [{ checkLoops: true, ...(first as object) }];
    case "no-inner-declarations":
      return [first ?? "functions", { blockScopedFunctions: "disallow", ...(second as object) }];
    default:
      return options;
  }
}

/** ESLint fills in every default, which would bury what the team chose. */
function withoutDefaults(name: RuleName, options: unknown[]): unknown[] {
  const defaults = (defaultOptionsOf(name) ?? {}) as Record<string, unknown>;
  if ("entries" in defaults) return options;
  const isChosen = ([key, value]: [string, unknown]) => !isDeepStrictEqual(value, defaults[key]);
  const trimmed = options.map((value) =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).filter(isChosen)) : value,
  );
  const saysSomething = (value: unknown, index: number) =>
    isRecord(value)
      ? Object.keys(value).length > 0
      : isChosen([WORD_OPTIONS[name]?.[index] ?? "", value]);
  return trimmed.slice(0, trimmed.findLastIndex(saysSomething) + 1);
}

function isUsable(name: RuleName, setting: unknown[]): boolean {
  try {
    checkSelectors({ rules: { [name]: readRuleSetting(name, setting, name) } });
    return true;
  } catch (error) {
    if (error instanceof OptionError) return false;
    throw error;
  }
}

function readGlobals({ globals, environments: names }: EslintSettings): Map<string, Access> {
  const lists = names.map((name) => (environments as Record<string, object | undefined>)[name]);
  return new Map(
    Object.entries(Object.assign({}, ...lists, globals) as object).map(
      ([name, value]): [string, Access] => [
        name,
        value === "off"
          ? "off"
          : /^(?:true|write?able)$/.test(String(value))
            ? "writable"
            : "readonly",
      ],
    ),
  );
}
