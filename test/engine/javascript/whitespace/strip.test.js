import { describe, expect, test } from "vitest";
import { stripWhitespace } from "../../../../src/engine/javascript/whitespace/strip.ts";

function expectStripped(rows, options) {
  test.each(rows)("%j => %j", (input, output) => {
    expect(stripWhitespace(input, options)).toBe(output);
  });
}

function expectUnchanged(inputs, options) {
  test.each(inputs)("%j stays", (input) => expect(stripWhitespace(input, options)).toBe(input));
}

describe("spaces", () => {
  expectStripped([
    ["let a = typeof b + 'c  d' ;", "let a=typeof b+'c  d';"],
    ["return [ a ] in { }", "return[a]in{}"],
    ["a /* b */ in /* c */ d", "a in d"],
    ["a = <b c = 'd'> e </b> ;", "a=<b c = 'd'> e </b>;"],
  ]);
  expectUnchanged(["a+ +b- -c", "1 .a", "1. in a", "/a/ in b", "a/ /b/", "a< !--b", "a! =b"]);
});

describe("line breaks", () => {
  expectStripped([
    ["a\n.b\n+ c,\nd", "a.b+c,d"],
    ["if (a)\nb;\nelse\nc", "if(a)b;else c"],
    ["function a()\n{\n}\nb", "function a(){}b"],
    ["a // b\nc", "a\nc"],
    ["return /*\n*/ a", "return\na"],
  ]);
  expectUnchanged([
    "a\nb",
    "a\n++b",
    "return\n-a",
    "a=function(){}\nb",
    "a=()=>{}\n/b c/",
    "let a\n/b c/",
    "break a\n-b",
    'import"a"\n/b c/',
    "class A{a\n*b(){}c=1\n#d}",
    "interface A{b:C\n[d:E]:F\n<G>():void\nh}",
    "let a:B<C>\nd",
    "a=b as const\nc",
  ]);
});

describe("the semicolon before a brace", () => {
  expectStripped([
    ["{ a; }", "{a}"],
    ["{ do ; while (a); /* b */ }", "{do;while(a)}"],
    ["class A { b = 1; }", "class A{b=1}"],
  ]);
  expectUnchanged(["{if(a);}", "{if(a)b;else;}", "{for(;;);}", "{a:;}", "{a;;}", "a;"]);
});

describe("comments", () => {
  const keepComment = ({ value }) => value.startsWith("!");
  expectStripped(
    [
      ["/*! a */ b /* c */", "/*! a */b"],
      ["a //! b\n+ c //! d", "a//! b\n+c//! d\n"],
      ["a / /*! b */ c", "a/ /*! b */c"],
      ["a /*! b */\nc", "a/*! b */\nc"],
      ["#!/usr/bin/env node\na", "#!/usr/bin/env node\na"],
      ["<!-- a\nb\n--> c", "b"],
    ],
    { keepComment },
  );
});

describe("unquoteKeys", () => {
  expectStripped(
    [
      ['a = { "b": 1, get "c"() {}, "12": "d" }', 'a={b:1,get c(){},12:"d"}'],
      ['a = { b: c ? "d" : "e" }', 'a={b:c?"d":"e"}'],
    ],
    { unquoteKeys: true },
  );
  expectUnchanged(['a={"b-c":1,"01":2,"\\x61":3,"":4}', 'switch(a){case"b":}'], {
    unquoteKeys: true,
  });
  expectUnchanged(['{"a":1}'], { unquoteKeys: true, filepath: "data.json" });
});

test("onToken tells where each token went", () => {
  const moves = [];
  stripWhitespace("a  +  b", { onToken: (...move) => moves.push(move.join(" to ")) });
  expect(moves).toEqual(["0 to 0", "3 to 1", "6 to 2"]);
});
