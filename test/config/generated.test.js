import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import fc from "fast-check";
import { resolveConfig } from "prettier";
import { expect, test } from "vitest";
import { ConfigTree } from "../../src/config/tree.ts";
import { DEFAULT_FORMAT_OPTIONS } from "../../src/engine/text/options.ts";
import { createFolder } from "../support/project.js";

const PATHS = [
  ...["a.js", "b.ts", ".a.js", "a", "v10.js", "a.js|b.ts", "(a).js"],
  ...["src/a.js", "src/b.ts", "src/a", "src/x/a.js", "x/src/a.js", ".x/a.ts"],
];

const one = (...choices) => fc.constantFrom(...choices);
const list = (item, maxLength) => fc.array(item, { minLength: 1, maxLength });
const joined = (item, maxLength, glue = "") => list(item, maxLength).map((all) => all.join(glue));

const plainPieces = ["*", "**", "/", "a", "src", ".js", ".", "{js,ts}", "{src/a,b}", "{*.js,a}"];
const oddPieces = ["./", "@(js|ts)", "|", "?", "[ab]", "[!a]", "{8..11}", "v", "!", "(a)", "{a}"];
const glob = fc.oneof(
  one("*", "*.js", "*.@(js|ts)", "./src/*.js", "*.js|*.ts", "src/**", "**/*.{js,ts}"),
  joined(one(...plainPieces), 5),
  joined(one(...plainPieces, ...oddPieces), 4),
);

const properties = {
  indent_style: ["tab", "space", "unset", '"tab"', "TAB", "'tab'"],
  indent_size: ["4", "3", "tab", "unset", '"4"', "4.0", "0", "4 # four"],
  tab_width: ["8", "unset", '"8"'],
  max_line_length: ["100", "off", "1e2", "OFF", '"off"'],
  end_of_line: ["crlf", '"crlf"', "CRLF", "native"],
  quote_type: ["single", "double", "auto", '"single"', "SINGLE"],
  Indent_Size: ["6"],
  charset: ["utf-8", "", "a = b"],
};
const pair = fc.oneof(
  ...Object.entries(properties).map(([name, values]) =>
    fc.oneof(one(...values.slice(0, 2)), one(...values)).map((value) => `${name} = ${value}`),
  ),
);
const section = fc.tuple(glob, joined(pair, 2, "\n")).map(([name, body]) => `[${name}]\n${body}`);
const editorconfig = fc
  .tuple(one("", "root = true\n", 'root = "true"\n', "; note\n"), joined(section, 2, "\n"))
  .map((parts) => `${parts.join("")}\n`);

const options = fc.record(
  { semi: one(false, null), tabWidth: one(5, null), useTabs: one(true, false, null) },
  { requiredKeys: [] },
);
const globs = fc.oneof(glob, list(glob, 2));
const override = fc.record(
  { files: globs, excludeFiles: fc.option(globs), options: fc.option(options) },
  { requiredKeys: ["files"] },
);
const prettierrc = fc
  .tuple(options, fc.option(list(override, 2)))
  .map(([values, overrides]) => ({ ...values, overrides }));

async function expectSameOptions(files) {
  const project = createFolder(files);
  mkdirSync(project.path(".git"));
  const tree = new ConfigTree({ root: project.root, flags: {} });
  for (const path of PATHS.map((name) => project.path(name))) {
    const theirs = await resolveConfig(path, { editorconfig: true });
    const { format } = (await tree.resolverFor(await tree.folderAt(dirname(path))))(path);
    for (const [name, value] of Object.entries(DEFAULT_FORMAT_OPTIONS)) {
      if (format[name] === (theirs?.[name] ?? value)) continue;
      expect(format[name], `${name} of ${path}`).toBe(theirs?.[name] ?? value);
    }
  }
}

test.each([
  ["one .editorconfig", { ".editorconfig": editorconfig }],
  [
    "several configs",
    { ".editorconfig": editorconfig, "src/.editorconfig": editorconfig, ".prettierrc": prettierrc },
  ],
])("generated configs give the options that Prettier gives: %s", (_, files) =>
  fc.assert(fc.asyncProperty(fc.record(files), expectSameOptions), { seed: 1, numRuns: 50 }),
);
