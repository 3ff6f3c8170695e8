import { expect, test } from "vitest";
import { minify } from "../../../../dist/engine.js";

const printed = (code, options) =>
  minify(code, { compress: false, mangle: false, ...options }).code;

test.each([
  ["x = [1000000, 0.5, 0.00001, 255, 1.50, 0xffffffffff]", "x=[1e6,.5,1e-5,255,1.5,0xffffffffff];"],
  ["x = ['\"', \"'\", '\\x41']", 'x=[\'"\',"\'","A"];'],
  ["x = a + +b - -c + d++ + e", "x=a+ +b- -c+d++ +e;"],
  [
    "x = (a, b); (function () {})(); ({}).a; new (f())(); (a?.b).c",
    "x=(a,b);(function(){})();({}).a;new(f());(a?.b).c;",
  ],
  ["for (var a = ('b' in c);;);", 'for(var a=("b"in c);;);'],
  ["x = 1..toString() + (a ?? b) ** (-c)", "x=1..toString()+(a??b)**-c;"],
  ["if (a) { if (b) c() } else d()", "if(a){if(b)c()}else d();"],
  ["x = '</script><!--'; y = a < !--b", 'x="<\\/script>\\x3c!--";y=a<! --b;'],
  [
    "#!/bin/node\n'use strict'; /*! kept */ /* gone */ f()",
    '#!/bin/node\n"use strict";/*! kept */f();',
  ],
  ["x = a / /b/ in c", "x=a/ /b/ in c;"],
])("%j is printed in the fewest bytes", (code, expected) => expect(printed(code)).toBe(expected));

test.each([
  [undefined, ["! a", " @license b"]],
  [false, []],
  ["all", ["! a", " @license b", " c"]],
  [/c$/, [" c"]],
  [({ line }) => line === 2, [" @license b"]],
])("comments: %s", (comments, kept) => {
  const code = printed("/*! a*/f();\n/* @license b*/g();\n/* c*/h()", { comments });
  expect([...code.matchAll(/\/\*(.*?)\*\//g)].map((match) => match[1])).toEqual(kept);
});

test.each([
  ["a.ts", "let a: number = 1"],
  ["a.js", "x = <a />"],
])("%s with %j is to be compiled first", (filepath, code) => {
  expect(() => minify(code, { filepath })).toThrow(/compile/i);
});
