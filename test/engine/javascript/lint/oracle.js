/** ESLint, set up to know what jscheck knows with no config. */
import { readFileSync } from "node:fs";
import javascript from "@eslint/js";
import { Linter } from "eslint";
import globals from "globals";

const ENVIRONMENTS = "browser node worker serviceworker sharedWorker jest vitest mocha jasmine";

/** The rules that both tools have. */
export const SHARED_RULES = [...Object.keys(javascript.configs.recommended.rules), "no-eval"];

/** A name is writable if any environment says so. */
const entries = ENVIRONMENTS.split(" ").flatMap((name) => Object.entries(globals[name]));
const KNOWN_GLOBALS = Object.fromEntries([
  ...entries,
  ...entries.filter(([, isWritable]) => isWritable),
]);

const linter = new Linter();

/** What typescript-eslint puts in place of ESLint's parser and rules. */
export async function loadTypeScriptConfig() {
  const { default: typescript } = await import("typescript-eslint");
  const turnedOff = Object.entries(typescript.configs.eslintRecommended.rules).filter(
    ([, level]) => level === "off",
  );
  return {
    plugins: { "@typescript-eslint": typescript.plugin },
    languageOptions: { parser: typescript.parser },
    rules: {
      ...Object.fromEntries(turnedOff),
      "no-unused-vars": "off",
      "@typescript-eslint/no-unused-vars": "error",
    },
  };
}

/** Both plugins with no rule on. They load slowly. */
export async function loadPlugins() {
  const { plugins } = await loadTypeScriptConfig();
  return { ...plugins, "react-hooks": (await import("eslint-plugin-react-hooks")).default };
}

/** Null for code that does not parse. Without `rules`, all the shared ones run. */
export function runEslint(code, { filepath = "a.js", sourceType, rules, config = {} }) {
  const parserOptions = { ecmaFeatures: { jsx: !/\.[cm]?ts$/.test(filepath) } };
  const base = {
    files: ["**/*.*"],
    languageOptions: { sourceType, parserOptions, globals: KNOWN_GLOBALS },
    rules: rules ?? Object.fromEntries(SHARED_RULES.map((name) => [name, "error"])),
  };
  const messages = linter.verify(code, [base, config].flat(), filepath);
  if (messages.some(({ fatal }) => fatal)) return null;
  return messages
    .filter(({ ruleId, message }) => ruleId && !message.startsWith("Definition for rule"))
    .map(({ ruleId: rule, messageId, line, column, endLine, endColumn, fix }) => {
      const edit = fix && { start: fix.range[0], end: fix.range[1], text: fix.text };
      return { rule, messageId, line, column, endLine, endColumn, fix: edit };
    });
}

/** The findings of typescript-eslint's `no-unused-vars`, as our default rule has them. */
export function asDefaultRules(findings) {
  return (
    findings
      // To that rule, `typeof schema` in a type is a use of `schema`.
      .filter(({ messageId }) => messageId !== "usedOnlyAsType")
      .map((found) => ({ ...found, rule: found.rule.replace("@typescript-eslint/", "") }))
  );
}

export function placeOf({ rule, line, column, endLine, endColumn }) {
  return `${line}:${column}-${endLine}:${endColumn} ${rule}`;
}

/**
 * Reads cases/NAME.txt. A line such as `# no-empty {"allowEmptyCatch":true}` opens a group, with
 * a file name such as `a.tsx` before the options if the usual one will not do. Each line below it is a program, in which ⏎ is a line break and ‹a0› the character U+00A0. After
 * `≠2` comes a program on which we differ from ESLint on purpose (docs/lint.md), with two findings.
 */
export function readCases(name) {
  const text = readFileSync(new URL(`cases/${name}.txt`, import.meta.url), "utf8");
  return text
    .split(/^# /m)
    .slice(1)
    .map((group) => {
      const [title, ...lines] = group.trimEnd().split(/\r?\n/);
      const [, rule, filepath, options] = /^(\S+) ?(a\.\S+)? ?(.*)/.exec(title);
      const setting = ["error", ...JSON.parse(`[${options}]`)];
      return { title, rule, filepath, setting, programs: lines.map(readProgram) };
    });
}

function readProgram(line) {
  const [, ownCount, text] = /^(?:≠(\d+) )?(.*)/s.exec(line);
  return { code: decode(text), ownCount: ownCount && Number(ownCount) };
}

function decode(line) {
  return line
    .replaceAll("⏎", "\n")
    .replace(/‹(\w+)›/g, (_, code) => String.fromCodePoint(parseInt(code, 16)));
}
