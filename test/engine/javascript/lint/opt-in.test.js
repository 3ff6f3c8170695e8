import { describe, expect, test } from "vitest";
import { lint } from "../../../../dist/engine.js";
import { loadOptInRules } from "../../../../src/engine/javascript/lint/load-rules.ts";

const rulesOf = (code, options) => lint(code, options).map(({ rule }) => rule);
const TYPESCRIPT = { filepath: "a.ts", extends: ["typescript"] };
const UNUSED = "@typescript-eslint/no-unused-vars";

describe("with no setting", () => {
  const code = "export function f(_a, { b, ...c }) { let _d; try { f(c); } catch (_e) { f(); } }";

  test("names with an underscore and siblings of a rest element are not reported", () => {
    expect(rulesOf(code)).toEqual([]);
  });

  test("naming the rule brings back ESLint's defaults", () => {
    expect(rulesOf(code, { rules: { "no-unused-vars": "warn" } })).toHaveLength(3);
  });

  test("the globals of React Native, Deno and Bun are known", () => {
    expect(rulesOf("alert(__DEV__, Deno, Bun, Dino); __DEV__ = true;")).toEqual(["no-undef"]);
  });

  test("no opt-in rule runs, even if a comment asks for it", () => {
    const comment = '/* eslint no-var: "error", @typescript-eslint/no-explicit-any: 2 */';
    expect(rulesOf(`${comment} export var a: any;`, { filepath: "a.ts" })).toEqual([]);
  });

  test("a comment for the plugin's no-unused-vars sets ours", () => {
    expect(lint(`/* eslint ${UNUSED}: error */ let a;`)).toMatchObject([
      { rule: "no-unused-vars", severity: "error" },
    ]);
  });
});

test("a rule that is off is not loaded", async () => {
  const rules = { "no-var": "off", "no-restricted-syntax": [0, "A"], "no-empty": 2 };
  expect(await loadOptInRules({ extends: ["recommended"], rules })).toEqual([]);
});

describe("sets", () => {
  test("turn rules on at their plugin's levels, and the plugin's no-unused-vars replaces ours", () => {
    const code = "var a: any; export function B(c) { if (c) useEffect(() => c, []); }";
    const found = lint(code, { ...TYPESCRIPT, extends: ["typescript", "react-hooks"] });
    expect(found.map(({ rule, severity }) => `${severity} ${rule}`)).toEqual([
      "error no-var",
      `error ${UNUSED}`,
      "error @typescript-eslint/no-explicit-any",
      "error react-hooks/rules-of-hooks",
      "warning react-hooks/exhaustive-deps",
    ]);
  });

  test("leave var alone in JavaScript", () => {
    expect(rulesOf("export var a;", { extends: ["typescript"] })).toEqual([]);
  });

  test('"recommended" has errors only, and "none" leaves what the others turn on', () => {
    const code = "it.only(eval(a)); useA(); if (0) {}";
    expect(rulesOf(code, { extends: ["react-hooks", "none"] })).toEqual([
      "no-focused-tests",
      "react-hooks/rules-of-hooks",
    ]);
    const found = lint(code, { extends: ["none", "recommended"] });
    expect([found.length, found.every(({ severity }) => severity === "error")]).toEqual([5, true]);
    expect(rulesOf("a;", { filepath: "a.ts", extends: ["recommended"] })).toEqual([]);
  });

  test("give way to rules and to comments", () => {
    expect(rulesOf("let a;", { ...TYPESCRIPT, rules: { [UNUSED]: "off" } })).toEqual([]);
    expect(rulesOf("/* eslint no-var: off */ export var a;", TYPESCRIPT)).toEqual([]);
  });
});

test.each([
  "// eslint-disable-next-line @typescript-eslint/no-explicit-any",
  "// oxlint-disable-next-line no-explicit-any",
  "// oxlint-disable typescript/no-explicit-any",
  "/* oxlint-disable */",
  "/* eslint-disable */ /* oxlint-enable */",
])("%s hides a finding", (comment) => {
  expect(rulesOf("export let a: any;", TYPESCRIPT)).toHaveLength(1);
  expect(rulesOf(`${comment}\nexport let a: any;`, TYPESCRIPT)).toEqual([]);
});

test("a comment for a rule's predecessor hides its findings", () => {
  const code = 'export const a: {} | Function = require("a");';
  const comment =
    " // eslint-disable-line @typescript-eslint/ban-types, @typescript-eslint/no-var-requires";
  expect([code, code + comment].map((text) => rulesOf(text, TYPESCRIPT).length)).toEqual([3, 0]);
});

test("a ban's own message is shown", () => {
  const rules = { "no-restricted-imports": [2, { name: "a", message: "Use b." }] };
  expect(lint('import "a";', { rules })[0].message).toBe(
    'Importing "a" is not allowed here. Use b.',
  );
});

test.each([
  [{ extends: ["react"] }, 'extends[0] must be "typescript", "react-hooks", '],
  [{ rules: { "no-explicit-any": 2 } }, 'Did you mean "@typescript-eslint/no-explicit-any"?'],
  [{ rules: { eqeqeq: [2, "always", { null: "no" }] } }, "rules.eqeqeq[2].null must be"],
  [{ rules: { "no-restricted-properties": [2, {}] } }, 'needs "object" or "property"'],
  [{ rules: { "no-restricted-syntax": [2, "A["] } }, 'The selector "A["'],
])("%j is refused", (settings, message) => expect(() => lint("", settings)).toThrow(message));
