import type { Languages } from "../config/languages.ts";
import { FORMAT_OPTION_RULES } from "../engine/text/options.ts";
import type { Flag, FlagTable } from "./command.ts";

const GROUP = "Format options, over those of any config:";

/** Prettier's options. `formatOptionsIn` picks their values out of a command's flags. */
export const FORMAT_FLAGS: FlagTable = Object.fromEntries(
  Object.entries(FORMAT_OPTION_RULES).map(([name, rule]): [string, Flag] => {
    const common = { describe: rule.description, group: GROUP };
    if (rule.type === "choice") return [name, { ...common, type: "string", choices: rule.choices }];
    return [name, { ...common, type: rule.type === "integer" ? "number" : "boolean" }];
  }),
);

export const CONFIG_FLAG = {
  type: "string",
  describe: "A jscheck config file to use in place of the nearest one",
} as const;

export const FORMATTER_FLAG = {
  type: "string",
  describe: "project gives the output of the project's own Prettier, with its plugins",
  choices: ["jscheck", "project"],
} as const;

export const LANGUAGES_FLAG = {
  type: "string",
  describe: "Also format these: all, or some of css,scss,less,markdown,yaml,graphql",
  repeatable: true,
} as const;

/** `--languages css,yaml --languages less` => `["css", "yaml", "less"]` */
export function readLanguages(lists: string[] | undefined): Languages | undefined {
  const names = lists?.flatMap((list) => list.match(/[^\s,]+/g) ?? []);
  return names?.includes("all") ? "all" : names;
}
