/** Prettier's options for our languages. It loads no printer, so configs can import it cheaply. */
import { withDefaults } from "../defaults.ts";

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

export type FormatOptionRule = { readonly description: string } & (
  | { readonly type: "boolean" }
  /** A whole number from 0 up. Without a maximum, Infinity too. */
  | { readonly type: "integer"; readonly maximum?: number }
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

const toggle = (description: string): FormatOptionRule => ({ type: "boolean", description });
const integer = (description: string, maximum?: number): FormatOptionRule => ({
  type: "integer",
  description,
  maximum,
});
const choice = (description: string, choices: readonly string[]): FormatOptionRule => ({
  type: "choice",
  description,
  choices,
});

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

/** What `value` should have been, as in "true or false". Undefined when it is valid. */
export function describeExpectedValue(rule: FormatOptionRule, value: unknown): string | undefined {
  switch (rule.type) {
    case "boolean":
      return typeof value === "boolean" ? undefined : "true or false";
    case "integer": {
      const { maximum = Infinity } = rule;
      const isWhole = typeof value === "number" && value >= 0 && Math.floor(value) === value;
      if (isWhole && value <= maximum) return undefined;
      return `a whole number, 0 or more${rule.maximum ? ` and at most ${maximum}` : ""}`;
    }
    case "choice":
      return typeof value === "string" && rule.choices.includes(value)
        ? undefined
        : `one of ${rule.choices.map((name) => `"${name}"`).join(", ")}`;
  }
}

/** Fills in the defaults and leaves out unknown keys. Throws a TypeError for an invalid value. */
export function resolveFormatOptions(given: Partial<FormatOptions>): FormatOptions {
  const options = withDefaults<FormatOptions>(DEFAULT_FORMAT_OPTIONS);
  for (const [name, rule] of Object.entries(FORMAT_OPTION_RULES)) {
    const value = given[name as keyof FormatOptions];
    if (value === undefined) continue;
    const expected = describeExpectedValue(rule, value);
    if (expected !== undefined) {
      const shown = typeof value === "number" ? value : JSON.stringify(value);
      throw new TypeError(`The option ${name} must be ${expected}, not ${shown}.`);
    }
    Object.assign(options, { [name]: value });
  }
  return options;
}
