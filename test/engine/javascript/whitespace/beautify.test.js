import { describe, expect, test } from "vitest";
import { beautify } from "../../../../src/engine/javascript/whitespace/beautify.ts";

/** Each row is the input, then the lines of the output. A second run must change nothing. */
function expectLayouts(rows, options) {
  test.each(Object.entries(rows))("%s", (_, [input, ...lines]) => {
    const expected = `${lines.join("\n")}\n`;
    expect(beautify(input, options)).toBe(expected);
    expect(beautify(expected, options)).toBe(expected);
  });
}

// prettier-ignore
describe("statements", () => expectLayouts({
  "a line each, and no semicolon added": ["function sq(n){return n*n}let y=sq(3);",
    "function sq(n) {", "  return n * n", "}", "let y = sq(3);"],
  "bodies without braces": ["if(a)b();else if(c)for(;;)d();else e();f()",
    "if (a)", "  b();", "else if (c)", "  for (;;)", "    d();", "else", "  e();", "f()"],
  "an else lines up with its own if": ["if(a)if(b)c();else d();else e()",
    "if (a)", "  if (b)", "    c();", "  else", "    d();", "else", "  e()"],
  "an else after a nested block": ["if(a)while(b){c}else{d}",
    "if (a)", "  while (b) {", "    c", "  }", "else {", "  d", "}"],
  "do-while, also without its semicolon": ["do{a}while(b)do c();while(d);while(e);",
    "do {", "  a", "} while (b)", "do", "  c();", "while (d);", "while (e);"],
  "cases": ["switch(a){case b?1:2:case 3:c();break;case 4:{d}default:e}",
    "switch (a) {", "  case b ? 1 : 2:", "  case 3:", "    c();", "    break;",
    "  case 4: {", "    d", "  }", "  default:", "    e", "}"],
  "try": ["try{a}catch{b}finally{c}",
    "try {", "  a", "} catch {", "  b", "} finally {", "  c", "}"],
  "a label": ["a:for(const{b,c}of d)continue a", "a: for (const { b, c } of d)", "  continue a"],
  "a class": ["class A extends B{static{a}static b=1;#c;async*d(){}get[e](){}}f()",
    "class A extends B {", "  static {", "    a", "  }", "  static b = 1;", "  #c;",
    "  async *d() {}", "  get [e]() {}", "}", "f()"],
  "modules": ['import a,{b as c}from"d";import*as e from"f";export{a};export default function(){}g()',
    'import a, { b as c } from "d";', 'import * as e from "f";', "export { a };",
    "export default function () {}", "g()"],
}));

// prettier-ignore
describe("expressions", () => expectLayouts({
  "operators": ["a=-b*c++ + ++d>=!e?f?.[0]??g:typeof(h)",
    "a = -b * c++ + ++d >= !e ? f?.[0] ?? g : typeof (h)"],
  "objects": ["f({a:1,b(){},...c,d:{}})", "f({", "  a: 1,", "  b() {},", "  ...c,", "  d: {}", "})"],
  "patterns stay on their line": ["f=async({a,b:{c}})=>d;({e}=g)",
    "f = async ({ a, b: { c } }) => d;", "({ e } = g)"],
  "keywords as property names": ["a.if(b).return/2", "a.if(b).return / 2"],
  "signs that must not fuse": ["- -a;1 .toFixed()", "- -a;", "1 .toFixed()"],
  "a long list wraps": [`f(${"a".repeat(100)},b,c)`, `f(${"a".repeat(100)},`, "  b, c)"],
  "the author's line breaks stay": ["a\n.b(()=>{c})\n\n\n\nd",
    "a", "  .b(() => {", "    c", "  })", "", "d"],
}));

// prettier-ignore
describe("a slash", () => expectLayouts({
  "after a condition starts a regex": ["if(a)/b+c/.test(d)", "if (a)", "  /b+c/.test(d)"],
  "after a call divides": ["f(a)/b+c/d", "f(a) / b + c / d"],
  "after a block starts a regex": ["function f(){}/a+b/g", "function f() {}", "/a+b/g"],
  "after a function expression divides": ["a=function(){}/b+c/d", "a = function () {} / b + c / d"],
  "after a postfix operator divides": ["a++/b+c/d", "a++ / b + c / d"],
  "after a non-null mark divides": ["a!/b+c/d", "a! / b + c / d"],
  "in a class does not end the regex": ["a=/[/'+]/,b", "a = /[/'+]/, b"],
}));

// prettier-ignore
describe("what holds whitespace as content", () => expectLayouts({
  "strings and templates": ["a='b  ;{'+c`d\n  ${ e+`}${f}` }`", "a = 'b  ;{' + c`d", "  ${ e+`}${f}` }`"],
  "JSX": ["a=<b c='{'>  it's {d&&<e/>} // f</b>,g", "a = <b c='{'>  it's {d&&<e/>} // f</b>, g"],
  "JSX with a stray >": ["a=<b>1>0  </b>", "a = <b>1>0  </b>"],
  "comments": ["{a;// b  c\n/*  d\n e */f}", "{", "  a; // b  c", "  /*  d", " e */ f", "}"],
  "an annotation stays with its call": ["a;/*#__PURE__*/b()", "a;", "/*#__PURE__*/ b()"],
}));

// prettier-ignore
describe("TypeScript", () => expectLayouts({
  "annotations": ["let a:Map<B,C[]>=f<D>(e as F),g=<H,>(i?:H):H=>i",
    "let a: Map<B, C[]> = f<D>(e as F), g = <H,>(i?: H): H => i"],
  "a cast is not JSX": ["a=<any>b;c=d>e", "a = <any>b;", "c = d > e"],
  "declarations": ["interface A<B>extends C{d?:E;f():void}enum G{H=1}type I=J extends K?{l:1}:M",
    "interface A<B> extends C {", "  d?: E;", "  f(): void", "}", "enum G {", "  H = 1", "}",
    "type I = J extends K ? { l: 1 } : M"],
  "decorators": ["@a(b)class C{@d\ne=1}", "@a(b) class C {", "  @d", "  e = 1", "}"],
}));

// prettier-ignore
describe("fragments", () => expectLayouts({
  "JSON": ['{"a":[1,2]}', "{", '  "a": [1, 2]', "}"],
  "methods without a class": ["a(){b}c(){}", "a() {", "  b", "}", "c() {}"],
  "the end of a block": ["a}else{b", "a", "} else {", "  b"],
  "a statement after the end of a block": ["a}function b(){}", "a", "}", "function b() {}"],
  "a missing parenthesis": ["{f(a;b}", "{", "  f(a;", "  b", "}"],
  "an open string": ["a='b+c\nd=e", "a = 'b+c", "d = e"],
}));

describe("options", () => {
  const block = "if(a){b}else{c={d:1}}";
  test("indent", () => {
    expect(beautify("{a}", { indent: 0 })).toBe("{\na\n}\n");
    expect(beautify("{a}", { indent: 8 })).toBe("{\n        a\n}\n");
    expect(beautify("{{a}}", { useTabs: true })).toBe("{\n\t{\n\t\ta\n\t}\n}\n");
  });

  test("braceOnOwnLine moves the braces of blocks, not of objects", () => {
    expect(beautify(block, { braceOnOwnLine: true })).toBe(
      "if (a)\n{\n  b\n}\nelse\n{\n  c = {\n    d: 1\n  }\n}\n",
    );
  });

  test.each([
    ["newlineBeforeLineComment", "a;//b\nc", "a;\n//b\nc\n"],
    ["newlineBeforeBlockComment", "a=/*b*/c", "a =\n  /*b*/ c\n"],
    ["newlineAfterBlockComment", "a;/*b*/c", "a;\n/*b*/\nc\n"],
  ])("%s", (option, input, output) => {
    expect(beautify(input, { [option]: true })).toBe(output);
    expect(beautify(input)).not.toBe(output);
  });

  test.each(["return /*a*/ b", "a /*b*/++", "(a) /*b*/ => c", "async /*a*/ function b() {}"])(
    "no comment option breaks the line in %s",
    (input) => {
      const options = { newlineBeforeBlockComment: true, newlineAfterBlockComment: true };
      expect(beautify(input, options)).toBe(`${input}\n`);
    },
  );

  test("a wrong option is an error", () => {
    expect(() => beautify("", { indent: 9 })).toThrow("from 0 to 8");
    expect(() => beautify("", { useTab: true })).toThrow('Did you mean "useTabs"?');
    expect(() => beautify("", { useTabs: "yes" })).toThrow("true or false");
  });
});

test("CRLF input gives CRLF output", () => {
  expect(beautify("a\r\n{b}")).toBe("a\r\n{\r\n  b\r\n}\r\n");
});

test("an open template or comment gets nothing appended", () => {
  expect(beautify("a=`b ${c+d")).toBe("a = `b ${c+d");
  expect(beautify("a=/* b")).toBe("a = /* b");
});

test("blank input gives no output", () => {
  expect(beautify(" \n")).toBe("");
});
