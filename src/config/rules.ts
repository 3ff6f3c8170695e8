/** What our config may hold. */
import { FORMAT_OPTION_RULES } from "../engine/text/options.ts";
import { readLintConfig } from "../engine/javascript/lint/settings.ts";
import {
  anyObject,
  described,
  either,
  fields,
  flag,
  listOf,
  type Rule,
  text,
  texts,
} from "../engine/option-rules.ts";
import { COMMANDS_SCHEMA, readCommands } from "./commands.ts";
import { LANGUAGES_RULE } from "./languages.ts";
import { MINIFY_ENTRY } from "./minify.ts";

export const FORMATTER_RULE: Rule = {
  expected: '"jscheck" or "project"',
  accepts: (value) => value === "jscheck" || value === "project",
  schema: { enum: ["jscheck", "project"] },
};

/** Checks a config, and holds its JSON Schema. That of `lint` is slow to make, and no run needs it. */
export function configRule(lintSchema = anyObject.schema): Rule {
  const globs = either(text, texts);
  const perFile = {
    format: described(
      either(flag, fields(FORMAT_OPTION_RULES)),
      "Prettier's options, over those of a Prettier config. false turns formatting off.",
    ),
    formatter: described(
      FORMATTER_RULE,
      '"project" gives the output of the project\'s own Prettier, with its plugins.',
    ),
    lint: described(
      either(flag, { ...anyObject, schema: lintSchema, read: readLintConfig }),
      "Rules, sets of rules, global names and files not to lint. false turns linting off.",
    ),
  };
  const override = fields({ files: globs, excludeFiles: globs, ...perFile }, ["files"]);
  return fields({
    $schema: text,
    ignore: described(texts, "Files to skip, in the syntax of .gitignore."),
    languages: described(LANGUAGES_RULE, "What to format beside JavaScript, TypeScript and JSON."),
    ...perFile,
    minify: described(listOf(MINIFY_ENTRY), "Files to minify, where to, and their size budgets."),
    commands: described(
      { ...anyObject, schema: COMMANDS_SCHEMA, read: readCommands },
      "Other tools to run on the selected files, by glob.",
    ),
    overrides: described(listOf(override), "Settings for some files only. Later entries win."),
  });
}
