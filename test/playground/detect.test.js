import { expect, test } from "vitest";
import { detectLanguage } from "../../src/playground/detect.ts";

test.each([
  ["js", "outer: for (;;) {\n  break outer;\n}"],
  ["js", "#!/usr/bin/env node\nrun(<a />)"],
  ["js", "/**\n * ```\n */\nfunction broken( {\n  a: 1;\n}"],
  ["js", "items[0](1 +"],
  ["ts", "type A = { b: string }"],
  ["ts", "interface A {\n  b: string c\n}"],
  ["ts", "let a: B = <c />"],
  ["json", '{\n  // why\n  "a": 1,\n}'],
  ["css", "/* reset */\na:not(.b) > c { color: red }"],
  ["css", "@media print { a { b: c } }"],
  ["scss", "$gap: 1px;\na { b: $gap }"],
  ["less", "@gap: 1px;\na { b: @gap }"],
  ["yaml", "# CI\nname: test\nport: 80"],
  ["yaml", "- name: a\n  run: |\n    b;"],
  ["graphql", "type Query {\n  user(id: ID!): User\n}"],
  ["graphql", "{ user(id: 1) { name } }"],
  ["markdown", "# Title\n\nSome words.\n\n```js\nlet a;\n```"],
  ["markdown", "---\ntitle: a\n---\n\n# Title\n\nWords"],
  ["markdown", "- one\n- two"],
])("takes for %s: %j", (language, text) => {
  expect(detectLanguage(text)).toBe(language);
});
