import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lint } from "../../../../dist/engine.js";
import { DEFAULT_SEVERITIES } from "../../../../src/engine/javascript/lint/catalog.ts";
import { OPT_IN_NAMES } from "../../../../src/engine/javascript/lint/opt-in.ts";
import { createFolder } from "../../../support/project.js";
import {
  asDefaultRules,
  loadPlugins,
  loadTypeScriptConfig,
  placeOf,
  readCases,
  runEslint,
  SHARED_RULES,
} from "./oracle.js";

const JAVASCRIPT_CASES = [
  "directives",
  "expressions",
  "flow",
  "text",
  "variables",
  "usage",
  "constants",
].flatMap(readCases);
const OPT_IN_CASES = [
  "conventions",
  "restrictions",
  "typescript-eslint",
  "hook-calls",
  "hook-dependencies",
].flatMap(readCases);
const rulesOf = (code, options) => lint(code, options).map(({ rule }) => rule);

function expectEslints({ rule, setting, programs }, filepath, config) {
  const typescript = /tsx?$/.test(filepath);
  const placesIn = (findings) =>
    [...new Set(findings.filter((found) => found.rule === rule).map(placeOf))].sort();
  const name = typescript && rule === "no-unused-vars" ? `@typescript-eslint/${rule}` : rule;
  const oracle = { rules: { [name]: setting }, config: { ...config, rules: {} } };

  for (const { code, ownCount } of programs) {
    const isModule = typescript || /\b(import|export)\b/.test(code);
    const shared = { filepath, sourceType: isModule ? "module" : "script" };
    const ours = placesIn(
      lint(code, { ...shared, rules: { [rule]: setting, "valid-syntax": "off" } }),
    );
    if (ownCount !== undefined) {
      expect.soft(ours, code).toHaveLength(ownCount);
      continue;
    }
    const found = runEslint(code, { ...shared, ...oracle });
    expect.soft(ours, code).toEqual(placesIn(name === rule ? found : asDefaultRules(found)));
  }
}

describe("findings are at the same places as ESLint's", () => {
  test.each(JAVASCRIPT_CASES)("$title", (group) => expectEslints(group, "a.js"));

  test.each(readCases("typescript"))("$title, in TypeScript", async (group) => {
    expectEslints(group, "a.ts", await loadTypeScriptConfig());
  });

  test.each(OPT_IN_CASES)("$title", async (group) => {
    const filepath = group.filepath ?? (group.rule.startsWith("@") ? "a.ts" : "a.js");
    const parser = filepath === "a.js" ? {} : await loadTypeScriptConfig();
    expectEslints(group, filepath, { ...parser, plugins: await loadPlugins() });
  });

  test("for every rule that both have", () => {
    const covered = new Set([...JAVASCRIPT_CASES, ...OPT_IN_CASES].map(({ rule }) => rule));
    expect([...SHARED_RULES, ...OPT_IN_NAMES].filter((rule) => !covered.has(rule))).toEqual([]);
  });
});

describe("the rules that ESLint lacks", () => {
  test.each([
    ["it.only('a', () => {})", ["no-focused-tests"]],
    ["test.concurrent.only.each([1])('a', () => {})", ["no-focused-tests"]],
    ["import test from 'ava'; test.only('a', () => {})", ["no-focused-tests"]],
    ["fit('a', () => {})", ["no-focused-tests"]],
    ["fit(640, 480)", []],
    ["const it = { only() {} }; it.only()", []],
    ["<<<<<<< HEAD\nalert(1)\n=======\nalert(2)\n>>>>>>> topic\n", ["no-conflict-markers"]],
    ["break;", ["valid-syntax"]],
  ])("%j", (code, expected) => expect(rulesOf(code)).toEqual(expected));
});

test("names that only JSX or types use are used", () => {
  const code = "import A from 'a'; import { B } from 'b'; export const c = (d: B) => <A d={d} />;";
  expect(rulesOf(code, { filepath: "a.tsx" })).toEqual([]);
});

test("jscheck-disable works as eslint-disable does, and passes over unknown rules", () => {
  const code = "// jscheck-disable-next-line react/x, no-debugger\ndebugger;\ndebugger;";
  expect(lint(code)).toMatchObject([
    { rule: "no-debugger", severity: "error", line: 3, column: 1 },
  ]);
});

test("an unknown rule in the settings is an error that suggests the right one", () => {
  expect(() => lint("", { rules: { "no-debuger": "off" } })).toThrow('"no-debugger"');
});

test("--write makes the safe fixes only, and then formats", () => {
  const folder = createFolder({
    "a.js": "export function f(a){unused:while(!!a)debugger;return /a   b/.test(a)||/a  b/}",
  });
  expect(folder.jscheck(["--write"]).status).toBe(1);
  expect(folder.read("a.js")).toBe(
    "export function f(a) {\n  while (a) debugger;\n  return /a {3}b/.test(a) || /a  b/;\n}\n",
  );
});

test("the docs list every rule with its default", () => {
  const page = readFileSync(new URL("../../../../docs/lint.md", import.meta.url), "utf8");
  const rows = [...page.matchAll(/^\| `([a-z-]+)` +\| (error|warning) /gm)];
  expect(Object.fromEntries(rows.map((row) => row.slice(1)))).toEqual(DEFAULT_SEVERITIES);

  const [, core, plugin] = page.split(/^## Opt-in rules|^These have the prefix/m);
  const namesIn = (text) => text.match(/(?<=^\| `)[\w/-]+/gm);
  const listed = [...namesIn(core), ...namesIn(plugin).map((name) => `@typescript-eslint/${name}`)];
  expect(listed.sort()).toEqual([...OPT_IN_NAMES].sort());
});
