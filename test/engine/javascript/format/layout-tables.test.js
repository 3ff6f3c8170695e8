/** What Prettier does with assignments, arguments and experimental ternaries. Both must agree. */
import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import { format } from "../../../../dist/engine.js";

const FORMATTERS = [prettier.format, format];

/** `table` has the inputs for each result, and `observe` finds the result of one with a formatter. */
function testTable(table, observe) {
  test.each(Object.entries(table))("%s", async (result, inputs) => {
    for (const formatter of FORMATTERS) {
      const run = (code, options) => formatter(code, { filepath: "a.ts", ...options });
      for (const input of inputs) expect(await observe(input, run), input).toBe(result);
    }
  });
}

describe("an argument in a chain of three calls", () => {
  // prettier-ignore
  const table = {
    "leaves it on one line": [
      "a", "this", "1n", "/abcde/g", "`${a.b}`", "[]", "[, a]", "{ a: 1 }", "f(a, b)", "f(g())",
      "f({ a })", "f(a, b)(c)", "new A(a, b)", "import(a)", "a?.b.c", "a[f(a, b)]", "this.#a", "!!a",
      "-1", "a++", "a!.b",
    ],
    "breaks it": [
      "/abcdef/", "/你好你/", "`${f(a)}`", "`a\nb`", "t`a`", "[...a]", "[f(a)]", "{ [a]: 1 }",
      "{ a() {} }", "f(a, b, c)", "f(g(a))", "f([a])", "import.meta", "a[b + c]", "typeof a",
      "a as T", "a + b", "() => 1",
    ],
  };
  testTable(table, async (argument, run) => {
    const output = await run(`wrapper.a(${argument}).b().c()`);
    return output.startsWith("wrapper.") ? "leaves it on one line" : "breaks it";
  });
});

describe("an argument after a callback", () => {
  // prettier-ignore
  const table = {
    "follows its brace": [
      "a.b", "/abcdefg/", "[]", "f(a)", "f(a, b).c", "a + b", "a || {}", "#a in b", "[] as T[][]",
      "a as T<U>[]", "a satisfies A.B",
    ],
    "gets its own line": [
      "[a]", "f(a, b)", "f(g(a))", "a + b + c", "a || f(a)", "f(a) as T", "a as T[][][]",
      "a as T<U, V>", "a as T<U[]>", "a as A | B", "a ? b : c", "void 0",
    ],
  };
  testTable(table, async (argument, run) => {
    const output = await run(`f(function () { a }, ${argument})`);
    return output.startsWith("f(function") ? "follows its brace" : "gets its own line";
  });
});

describe("an assignment with too little room", () => {
  // prettier-ignore
  const table = {
    "moves its value down": [
      "value = a.b.c.d", "value = a[b + c]", "value = a.b().c", "value = f(a)", "value = f(g())",
      "value = f<T>(-1)", "value = await !f(this)", "value = a + b + c", "value = a || f(a, b)",
      "value = a + b ? c : d", "value = (a, b)", "x = y = z = 1", "const [a, b] = f(a)",
      "const v: T<A, B> = f(a)",
      "type Value = A | B | C", "type T<A, B = C> = A | B", "type Value = A<B> extends C ? D : E",
      "x = {\nk: a + b + c }",
    ],
    "breaks inside its value": [
      "value = [a, b]", "value = f(a, b)", "value = f(a.b)", "value = f([])", "value = f(longerName)",
      "value = f<A | B>()", "value = new A(a)", "value = a && [b]", "value = a ? b : c",
      "value = require(a)", "const { a, b, ...c } = f(a, b)", "const v: T<A, B> = f(a, b)",
      "type Value = G<A, B>", "type Value = A extends B ? C : D", "x = {\nabcd: f(a) }",
      "const v: T<A, T<B>> = f(a)",
    ],
    "breaks its left side": [
      "const { a: q, b, c } = f(a, b)", "const { a = 1, b, c } = a + b", "const { a, b } = () => 1",
      "type T<A, B = C> = Name",
    ],
    "stays too long": ["value = 12345", "value = true", "value = `text`", 'x = {\nabcd: "text" }'],
  };
  testTable(table, async (code, run) => {
    const roomy = (await run(code)).split("\n");
    const row = roomy.findIndex((line) => !line.endsWith("{"));
    const line = (await run(code, { printWidth: roomy[row].length - 1 })).split("\n")[row];
    if (line === roomy[row]) return "stays too long";
    if (/[=:]$/.test(line)) return "moves its value down";
    return / = |^ +\w+: /.test(line) ? "breaks inside its value" : "breaks its left side";
  });
});

describe("experimentalTernaries", () => {
  const LONG = "n".repeat(80);

  describe("a long alternate", () => {
    // prettier-ignore
    const table = {
      "goes in parentheses": [
        "a ? 1", "!a.b ? null", "a === !b ? -1", "f(a, b, c, d) ? g()", "a?.b ? `t`",
        "a ? exactlyTwentyLetters",
      ],
      "goes below": [
        "a.b.c ? 1", "a + b + c ? 1", "a?.b() ? 1", "a ? b.c", "a ? []", "a ? f(b)",
        "a ? exactlyTwentyLetters1",
      ],
    };
    testTable(table, async (start, run) => {
      const output = await run(`${start} : ${LONG}`, { experimentalTernaries: true });
      return output.includes(" : (\n") ? "goes in parentheses" : "goes below";
    });
  });

  // Each is given as it comes out at that width, with ⏎ for a line break.
  // prettier-ignore
  test.each([
    [40, "isReady(a, b) ?⏎  yes(ccc, ddd)⏎: no(eee, fff);"],
    [18, "(⏎  aaaaaa &&⏎  bbbbbbb⏎) ?⏎  1⏎: no(⏎    eeeeee,⏎    ffffff,⏎  );"],
    [24, "aaaaaa && bbbbbbb ? 1⏎: no(eeeeee, ffffff);"],
    [40, "const v =⏎  ready ? 1 : no(eeeeee, ffffff);"],
    [80, "const v =⏎  a ? b⏎  : c ? d⏎  : e;"],
    [80, "a ?⏎  b ? c⏎  : d⏎: e;"],
    [80, "a ?⏎  b.c ?⏎    c⏎  : d⏎: e;"],
    [80, "(⏎  aaaaa ? bbbbb : ccccc⏎) ?⏎  yes(c, d)⏎: no(eee, fff);"],
    [40, "function f() {⏎  return isReady(a, b) ?⏎      yes(ccc, ddd)⏎    : no(eee, fff);⏎}"],
    [80, "function f() {⏎  return (⏎    a ? b⏎    : c ? d⏎    : e⏎  );⏎}"],
    [40, "(isReady(a, b) ?⏎  yes(ccc, ddd)⏎: no(eee, fff)⏎).prop;"],
    [40, "x = (⏎  isReady(a, b) ?⏎    yes(ccc, ddd)⏎  : no(eee, fff)).prop;"],
    [80, "<a>⏎  {aaa ?⏎    <B />⏎  : ccc ?⏎    <D />⏎  : <E />}⏎</a>;"],
    [40, "<a>⏎  {isReady(a, b) ? null : (⏎    <Cccccc>d</Cccccc>⏎  )}⏎</a>;"],
    [18, "<a>⏎  {ready ?⏎    1⏎  : no(⏎      eeeeeee,⏎      fff,⏎    )⏎  }⏎</a>;"],
    [40, "type V =⏎  Aaaaa extends Bbbbb<C, D> ? Yes<C, D>⏎  : No<Eeee, Ffff>;"],
    [24, "type V =⏎  Aaaaa extends (⏎    Bbbbb<C, D>⏎  ) ?⏎    Yes<C, D>⏎  : No<Eeee, Ffff>;"],
    [30, "type V =⏎  (⏎    Aaaa extends Bbbb ?⏎      Cccc⏎    : Dddd⏎  ) extends E ?⏎    F⏎  : G;"],
    [30, "type V =⏎  E extends (⏎    Aaaa extends Bbbb ?⏎      Cccc⏎    : Dddd⏎  ) ?⏎    F⏎  : G;"],
    [80, "x =⏎  t ? 1⏎    // why⏎  : no(2);"],
    [80, "x = t ?⏎    /* a⏎b */ yes(1)⏎  : no(2);"],
    [20, "x =⏎    t ?⏎        yes(1)⏎    :   no(2222222);", { tabWidth: 4 }],
    [80, "x =⏎\ta ? b⏎\t: c ? d⏎\t: e;", { useTabs: true }],
    [20, "x =⏎\tt ?⏎\t\tyes(1)⏎\t:\tno(2222222);", { useTabs: true }],
  ])("%i: %s", async (printWidth, shown, style) => {
    const expected = `${shown.replaceAll("⏎", "\n")}\n`;
    const options = { filepath: "a.tsx", printWidth, ...style };
    // The usual layout of conditionals leaves no trace of this one.
    const input = await format(expected, { ...options, printWidth: 200 });
    for (const formatter of FORMATTERS) {
      expect(await formatter(input, { ...options, experimentalTernaries: true })).toBe(expected);
    }
  });
});
