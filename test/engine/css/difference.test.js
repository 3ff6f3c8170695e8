import fc from "fast-check";
import { expect, test } from "vitest";
import { format } from "../../../src/engine/format.ts";
import { refusalOf } from "../../support/prove.js";
import { randomSheet } from "./random-sheet.js";

test.each([
  ["css", "a .b{}", "a.b{}", "the selector"],
  ["css", "a :hover{}", "a:hover{}", "the selector"],
  ["css", ".A{}", ".a{}", "the selector"],
  ["css", "[a=b i]{}", '[a="b i"]{}', "the selector"],
  ["css", "a{b:1}", "a{b:2}", "the value of b"],
  ["css", "a{b:c d}", "a{b:cd}", "the value of b"],
  ["css", "a{b:C}", "a{b:c}", "the value of b"],
  ["css", "a{--B:c}", "a{--b:c}", "the value of --B"],
  ["css", "a{b:f(c)}", "a{b:f (c)}", "the value of b"],
  ["css", "a{b:'c d'}", "a{b:'c  d'}", "the value of b"],
  ["css", "a{b:url(c,d)}", "a{b:url(c, d)}", "the value of b"],
  ["css", "a{b:calc(1 + 2)}", "a{b:calc(1+2)}", "the value of b"],
  ["css", "a{b:var(--c,)}", "a{b:var(--c)}", "the value of b"],
  ["css", "a{b:c!important}", "a{b:c}", "the value of b"],
  ["css", "a{b:c;d:e}", "a{d:e;b:c}", "the value of b"],
  ["css", "a{}", "a{b:c}", "the number of statements"],
  ["css", "@media a{}", "@media b{}", "the at-rule"],
  ["css", "/* a */", "", "the comment"],
  ["css", "a{b:c/* d */}", "a{b:c/* e */}", "the comment"],
  ["css", "---\na: 1\n---\n", "---\na: 2\n---\n", "the front matter"],
  ["scss", "$a:1 -$b;", "$a:1 - $b;", "the value of $a"],
  ["scss", "$a:(1);", "$a:(1,);", "the value of $a"],
  ["scss", "$a:#{$b}c;", "$a:#{$b} c;", "the value of $a"],
  ["scss", "@-#{$A}-b c;", "@-#{$a}-b c;", "the at-rule"],
  ["less", '@a:~"b";', '@a:~ "b";', "the value of @a"],
  ["less", ".a(1;2);", ".a(1,2);", "the call"],
])("in %s, %j is not %j", (dialect, before, after, what) => {
  expect(refusalOf(before, after, `a.${dialect}`)).toBe(`${what} at line 1 would change`);
});

test.each([
  ["css", "a:HOVER>b{C:#FFF .50PX 'd'}", 'a:hover > b { c: #fff 0.5px "d"; }'],
  ["css", "[a=b]{}", '[a="b"]{}'],
  ["scss", "$a:(b:1)!global!default;", "$a: (b: 1,) !default !global;"],
  ["less", "a{b + : c}", "a{b+: c}"],
])("in %s, %j is %j", (dialect, before, after) => {
  expect(refusalOf(before, after, `a.${dialect}`)).toBeUndefined();
});

// Each of these means something else to a browser, Sass or Less once Prettier has formatted it.
test.each([
  ["css", "a > + b{}"],
  ["css", "@custom-selector :--a /* b */ c;"],
  ["css", "a{font:.8em/var(--b) c}"],
  ["scss", "$a:(b:(1 + 2));"],
  ["scss", "$a:1,;"],
  ["scss", "$a:'b'+#{$c};"],
  ["less", "@a:0 1px;"],
  ["less", "@a: @b +1;"],
  ["less", "@a: @b*-@c;"],
  ["less", "@a: /* b */ 1;"],
  ["js", "css`a:0.${b}s`"],
  ["js", `css\`a:\${${"b".repeat(40)}}(\${${"c".repeat(40)}})\``],
])("in %s, refuses what formatting makes of %j", (extension, text) => {
  const filepath = `a.${extension}`;
  const options = { embeddedLanguageFormatting: "auto" };
  const formatted = format(text, { filepath, ...options });
  expect(refusalOf(text, formatted, filepath, options)).toContain("at line 1 would change");
});

test("a change in a long value is reported on its own line", () => {
  const text = "$a: (\n  b: 1,\n  c: (1 + 2),\n  d: 3\n);\n";
  expect(refusalOf(text, format(text, { filepath: "a.scss" }), "a.scss")).toBe(
    "the value of $a at line 3 would change",
  );
});

test("the loss of any one letter is noticed", () => {
  const property = ({ text, filepath }, place) => {
    const formatted = format(text, { filepath });
    const letters = [...formatted.matchAll(/[a-z]/gi)];
    if (letters.length === 0) return;
    const { index } = letters[place % letters.length];
    const damaged = formatted.slice(0, index) + formatted.slice(index + 1);
    expect(refusalOf(text, damaged, filepath), damaged).toBeDefined();
  };
  fc.assert(fc.property(randomSheet, fc.nat(), property), { seed: 2, numRuns: 300 });
});
