/** Prettier's options for our languages. It loads no printer, so configs can import it cheaply. */
import { withDefaults } from "../defaults.ts";
import { described, exactly, flag, readOption, type Rule, wholeNumber } from "../option-rules.ts";

const PARSERS = [
  "babel",
  "babel-flow",
  "flow",
  "acorn",
  "espree",
  "meriyah",
  "typescript",
  "babel-ts",
  "json",
  "jsonc",
  "json5",
  "json-stringify",
  "css",
  "scss",
  "less",
  "markdown",
  "yaml",
  "graphql",
] as const;

export type ParserName = (typeof PARSERS)[number];

export interface FormatOptions {
  printWidth: number;
  tabWidth: number;
  useTabs: boolean;
  semi: boolean;
  singleQuote: boolean;
  jsxSingleQuote: boolean;
  quoteProps: "as-needed" | "consistent" | "preserve";
  trailingComma: "all" | "es5" | "none";
  bracketSpacing: boolean;
  bracketSameLine: boolean;
  jsxBracketSameLine: boolean;
  objectWrap: "preserve" | "collapse";
  arrowParens: "always" | "avoid";
  singleAttributePerLine: boolean;
  experimentalTernaries: boolean;
  experimentalOperatorPosition: "start" | "end";
  proseWrap: "preserve" | "always" | "never";
  /** Undefined is "auto" for fences and front matter, and leaves templates to `languages`. */
  embeddedLanguageFormatting: "auto" | "off" | undefined;
  endOfLine: "lf" | "crlf" | "cr" | "auto";
  requirePragma: boolean;
  insertPragma: boolean;
  checkIgnorePragma: boolean;
  rangeStart: number;
  rangeEnd: number;
  /** Undefined leaves the choice to the file's name. */
  parser: ParserName | undefined;
}

/** With what it takes to make a flag or a form's field for the option. */
export type FormatOptionRule = Rule & { readonly description: string } & (
    | { readonly type: "boolean" | "integer" }
    | { readonly type: "choice"; readonly choices: readonly string[] }
  );

export const DEFAULT_FORMAT_OPTIONS: Readonly<FormatOptions> = {
  printWidth: 80,
  tabWidth: 2,
  useTabs: false,
  semi: true,
  singleQuote: false,
  jsxSingleQuote: false,
  quoteProps: "as-needed",
  trailingComma: "all",
  bracketSpacing: true,
  bracketSameLine: false,
  jsxBracketSameLine: false,
  objectWrap: "preserve",
  arrowParens: "always",
  singleAttributePerLine: false,
  experimentalTernaries: false,
  experimentalOperatorPosition: "end",
  proseWrap: "preserve",
  embeddedLanguageFormatting: undefined,
  endOfLine: "lf",
  requirePragma: false,
  insertPragma: false,
  checkIgnorePragma: false,
  rangeStart: 0,
  rangeEnd: Infinity,
  parser: undefined,
};

function toggle(description: string): FormatOptionRule {
  return { ...described(flag, description), type: "boolean", description };
}

function integer(description: string, maximum?: number): FormatOptionRule {
  return { ...described(wholeNumber(0, maximum), description), type: "integer", description };
}

function choice(description: string, choices: readonly string[]): FormatOptionRule {
  return { ...described(exactly(...choices), description), type: "choice", description, choices };
}

/** What each option accepts. Validation, flags and the config schema follow from it. */
export const FORMAT_OPTION_RULES: Readonly<Record<keyof FormatOptions, FormatOptionRule>> = {
  printWidth: integer("Columns that a line should fit in"),
  tabWidth: integer("Columns in one level of indentation", 10_000),
  useTabs: toggle("Indent with tabs"),
  semi: toggle("End statements with a semicolon"),
  singleQuote: toggle("Prefer single quotes in strings"),
  jsxSingleQuote: toggle("Prefer single quotes in JSX attributes"),
  quoteProps: choice("When property names get quotes", ["as-needed", "consistent", "preserve"]),
  trailingComma: choice("Which multi-line lists end with a comma", ["all", "es5", "none"]),
  bracketSpacing: toggle("Pad the braces of a one-line object with spaces"),
  bracketSameLine: toggle("Keep the > of a multi-line JSX tag after its last attribute"),
  jsxBracketSameLine: toggle("The older name of bracketSameLine"),
  objectWrap: choice("Whether an object written on several lines stays so", [
    "preserve",
    "collapse",
  ]),
  arrowParens: choice("Parentheses around an arrow function's only parameter", ["always", "avoid"]),
  singleAttributePerLine: toggle("Give each JSX attribute its own line"),
  experimentalTernaries: toggle("Put the ? of a long conditional right after its test"),
  experimentalOperatorPosition: choice("Which end of a wrapped line takes the binary operator", [
    "start",
    "end",
  ]),
  proseWrap: choice("Whether prose is wrapped at the print width", ["preserve", "always", "never"]),
  embeddedLanguageFormatting: choice("Format code in fences, front matter and templates", [
    "auto",
    "off",
  ]),
  endOfLine: choice("Line endings; auto follows the file's first", ["lf", "crlf", "cr", "auto"]),
  requirePragma: toggle("Format only files whose first comment has @format or @prettier"),
  insertPragma: toggle("Add @format to the first comment of each formatted file"),
  checkIgnorePragma: toggle("Skip files whose first comment has @noformat or @noprettier"),
  rangeStart: integer("Offset at which formatting starts"),
  rangeEnd: integer("Offset at which formatting ends"),
  parser: choice("Read files as this Prettier parser would, whatever their names", PARSERS),
};

/** Options that a Prettier config may hold and that have no bearing on what we print. */
export const IRRELEVANT_PRETTIER_OPTIONS: readonly string[] = [
  "cursorOffset",
  "htmlWhitespaceSensitivity",
  "vueIndentScriptAndStyle",
];

/** Fills in the defaults and leaves out unknown keys. Throws a TypeError for an invalid value. */
export function resolveFormatOptions(given: Partial<FormatOptions>): FormatOptions {
  const options = withDefaults<FormatOptions>(DEFAULT_FORMAT_OPTIONS);
  for (const [name, rule] of Object.entries(FORMAT_OPTION_RULES)) {
    const value = given[name as keyof FormatOptions];
    if (value !== undefined) Object.assign(options, { [name]: readOption(rule, value, name) });
  }
  return options;
}
