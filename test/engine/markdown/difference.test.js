import { expect, test } from "vitest";
import { format } from "../../../src/engine/format.ts";
import { refusalOf } from "../../support/prove.js";

test.each([
  ["a word", "x\n\none two", "x\n\none too", "the paragraph at line 3"],
  ["a space between words", "a b", "ab", "the paragraph at line 1"],
  ["emphasis", "*a*", "**a**", "the paragraph"],
  ["an escape that matters", "\\*a*", "*a*", "the paragraph"],
  ["a hard break", "a  \nb", "a\nb", "the paragraph"],
  ["a destination", "[a](b)", "[a](c)", "the paragraph"],
  ["a title", "![a](b 'c')", "![a](b)", "the paragraph"],
  ["a reference", "[x][a]\n\n[a]: u\n[b]: v", "[x][b]\n\n[a]: u\n[b]: v", "the paragraph"],
  ["spaces in code", "`a  b`", "`a b`", "the paragraph"],
  ["a definition", "[a]: b", "[a]: c", "the link definition"],
  ["a level", "# a", "a\n---", "the heading"],
  ["nesting", "- a\n  - b", "- a\n- b", "the list at line 2"],
  ["the first number", "2. a", "1. a", "the list"],
  ["a task's box", "- [x] a", "- [ ] a", "the list item"],
  ["an alignment", "a|b\n-|-", "a|b\n-|-:", "the table"],
  ["a cell", "a|b\n-|-\nc|d", "a|b\n-|-\nc d|", "the table"],
  ["indentation in code", "```\n a\n```", "```\na\n```", "the code"],
  ["a language", "```c\n```", "```d\n```", "the code"],
  ["what a script does", "```js\na(1)\n```", "```js\na(2);\n```", "the code"],
  ["preformatted HTML", "<pre>\n a\n</pre>", "<pre>\na\n</pre>", "the HTML"],
  ["data in front matter", "---\na: 1\n---", "---\na: 2\n---", "the front matter"],
  ["a Liquid tag", "{{ a }}", "{{ b }}", "the paragraph"],
  ["a block that is lost", "a\n\n> b", "a", "the quote at line 3"],
  ["a block that is added", "a", "a\n\nb", "the structure"],
])("a change of %s is refused", (_, before, after, what) => {
  expect(refusalOf(before, after, "a.md")).toContain(what);
});

test.each([
  ["text turns into a rule", "a\n    ***\n"],
  ["a bar in a link splits its cell", "|a|\n|-|\n|[b](c\\|d)|\n"],
  ["math ends early", "$$$\n$$\n$$$\n"],
  ["HTML leaves its task", "- [ ] a\n\n  <div>\n"],
  ["a quote's mark gets into a label", "> [a\n> b]\n\n[a b]: c\n"],
])("Prettier's own output is refused where %s", (_, text) => {
  expect(refusalOf(text, format(text, { filepath: "a.md" }), "a.md")).toMatch(/would change$/);
});

test.each([
  ["markers", "* a\n\n1) b\n1) c\n\n___", "- a\n\n1. b\n2. c\n\n---"],
  ["wrapping", "a *b\nc* `d\ne`", "a\n_b c_ `d e`"],
  ["the line of a Liquid tag", "a {{ b }} c", "a\n{{ b }}\nc"],
  ["escapes", "a_ &amp; [b](<c>)", "a\\_ & [b](c)"],
  ["the kind of code block", "    a  ", "~~~\na\n~~~"],
  ["a script's layout", "```js\na( 'b' )\n```", '```js\na("b");\n```'],
])("a change of %s is accepted", (_, before, after) => {
  expect(refusalOf(before, after, "a.md")).toBeUndefined();
});
