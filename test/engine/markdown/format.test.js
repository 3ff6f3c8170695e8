import fc from "fast-check";
import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import { format } from "../../../src/engine/format.ts";
import { refusalOf } from "../../support/prove.js";
import { randomBlocks, randomMarkup, randomOptions, randomProse } from "./random-markdown.js";

async function expectSameAsPrettier(text, options) {
  const formatted = format(text, options);
  expect(formatted).toBe(await prettier.format(text, options));
  return formatted;
}

/** Each text also has to pass the safety check. */
function expectLikePrettier(options, rows) {
  test.each(Object.entries(rows))("%s", async (_, text) => {
    const formatted = await expectSameAsPrettier(text, { filepath: "a.md", ...options });
    expect(refusalOf(text, formatted, "a.md", options)).toBeUndefined();
  });
}

describe("blocks", () =>
  expectLikePrettier(
    {},
    {
      nothing: " \n\n",
      headings: "#   One  ##\nTwo\n===\n###\nthree\nlines\n  --",
      "a rule that would open front matter": "___\n\n* * *\n\n+ ___\n- ***",
      "lists side by side": "+ a\n* b\n- c\n\n1) d\n1. e",
      numbering: "3. a\n9. b\n\n---\n\n0. a\n1. b\n1. c\n\n---\n\n7. a\n1. b\n5. c",
      "numbers aligned by the author": "1.  a\n2.  b\n    1.   c\n\n---\n\n 9. a\n10. b",
      "items that are loose one by one": "* a\n* b\n\n* c\n  > d\n\n* e\n  * f\n\n  1. g",
      "a sublist in a quote": "> * a\n>   * b\n>\n> * c",
      "indented code after a list": "  *   a\n\n     code",
      tasks: "* [X] done\n  still\n* [ ]  open\n* [ ]",
      "lazy lines": "> a\nb\n* c\nd",
      "tabs in containers": "*\ta\n\n\t\tcode\n>\tb",
      fences: "~~~~ sh   one\n```\n~~~~\n  ```\n   a  \n b",
      "fences that end with their container": "* ```\n  a\n\nb\n> ```\n> c\n>\n>\n",
      math: "$$$ name\n  x\n$$$\n\na $$ b  *c* $$  $d  *e*$",
      HTML: "text\n<div>  \n*a*\n\n<!-- b  \n-->\n> <pre>\n>\n> </pre>",
      definitions: "[A  b]:\n  <u v>\n  'say \"x\"'\n\n\n[c]: &auml;\\_ (t)\ntext",
      footnotes: "a[^x]\n\n[^x]: one\ntwo\n[^y]: short\n\n    more\n[^z]:",
      Liquid: "{% if  a\n\n  %}\n*  b {{  c  }}\n{{ d }}\n#  e",
      tables: "a|b|c\n:-|:-:|-:\n漢字|👍|`x\\|y`\none\n1|2|3|4",
      "an ignored block": "<!-- prettier-ignore -->\n*  a\n*  b\n\n__c__",
      "an ignored range":
        "<!-- prettier-ignore-start -->\n*  a\n\n\n__b__\n<!-- prettier-ignore-end -->\n__c__",
      "front matter": "---\na:   [1,2]\n---\n*b*",
      "front matter in another language": "+++\na  = 1\n+++\n*b*",
    },
  ));

describe("prose", () =>
  expectLikePrettier(
    {},
    {
      emphasis: "*a* __b__ c*d*e ***f*** *g _h_* **_i_ j**k ~~l  m~~",
      "marks that could pair up": "*snake_ case* **2*3** **a * b** x_ *y",
      "bare addresses": "*see http://a.bc/_d_/e* *www.a.bc* __f_@g.hi__",
      destinations: "[a](<b>) [a](b(c)) [a]() [a](b\\_c 'd') ![a *b*](<c d> \"'\\\"\")",
      references: "[A  *b*] [*c*][a  *B*] ![a *b*][] [no  *link*]\n\n[a *b*]: u",
      code: "`` a `` `` `b` `` `  c  ` `d\n e`",
      breaks: "a   \n  b\\\n c \nd",
      "lines that would open a block": "a\n    - b\n    # c\n    ===\nd",
      "wiki links": "[[a   *b*]]  c\n\n[[d   e\nf]]  g",
    },
  ));

describe.each(["always", "never", "preserve"])("proseWrap: %s", (proseWrap) =>
  expectLikePrettier(
    { proseWrap, printWidth: 24 },
    {
      words: "> * one two *three four five* six\n>   [seven eight nine ten](u) eleven - 12. x",
      "East Asian text":
        "日本語の文章は\n空白で 区切らない。\nEnglish words 한국어는\n띄어 씁니다 漢字",
      "a wide table": "a|b\n-|:-:\na rather long cell|and another",
      "a long definition": "[label]: https://example.com/a/long/path 'title'",
      "a long footnote": "[^note]: one two three four five six seven",
      headings: "# one two three four five six\n\none two three four *five* six\n---",
    },
  ),
);

describe("embedded code", () =>
  expectLikePrettier(
    { printWidth: 30, useTabs: true, singleQuote: true },
    {
      "has the width that its containers leave":
        '> 1. ```js\n>    call("argument", another1)\n>    ```',
      "stays if it does not parse": "```js\nlet  = = 1\n```\n```json\n{ a  b }\n```",
      "stays if it shows what could not run": [
        "export default  1\nexport { a as default }",
        "import  a from 'a' assert { type: 'json' }",
        "class  A { constructor() {} constructor(b) {} }",
        "a =  { __proto__: b, '__proto__': c }",
        "a =  { get b(c) {} }",
        "let  a; let a; export { a, a }",
      ]
        .map((code) => `~~~js\n${code}\n~~~\n`)
        .join(""),
      "stays in an unknown language": "```js,x\na  (1)\n```\n```sh\na  (1)\n```",
      "may be Markdown": "~~~md\n* a\n~~~~js\nb  (1)\n",
      "may be a style sheet or YAML": "```css\na{b:c}\n```\n* ```yml\n  a:   'b'\n  ```",
      "keeps the blank lines of a template": "* ```js\n  a(`\n\n  b  \n  `)\n  ```",
      "has no semicolon after lone JSX": "```jsx\n<a  />;\n```\n```jsx\nb;<a  />\n```",
      "has no comma in lone type parameters": "```ts\nlet f = <T,>(a)=>a\n```",
    },
  ));

describe("pragmas", () => {
  const texts = [
    "*a*",
    "<!-- @format -->\n*a*",
    "<!-- about @format -->\n*a*",
    "<!--\n  note\n  @prettier\n-->\n*a*",
    "<!-- @noformat -->\n*a*",
    "---\na: 1\n---\n*a*",
    "---\na: 1\n---\n<!-- @format -->\n*a*",
  ];
  for (const option of ["requirePragma", "insertPragma", "checkIgnorePragma"]) {
    describe(option, () => expectLikePrettier({ [option]: true }, { ...texts }));
  }
});

describe("a range", () =>
  expectLikePrettier({ rangeStart: 5, rangeEnd: 9 }, { "changes nothing": "*a*\n\n*b*\n\n*c*" }));

test.each([
  ["markup", randomMarkup],
  ["prose", randomProse],
  ["blocks", randomBlocks],
])("random %s comes out as Prettier has it", (_, texts) => {
  const isSame = async (text, options) => void (await expectSameAsPrettier(text, options));
  return fc.assert(fc.asyncProperty(texts, randomOptions, isSame), { seed: 2, numRuns: 100 });
});
