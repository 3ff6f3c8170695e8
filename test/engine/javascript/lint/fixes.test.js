import { describe, expect, test } from "vitest";
import { lint } from "../../../../dist/engine.js";
import { fixSource } from "../../../../src/engine/javascript/lint/fix.ts";
import { loadOptInRules } from "../../../../src/engine/javascript/lint/load-rules.ts";
import { parseSource } from "../../../../src/engine/javascript/syntax/parse.ts";

/** A pair is a program before and after. A program alone is reported, and must stay as it is. */
function expectFixes(rule, options, filepath, rows) {
  const settings = { rules: { [rule]: ["error", ...options] } };
  describe(`${rule} ${JSON.stringify(options)} in ${filepath}`, () => {
    test.each(rows.map((row) => [row].flat()))("%s", async (before, after) => {
      const source = parseSource(before, { filepath, tolerant: true });
      const result = fixSource(source, settings, () => true, {
        optIn: await loadOptInRules(settings),
      });
      const squeeze = (text) => text.replace(/ +/g, " ").trim();
      expect(squeeze(result)).toBe(squeeze(after ?? before));
      expect(lint(result, { filepath, ...settings }).some((found) => found.rule === rule)).toBe(
        after === undefined,
      );
    });
  });
}

const toLet = (code) => [code, code.replace("var", "let")];

expectFixes("no-var", [], "a.mjs", [
  toLet("var a = 1, { b } = a; f(() => b);"),
  toLet("var f = () => f();"),
  toLet("for (var i = 0; i < 2; i++) f(i);"),
  toLet("for (var a of b) f(a);"),
  toLet("var a = 1; function f() { return a; } f();"),
  "f(); var a = 1; function f() { return g(); } function g() { return a; }",
  "var a = 1; export function f() { return a; }",
  "export var a = 1;",
  "f(a); var a;",
  "var a = a || 1;",
  "var { a = b, b } = c;",
  "{ var a = 1; } f(a);",
  "var a = 1; var a = 2;",
  "function f(a) { var a; }",
  "if (a) var b = 1;",
  "switch (a) { case 1: var b = 1; case 2: f(b); }",
  "for (var i = 0; i < 2; i++) f(() => i);",
  "for (var a of a);",
  "while (b) { var a; f(a); a = 1; }",
  "while (b) { var a = f(() => a); }",
  "try {} catch (a) { var a = 1; }",
  "function f() { eval('a'); var a; }",
]);
expectFixes("no-var", [], "a.js", [
  "var a = 1;",
  "function f() { var a; { function a() {} } return a; }",
  "function f() { var let = 1; }",
  "function f() { var arguments; return arguments; }",
]);

expectFixes("prefer-const", [], "a.mjs", [
  ["let a = 1, [b] = c; for (let d of e);", "const a = 1, [b] = c; for (const d of e);"],
  "let a = 1, b = 2; b++;",
  "let a; a = 1;",
  "let a = 1; eval('a = 2');",
]);
expectFixes("prefer-const", [], "a.js", ["let anotherScriptMayAssign = 1;"]);

expectFixes("eqeqeq", [], "a.js", [
  ["typeof a == 'b'; 1 != 2;", "typeof a === 'b'; 1 !== 2;"],
  "a == b",
  "a == null",
  "typeof a == b",
  "1 == '1'",
]);

expectFixes("curly", [], "a.js", [
  ["if (a) b; else if (c) d\nelse e // f", "if (a) {b;} else if (c) {d}\nelse {e} // f"],
  ["if (a) for (;;) if (b) c; else d;", "if (a) {for (;;) {if (b) {c;} else {d;}}}"],
]);
expectFixes("curly", ["multi"], "a.js", [
  ["if (a) { b } else{c}\n[d]", "if (a) b; else c;\n[d]"],
  ["do{ a // b\n} while (c)", "do a; // b\n while (c)"],
  ["if (a) { for (;;) { b; c } } else d", "if (a) for (;;) { b; c } else d"],
]);

expectFixes("no-array-constructor", [], "a.js", [
  ["a = [new Array, Array(), new Array(1, (2))];", "a = [[], [], [1, (2)]];"],
  "a = Array(...b)",
  "a = Array(1, ...b)",
  "a\nArray(1, 2).forEach(f)",
]);

const TYPE_IMPORTS = "@typescript-eslint/consistent-type-imports";
const USES = "\nlet x: A | B = c;";

expectFixes(TYPE_IMPORTS, [], "a.ts", [
  [
    `import { A, c } from "m";${USES}`,
    `import type { A } from "m";\nimport { c } from "m";${USES}`,
  ],
  [
    `import A, { Z as B, c, type D } from "m"${USES}`,
    `import type A from "m"\nimport type { Z as B } from "m"\nimport { c, type D } from "m"${USES}`,
  ],
  [
    `import c from "m"; import { A, type B } from "m";${USES}`,
    `import c from "m"; import type { A, B } from "m";${USES}`,
  ],
  // Under verbatimModuleSyntax this loads the module, and `import type` would not.
  `import { A } from "m";${USES}`,
  `import A, { /* why */ c } from "m";${USES}`,
]);
expectFixes(TYPE_IMPORTS, [{ fixStyle: "inline-type-imports" }], "a.ts", [
  [`import { A, B } from "m";${USES}`, `import { type A, type B } from "m";${USES}`],
  `import A from "m";${USES}`,
]);
expectFixes(TYPE_IMPORTS, [{ prefer: "no-type-imports" }], "a.ts", ['import type A from "m";']);

expectFixes(
  "@typescript-eslint/no-unused-vars",
  [{ enableAutofixRemoval: { imports: true } }],
  "a.ts",
  [['import a, { b, c } from "m"; b();', 'import { b } from "m"; b();'], 'import a from "m";'],
);
expectFixes("@typescript-eslint/no-explicit-any", [], "a.ts", ["let a: any;"]);
expectFixes("@typescript-eslint/no-explicit-any", [{ fixToUnknown: true }], "a.ts", [
  ["let a: any[];", "let a: unknown[];"],
  "let a: keyof any;",
]);
expectFixes("@typescript-eslint/no-extra-non-null-assertion", [], "a.ts", [
  ["a!!!.b!?.c", "a!.b?.c"],
]);
expectFixes("@typescript-eslint/no-wrapper-object-types", [], "a.ts", [
  ["let a: String | BigInt;", "let a: string | bigint;"],
  "interface A extends Object {}",
]);
expectFixes("@typescript-eslint/prefer-as-const", [], "a.ts", [
  ["a = [1 as 1, <'b'>'b', 'c'as'c'];", "a = [1 as const, <const>'b', 'c'as const];"],
  "let a: 1 = 1;",
]);
expectFixes("@typescript-eslint/prefer-namespace-keyword", [], "a.ts", [
  ["declare module A { module B {} }", "declare namespace A { namespace B {} }"],
]);
expectFixes("react-hooks/exhaustive-deps", [], "a.js", [
  "function A(b) { useEffect(() => b, []); }",
]);
