import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import { format } from "../../../../src/engine/format.ts";
import { refusalOf } from "../../../support/prove.js";

const AUTO = { filepath: "a.tsx", embeddedLanguageFormatting: "auto" };
const LONG = "aNameThatTakesUpMuchOfItsLine";

async function expectSameAsPrettier(code) {
  for (const style of [{}, { useTabs: true, singleQuote: true, printWidth: 50 }]) {
    const options = { ...AUTO, ...style };
    const formatted = format(code, options);
    expect(formatted).toBe(await prettier.format(code, options));
    expect(refusalOf(code, formatted, "a.tsx", options)).toBeUndefined();
  }
}

describe("the output is Prettier's", () => {
  test("for the tags that hold styles, and those that only look so", () => {
    const tags = `css css.global css.foo keyframes styled.a styled["a"] styled(A) styled.a<B> styled
      styled.a.attrs({}) styled(A).attrs({}) styled.a.attrs({}).withConfig({}) styled.a.b
      A.extend a.extend A.extend.attrs({}) styled(A)(B)`.split(/\s+/);
    return expectSameAsPrettier(tags.map((tag) => `x = ${tag}\`a:b\``).join("\n"));
  });

  test.each([
    "<style jsx>{`a{b:c}`}</style>; <style>{`a{b:c}`}</style>; <a css={`b:c`} d={`e:f`} />",
    "@Component({styles:[`a{b:c}`]}) class A{} @Component({styles:`a{b:c}`}) class B{} Component({styles:`a{b:c}`})",
    "css` `; css`${a}${b}`; css`a:'${b}' ${c}px; /* ${d} */ ${e} f{${g}:h}`",
    `css\`a:\${\n${LONG}.${LONG}.${LONG}};b:\${p=>${LONG}+${LONG}+${LONG}};c:\${// d\ne}\``,
    "css`&:hover ${a}, .${b}>c ,d{e:${f}!important} &:${g}{h:i} &[j=${k}],l{m:n}`",
    "css`${a},\n${b}:hover{c:${d}80} ${e}.f,\n\n   g{}`",
    "css`a{${b+\nc}`; css`content:'\\201C'`",
    "f(\ncss`a:b`); f(a, css`a:b`); x = () =>\ncss`a:${y => css`c:d`}`; a.b().c().d(css`a:b`)",
    "gql`${a}\n\n${b}{c}\n\n${d} # e\n\n\n# f\n`; gql`{a ${b}}`; gql`# a ${b}\n`; gql`,${a}`",
    'gql`{a(b:"\\\\n \\` \\${x} $y")}`; graphql(schema, `{a}`); gql(`{a}`)',
    "x = /* GraphQL */ `{a}` as const; y = /* GraphQL */ `{a}` + b; z = /*GraphQL*/ `{a}`",
    "md`\n  # a\n  *  b \\`c\\`\n  ~~~js\n  a  =  1\n  ~~~\n`; {md`*  a\n   b`} md`*  ${a}`",
  ])("for %j", expectSameAsPrettier);
});

test("templates stay as they are unless formatting them is asked for", () => {
  expect(format("css`a:b`")).toBe("css`a:b`;\n");
  expect(format("css`a:b`", { embeddedLanguageFormatting: "off" })).toBe("css`a:b`;\n");
});

test.each([
  `const a = () => html\`<ul class="\${${LONG}}">\${${LONG}.map((${LONG}) =>\nhtml\`<li>\${${LONG} ? \n${LONG} : ${LONG}}</li>\`)}</ul>\``,
  `function f() { return g(html\`\n<a @click=\${\n() => { ${LONG}(); // b\n}}>c</a>\n\`) }`,
  `x = (${LONG}, ${LONG}2) => html\` <a>${LONG}</a> \``,
  "f(\nhtml`\n  <a></b>\n`)",
  `@Component({ template: \`<div><p>\${\n${LONG} + ${LONG} + ${LONG}}</p></div>\` }) class A {}`,
])("HTML that Prettier has laid out stays so: %#", async (code) => {
  const formatted = await prettier.format(code, AUTO);
  expect(format(formatted, AUTO)).toBe(formatted);
});

test.each([
  ["css`a:b`", "css`a: c;`"],
  ["css`a:${b};c:${d}`", "css`a:${d};c:${b}`"],
  ["gql`{a}`", "gql`{b}`"],
  ["md`a`", "md`# a`"],
  ["html`<a>`", "html` <a>`"],
  ["other`a:b`", "other`a: b;`"],
])("the safety check tells %s from %s", (before, after) => {
  expect(refusalOf(before, after, "a.js", AUTO)).toContain("would change");
});
