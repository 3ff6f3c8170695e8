import { describe, expect, test } from "vitest";
import { minify } from "../../../../dist/engine.js";

const compressed = (code, options) => minify(code, { mangle: false, ...options }).code;

describe("each family of rewrites does its work, and can be switched off", () => {
  test.each([
    ["arrows", "x = (a) => { return a }; y = { b: b, c }", "x=a=>a,y={b,c};"],
    [
      "assignments",
      "function f(a) { a = a + g(); return [a, a] }",
      "function f(a){return[a+=g(),a]}",
    ],
    ["booleans", "x = [true, !!a ? b : c]", "x=[!0,a?b:c];"],
    ["cascade", "function f(a) { return a = g(), a.b(a) }", "function f(a){return(a=g()).b(a)}"],
    ["collapseVars", "function f() { var a = g(); return a.b }", "function f(){return g().b}"],
    [
      "comparisons",
      "function f(a) { return a === null || a === undefined }",
      "function f(a){return a==null}",
    ],
    ["conditionals", "if (a) b(); else c();", "a?b():c();"],
    ["deadCode", "function f() { throw a; g() }", "function f(){throw a}"],
    ["evaluate", "x = 60 * 60 + 'a'.length", "x=3601;"],
    [
      "hoistProps",
      "function f() { var o = { a: g(), b: h() }; return [o.b, o.a, o.a] }",
      "function f(){var o_a=g();return[h(),o_a,o_a]}",
    ],
    ["ifReturn", "function f(a) { if (a) return; g(); h() }", "function f(a){a||(g(),h())}"],
    ["joinVars", "var a = f(); var b = g();", "var a=f(),b=g();"],
    ["loops", "while (true) f();", "for(;;)f();"],
    [
      "mergeVars",
      "function f() { var a = g(); h(a, a); var b = g(); h(b, b) }",
      "function f(){var a=g();h(a,a),a=g(),h(a,a)}",
    ],
    [
      "negateIife",
      "(function () { for (var a in b) f(a, this) })();",
      "!function(){for(var a in b)f(a,this)}();",
    ],
    ["properties", "a['b'] = a['c-d']", 'a.b=a["c-d"];'],
    [
      "reduceVars",
      "function f() { var a = 1; return [a, g(), a] }",
      "function f(){return[1,g(),1]}",
    ],
    ["sequences", "f(); g();", "f(),g();"],
    ["sideEffects", "[f(), 1, /*#__PURE__*/ g(h())];", "f(),h();"],
    [
      "switches",
      "switch (a) { case 1: f(); break; case 2: g(); break; default: }",
      "switch(a){case 1:f();break;case 2:g()}",
    ],
    ["typeofs", "x = typeof a === 'undefined'", 'x=typeof a>"u";'],
    ["unused", "function f() { var a = g(); function h() {} }", "function f(){g()}"],
    [
      "varify",
      "function f() { var a = g(), b = g(); const c = g(); return () => [a, b, c] }",
      "function f(){var a=g(),b=g(),c=g();return()=>[a,b,c]}",
    ],
    ["inline", "x = function () { return g() + 1 }()", "x=g()+1;"],
  ])("%s", (family, code, expected) => {
    expect(compressed(code)).toBe(expected);
    expect(compressed(code, { compress: { [family]: false } })).not.toBe(expected);
  });
});

test.each([
  [
    "if (DEBUG) f(process.env.MODE); else g(process.env.MODE)",
    { define: { DEBUG: false, "process.env.MODE": "live" } },
    'g("live");',
  ],
  [
    "console.log(f()); console.error(1); debugger",
    { compress: { dropConsole: ["log"] } },
    "console.error(1);",
  ],
  [
    "Math.floor(f()); a.b",
    { compress: { pureFuncs: ["Math.floor"], pureGetters: true } },
    "f(),a;",
  ],
  ["x = [new Array(1, 2), String(a)]", { compress: { unsafe: true } }, 'x=[[1,2],""+a];'],
  ["var a = 1, b = 2; f(a)", { toplevel: true }, "f(1);"],
  ["var a = 1, b = 2; f(a)", {}, "var a=1,b=2;f(a);"],
  ["export const a = 1; const b = 2", {}, "export const a=1;"],
  [
    "function f() { g(); var a = h(); g(a, a); function g() { k(g) } }",
    { compress: { hoistFuns: true } },
    "function f(){function g(){k(g)}g();var a=h();g(a,a)}",
  ],
  ["x = a == 1", { compress: { constantsFirst: true } }, "x=1==a;"],
])("%j with %j", (code, options, expected) => expect(compressed(code, options)).toBe(expected));

test("warnings say what was dropped, and where", () => {
  const { warnings } = minify("function f() {\n  var unused = 1;\n  return; g();\n}", {
    filepath: "a.js",
  });
  expect(warnings).toMatchObject([
    { message: "Dropped the unused variable unused.", file: "a.js", line: 2, column: 7 },
    { message: "Dropped code that is never reached.", file: "a.js", line: 3, column: 11 },
  ]);
});

test("no syntax comes out that is newer than what went in", () => {
  const code =
    "function f(a, b) { a = a == null ? b : a; return { a: a, g: function () { return b } } }";
  expect(compressed(code)).not.toMatch(/\?\?|=>|\{a,|g\(\)/);
  expect(compressed(`${code} x = y ?? z`)).toContain("??");
});

describe("no closure is made on every turn of a loop", () => {
  const sum = "function sum(a) { for (var b = 0, c = 0; c < a; c++) b += c; return b }";

  test.each([
    ["in its body", "for (const a of list) g(sum(a))"],
    ["in its test", "while (sum(g())) h()"],
    ["in a function that it calls", "for (;;) step(); function step() { g(sum(h()), step) }"],
    ["in the callback of an array's method", "g(list.map((a) => sum(a) + 1))"],
    [
      "in such a callback that has a name",
      "g(list.map(step)); function step(a) { g(sum(a), step) }",
    ],
    ["in a callback that it makes", "for (const a of list) a.forEach((b) => g(sum(b)))"],
  ])("by a function that is called once, %s", (_, code) => {
    expect(compressed(`export {}; ${sum} ${code}`)).toContain("function sum(");
  });

  test("but a function moves to a call elsewhere, or if it vanishes there", () => {
    expect(compressed(`export {}; ${sum} g(sum(h()))`)).not.toContain("sum");
    expect(compressed("export {}; function f(a) { return a.b } for (;;) g(f(h()))")).not.toMatch(
      /function|=>/,
    );
  });
});

test("`const` becomes `let`, and `var` only where most are", () => {
  const code = "function f() { const a = g(); return () => [a, a] }";
  expect(compressed(code)).toBe("function f(){let a=g();return()=>[a,a]}");
});
