import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { loadConfig } from "../../src/config/jscheck.ts";
import { createFolder, createRepository, PACKAGE_ROOT } from "../support/project.js";
import { CLEAN, filesOf, findingsOf, UGLY } from "../support/samples.js";

const NO_SEMI = 'export const a = "b"\n';

test("is found under each of its names", () => {
  const [json, yaml] = ['{ "format": { "semi": false } }', "format:\n  semi: false\n"];
  const configs = Object.entries({
    "package.json": `{ "jscheck": ${json} }`,
    ...filesOf(json, ".jscheckrc", ".jscheckrc.json", ".jscheck.json"),
    ...filesOf(yaml, ".jscheckrc.yaml", ".jscheckrc.yml", ".jscheck.yaml", ".jscheck.yml"),
    ...filesOf(`module.exports = ${json};`, "jscheck.config.js", "jscheck.config.cjs"),
    "jscheck.config.mjs": `export default ${json};`,
  });
  const project = createFolder();
  configs.forEach(([name, text], index) => {
    project.at(`${index}`).write({ [name]: text, "a.js": NO_SEMI });
  });
  expect(project.report(["*/a.js"])).toMatchObject({ exitCode: 0, summary: { checked: 11 } });
});

test("in a monorepo the nearest config of each kind counts, and ours outranks Prettier's", () => {
  const project = createRepository({
    ".prettierrc": "singleQuote: true",
    ".jscheckrc": { overrides: [{ files: "legacy/**", format: false }] },
    "apps/web/package.json": '{\n  "prettier": {\n    "semi": false\n  }\n}\n',
    "libs/ui/.jscheckrc": "format: { singleQuote: false }",
    ...filesOf(UGLY, "a.js", "apps/web/a.js", "libs/ui/a.js", "legacy/a.js"),
  });
  expect(project.jscheck(["--all", "--write"]).status).toBe(0);
  expect(
    ["a.js", "apps/web/a.js", "libs/ui/a.js", "legacy/a.js"].map(project.read, project),
  ).toEqual(["export const a = 'b';\n", NO_SEMI, CLEAN, UGLY]);
});

test("overrides set lint rules, and --config stands in for every config", () => {
  const project = createFolder({
    ".jscheckrc": {
      lint: { rules: { "no-debugger": "off" } },
      overrides: [
        { files: "src/**", excludeFiles: "**/*.test.js", lint: { rules: { "no-debugger": 2 } } },
        { files: "*.old.js", lint: false },
      ],
    },
    "strict.yml": "ignore: [src]",
    ...filesOf("debugger;\n", "a.js", "src/a.js", "src/a.test.js", "src/a.old.js"),
  });
  expect(findingsOf(project.report())).toEqual(["src/a.js:1 no-debugger"]);
  expect(findingsOf(project.report(["--config", "strict.yml"]))).toEqual(["a.js:1 no-debugger"]);
});

test("a Prettier plugin gets one notice, however many files there are", () => {
  const project = createFolder({
    ".prettierrc.json": '{ "plugins": ["prettier-plugin-tailwindcss"], "tailwindConfig": "a" }\n',
    ...filesOf(CLEAN, "a.js", "b/a.ts"),
  });
  expect(project.jscheck().stdout).toMatch(
    /^note .prettierrc.json: Prettier plugins are not run: prettier-plugin-tailwindcss.*\nChecked 3/,
  );
});

test("a broken config has its cause named, and holds up only its own files", () => {
  const broken = {
    "0/.jscheckrc.json": ['{\n"ignore": [}', "line 2, column 12"],
    "1/.jscheckrc": ["ignore: [a\nb: {", "The YAML is broken"],
    "2/jscheck.config.cjs": ['throw new Error("Not today.")', "Not today."],
    "3/.prettierrc": ["semi: maybe", 'semi must be true or false, not "maybe"'],
    "4/.prettierrc": ['"@team/missing"', '"@team/missing" cannot be found'],
    "5/.prettierignore": [Buffer.from("caf\xe9", "latin1"), "legacy code page"],
    "6/.prettierrc": [{ overrides: [{ options: {} }] }, 'overrides[0] needs "files"'],
  };
  const project = createFolder({ "a.js": UGLY });
  const entries = Object.entries(broken);
  for (const [path, [content]] of entries)
    project.write({ [path]: content, [`${path[0]}/a.js`]: UGLY });

  const { exitCode, failures, summary } = project.report(["--write"]);
  expect(failures).toMatchObject(
    entries.map(([path, [, cause]]) => ({ path, message: expect.stringContaining(cause) })),
  );
  expect(failures.filter(({ stack }) => stack)).toEqual([]);
  expect([exitCode, summary.fixed, project.read("a.js")]).toEqual([2, 1, CLEAN]);
});

describe("the JSON Schema agrees with jscheck", () => {
  const schema = JSON.parse(readFileSync(join(PACKAGE_ROOT, "dist/schema.json"), "utf8"));
  const isValid = new Ajv({ strictTuples: false }).compile(schema);
  const load = (config) => loadConfig(createFolder({ ".jscheckrc": config }).path(".jscheckrc"));

  test("on each example in the manual", async () => {
    const manual = readFileSync(join(PACKAGE_ROOT, "docs/config.md"), "utf8");
    const examples = [...manual.matchAll(/```json\n([^]*?)```/g)].map(([, text]) =>
      JSON.parse(text),
    );
    expect(examples).not.toEqual([]);
    for (const config of examples) {
      expect(isValid(config), JSON.stringify(isValid.errors)).toBe(true);
      expect(await load(config)).toBeDefined();
    }
  });

  test.each([
    [{ ignroe: [] }, "Did you mean ignore?"],
    [{ ignore: "dist" }, "ignore must be a list of strings"],
    [{ semi: false }, 'belongs inside "format"'],
    [{ format: { singleQoute: true } }, "Did you mean format.singleQuote?"],
    [{ format: { tabWidth: -1 } }, "format.tabWidth must be a whole number"],
    [{ lint: { rules: { "no-debuger": "off" } } }, 'Did you mean "no-debugger"?'],
    [{ overrides: [{ lint: false }] }, "overrides[0].files is missing"],
  ])("on %j", async (config, message) => {
    expect(isValid(config)).toBe(false);
    await expect(load(config)).rejects.toThrow(message);
  });
});
