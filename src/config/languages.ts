/** Which files are checked beside scripts and plain JSON. All of them are opt-in. */
import { frameworkOf } from "../engine/javascript/lint/components/framework.ts";
import { either, type Rule, texts } from "../engine/option-rules.ts";
import { fileTypeNamed, languageOfParser } from "../engine/languages.ts";

export type Languages = "all" | string[];

const CHECKED_BY_DEFAULT = /\.(?:[cm]?[jt]s|[jt]sx|jsonc?)$/i;

/** A tool writes these, and would undo our work or be confused by it. */
const GENERATED =
  /^(?:pnpm-lock\.yaml|shrinkwrap\.yaml|package-lock\.json|npm-shrinkwrap\.json|conda-lock\.ya?ml|(?:glide|pixi)\.lock|.*\.min\.css)$/i;

export function isCheckedByDefault(name: string): boolean {
  return CHECKED_BY_DEFAULT.test(name);
}

export function isGeneratedName(name: string): boolean {
  return GENERATED.test(name);
}

/** Prettier's other names for a language count too: "yml" => "yaml", "CSS" => "css" */
export function languageNamed(name: string): string {
  const lower = name.toLowerCase();
  return fileTypeNamed(lower)?.language ?? languageOfParser(lower);
}

export function isTurnedOn(languages: Languages | undefined, language: string): boolean {
  if (languages === "all" || languages === undefined) return languages === "all";
  return languages.some(
    (name) => name === language || name === "all" || languageNamed(name) === language,
  );
}

/** Its scripts are linted whether or not there is a Prettier to format it. */
export function isLintedComponent(name: string, languages: Languages | undefined): boolean {
  const framework = languages && frameworkOf(name);
  return framework !== undefined && isTurnedOn(languages, framework);
}

const all: Rule = {
  expected: '"all"',
  accepts: (value) => value === "all",
  schema: { const: "all" },
};

/** A name that we do not know may be that of a Prettier plugin's language. */
export const LANGUAGES_RULE: Rule = either(all, {
  ...texts,
  expected: 'a list such as ["css", "markdown"]',
  read: (names) => ((names as string[]).includes("all") ? "all" : names),
});
