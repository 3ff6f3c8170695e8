import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { refuseLateAssignments } from "../../scripts/build/late-assignments.js";
import { PACKAGE_ROOT } from "../support/project.js";

describe("a chunk that exports `count`", () => {
  const check = (code) => () => refuseLateAssignments(`var count;${code}\nexport { count as n };`);

  test.each([
    "function add() { count += 1; }",
    "var add = () => count++;",
    "function take(list) { [, { a: count = 1 }] = list; }",
    "function take(object) { ({ ...count } = object); }",
    "function walk(list) { for (count of list); }",
    "class A { id = ++count; }",
  ])("fails the build with %s", (code) => {
    expect(check(code)).toThrow('"count" is exported and assigned to later');
  });

  test.each([
    "(function (kinds) { kinds.a = 1; })(count || (count = {}));",
    "function add(other) { count.value++; other = count; }",
  ])("may hold %s", (code) => {
    expect(check(code)).not.toThrow();
  });
});

test("what every run loads has no opt-in rule in it", () => {
  const folder = join(PACKAGE_ROOT, "dist/cli");
  const read = (name) =>
    readFileSync(join(folder, name), "utf8").replaceAll("\\\n", "").replaceAll("\n", "");
  const filesWith = (text) => readdirSync(folder).filter((name) => read(name).includes(text));
  for (const text of [
    "no-var",
    "no-restricted-imports",
    "no-restricted-syntax",
    "react-hooks/rules-of-hooks",
    "@typescript-eslint/no-namespace",
  ]) {
    expect(filesWith(`name:"${text}"`)).toEqual([expect.not.stringContaining(".pack.")]);
  }
});

test("libraries are bundled with their licences, and are not installed a second time", () => {
  expect(Object.keys(manifest.dependencies).filter((name) => !name.startsWith("@types/"))).toEqual(
    [],
  );
  const notices = readFileSync(join(PACKAGE_ROOT, "dist/THIRD-PARTY-NOTICES.md"), "utf8");
  expect(notices).toMatch(/^## yargs [\d.]+\n\nMIT License/m);
  expect(notices).not.toMatch(/^## (typescript|prettier|eslint) /m);
});
