import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { resolveConfig } from "prettier";
import { describe, expect, test } from "vitest";
import { ConfigTree } from "../../src/config/tree.ts";
import { DEFAULT_FORMAT_OPTIONS } from "../../src/engine/text/options.ts";
import { createFolder } from "../support/project.js";

async function resolveOurs(project, file) {
  const tree = new ConfigTree({ root: project.root, flags: {} });
  const folder = await tree.folderAt(dirname(project.path(file)));
  return (await tree.resolverFor(folder))(folder.prefix + file.split("/").pop()).format;
}

/** Every path must get the options that Prettier gives it, and some path more than the defaults. */
async function expectSameAsPrettier(files, paths = ["a.js"], { isDefault = false } = {}) {
  const project = createFolder(files);
  mkdirSync(project.path(".git"), { recursive: true });
  const results = [];
  for (const path of paths) {
    const theirs = await resolveConfig(project.path(path), { editorconfig: true, useCache: false });
    const expected = Object.entries(DEFAULT_FORMAT_OPTIONS).map(([name, value]) => [
      name,
      theirs?.[name] ?? value,
    ]);
    results.push(await resolveOurs(project, path));
    expect(results.at(-1), path).toEqual(Object.fromEntries(expected));
  }
  const changes = (options) => JSON.stringify(options) !== JSON.stringify(DEFAULT_FORMAT_OPTIONS);
  expect(results.some(changes)).toBe(!isDefault);
}

const CONFIGS = {
  "package.json": (width) => `{ "prettier": { "tabWidth": ${width} } }`,
  "package.yaml": (width) => `prettier:\n  tabWidth: ${width}\n`,
  ".prettierrc": (width) => `# YAML\ntabWidth: ${width}\n`,
  ".prettierrc.json": (width) => `{ "tabWidth": ${width} }`,
  ".prettierrc.yml": (width) => `tabWidth: ${width}`,
  ".prettierrc.yaml": (width) => `{ tabWidth: ${width} }`,
  ".prettierrc.json5": (width) => `{ tabWidth: ${width}, /* JSON5 */ }`,
  ".prettierrc.js": (width) => `module.exports = { tabWidth: ${width} };`,
  "prettier.config.js": (width) => `module.exports = { tabWidth: ${width} };`,
  ".prettierrc.mjs": (width) => `export default { tabWidth: await ${width} };`,
  "prettier.config.mjs": (width) => `export default { tabWidth: ${width} };`,
  ".prettierrc.cjs": (width) => `module.exports = { tabWidth: ${width} };`,
  "prettier.config.cjs": (width) => `module.exports = { tabWidth: ${width} };`,
  ".prettierrc.toml": (width) => `tabWidth = ${width}`,
};

describe("a Prettier config gives the options that Prettier gives", () => {
  test.each(Object.keys(CONFIGS))("%s, before the names that follow it", (name) => {
    const entries = Object.entries(CONFIGS).map(([key, write], index) => [key, write(index + 3)]);
    return expectSameAsPrettier(
      Object.fromEntries(entries.slice(Object.keys(CONFIGS).indexOf(name))),
    );
  });

  test("the nearest config alone counts, and a manifest without one does not", () =>
    expectSameAsPrettier(
      {
        ".prettierrc": "semi: false",
        "a/.prettierrc": '{ "useTabs": true, }',
        "b/package.json": { devDependencies: { prettier: "3" } },
        "c/.prettierrc": "",
        "d/package.json": "{ broken",
        "e/.prettierrc/not-a-file": "",
      },
      ["x.js", "a/x.js", "a/deep/x.js", "b/x.js", "c/x.js", "d/x.js", "e/x.js", "new/x.js"],
    ));

  test("overrides", () =>
    expectSameAsPrettier(
      {
        ".prettierrc": {
          overrides: [
            { files: "*.js", excludeFiles: "*.test.js", options: { semi: false } },
            { files: "*.js", excludeFiles: "lib/*.js", options: { singleQuote: true } },
            { files: ["lib/**", "*.tsx"], excludeFiles: "b.js", options: { useTabs: true } },
            { files: "!*.ts", options: { tabWidth: 3 } },
            { files: "./lib/*.{js,ts}", options: { printWidth: 50 } },
            { files: "lib", options: { printWidth: 60 } },
            { files: "**/.hidden/**", options: { arrowParens: "avoid" } },
            { files: "*.vue", options: { parser: "vue" } },
          ],
        },
      },
      ["a.js", "a.test.js", "a.ts", "lib/b.js", "lib/x/c.tsx", "x/lib/a.ts", "x/.hidden/.a.js"],
    ));

  test.each([
    ["CommonJS", { main: "i.js" }, "i.js", "module.exports = { semi: false };"],
    ["JSON", { main: "i.json" }, "i.json", '{ "semi": false }'],
    [
      "for import only",
      { exports: { import: "./i.mjs" } },
      "i.mjs",
      "export default { semi: false };",
    ],
  ])("a shared config: %s", (_, manifest, file, content) =>
    expectSameAsPrettier({
      "package.json": { prettier: "@team/style" },
      "node_modules/@team/style/package.json": manifest,
      [`node_modules/@team/style/${file}`]: content,
    }),
  );

  test("a shared config by path, whose overrides start from the file that names it", () =>
    expectSameAsPrettier(
      {
        ".prettierrc": '"./shared/style.cjs"',
        "shared/style.cjs": 'exports.overrides = [{ files: "src/*", options: { semi: false } }];',
      },
      ["src/a.js", "a.js"],
    ));
});

describe(".editorconfig gives the options that Prettier gives", () => {
  test("every mix of the indentation properties", () => {
    const sections = [];
    for (const style of ["", "tab", "space", "unset"]) {
      for (const size of ["", "3", "tab", "unset"]) {
        for (const width of ["", "7", "unset"]) {
          const pairs = Object.entries({
            indent_style: style,
            indent_size: size,
            tab_width: width,
          });
          const lines = pairs.filter(([, value]) => value).map((pair) => pair.join(" = "));
          sections.push([`${style}-${size}-${width}.js`, lines.join("\n")]);
        }
      }
    }
    return expectSameAsPrettier(
      { ".editorconfig": sections.map(([name, body]) => `[${name}]\n${body}\n`).join("") },
      sections.map(([name]) => name),
    );
  });

  test.each([
    "max_line_length = 100",
    "max_line_length = off",
    "End_Of_Line = CRLF",
    "quote_type = single",
    'indent_style = "tab"',
    "; comment\n  # comment\n\tindent_size=4  \nempty =",
  ])("%j", (body) => expectSameAsPrettier({ ".editorconfig": `[*]\n${body}\n` }));

  test.each([
    "max_line_length = 0",
    "indent_size = 4 # comment",
    "end_of_line = native",
    "indent_size = 4\nnonsense",
  ])("%j changes nothing", (body) =>
    expectSameAsPrettier({ ".editorconfig": `[*]\n${body}\n` }, ["a.js"], { isDefault: true }),
  );

  test.each([
    "*.js",
    "*.{js,ts}",
    "{a.js,lib/b.ts}",
    "{*.ts,{a,b}.js}",
    "/a.js",
    "lib/*",
    "lib/**",
    "lib/**.js",
    "lib/**/*.js",
    "**.ts",
    "**/x/*",
    "[ab].js",
    "[!a].js",
    "?.ts",
    "v{8..11}.js",
    "(group)/*",
    "*.@(js|ts)",
  ])("the section [%s]", (glob) =>
    expectSameAsPrettier({ ".editorconfig": `[${glob}]\nindent_size = 5\n` }, [
      ...["a.js", "b.js", ".c.js", "a.ts", "v7.js", "v10.js", "(group)/a.js", "group/a.js"],
      ...["lib/a.js", "lib/b.ts", "lib/x/c.js", "x/lib/a.js", ".x/a.js"],
    ]),
  );

  test("nearer files win, up to a root or a repository's top, and Prettier's config over all", () =>
    expectSameAsPrettier(
      {
        "../.editorconfig": "[*]\nend_of_line = crlf",
        ".editorconfig": "[*]\nindent_size = 4\nmax_line_length = 90",
        "a/.editorconfig": "[*]\nindent_size = 8\n[*.ts]\nmax_line_length = unset",
        "b/.editorconfig": "root = TRUE\n[*]\nindent_style = tab",
        "c/.prettierrc": "printWidth: 60",
        "d/.git": "gitdir: elsewhere",
      },
      ["x.js", "a/x.js", "a/x.ts", "b/x.js", "c/x.js", "d/x.js"],
    ));
});
