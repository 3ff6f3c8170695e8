import { expect, test } from "vitest";
import { refusalOf } from "../../../support/prove.js";

function compare(before, after) {
  return refusalOf(before, after, "a.tsx");
}

test.each([
  ["spacing, parentheses and semicolons", "a=(b*c)+d;;", "a = b * c + d"],
  ["the spelling of literals", "f('a', 1.50, 0XAB, /b/ig)", 'f("a", 1.5, 0xab, /b/gi)'],
  ["quotes on keys", "x = { 'a': 1, 2: 3 }", 'x = { a: 1, "2": 3 }'],
  ["regrouped logic", "a && (b && c)", "a && b && c"],
  ["parentheses that end no short circuit", "(a?.b)?.c", "a?.b?.c"],
  ["refilled JSX text", "<a>b  c <d/></a>", '<a>\n  b\n  c{" "}\n  <d />\n</a>'],
  ["quotes in an attribute", "<a b='&apos;'/>", `<a b="'" />`],
  ["a reindented comment", "/**\n     * a  \n     */", "/**\n * a\n */"],
  ["comments that swap", "f(/* a */ /* b */)", "f(/* b */ /* a */)"],
  [
    "an aligned test table",
    "test.each`\na|b\n${1}|${2}`",
    "test.each`\n a    | b\n ${1} | ${2}\n`",
  ],
  ["an inserted pragma", "/** a */ b", "/**\n * a\n *\n * @format\n */\nb"],
])("allows %s", (_, before, after) => {
  expect(compare(before, after)).toBeUndefined();
});

test.each([
  ["lost parentheses", "(a + b) * c", "a + b * c", "BinaryExpression at line 1"],
  ["a longer short circuit", "(a?.b).c", "a?.b.c", "MemberExpression"],
  ["a longer short circuit past `!`", "(a?.b)!()", "a?.b!()", "CallExpression"],
  ["regrouped mixed logic", "a && (b || c)", "(a && b) || c", "LogicalExpression"],
  ["a lost statement", "a;\nb", "a", "Program"],
  ["a changed name", "a;\nb", "a;\nc", "Identifier at line 2"],
  ["a changed key", "x = { 1e3: a }", "x = { '1e3': a }", "Property"],
  ["a lost modifier", "class A { readonly b }", "class A { b }", "PropertyDefinition"],
  ["a lost accessibility", "class A { private b }", "class A { b }", "PropertyDefinition"],
  ["a new directive", "('use strict')", "'use strict'", "ExpressionStatement"],
  ["changed template text", "`a  b`", "`a b`", "TemplateElement"],
  ["a lost space in JSX", "<a>b <c/></a>", "<a>b\n<c/></a>", "JSXElement"],
  ["a filled hole", "[a, , b]", "[a, b, b]", "ArrayExpression"],
  ["a lost comment", "a // b\nc // b", "a // b\nc", "comment at line 2"],
  ["merged comments", "// a\n// b", "// a // b", "comment at line 1"],
  ["a doubled comment", "/* a */", "/* a */ /* a */", "the comments"],
  ["broken syntax", "a", "a(", "does not parse"],
])("catches %s", (_, before, after, message) => {
  expect(compare(before, after)).toContain(message);
});
