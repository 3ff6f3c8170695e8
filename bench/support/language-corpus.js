import fs from "node:fs";
import path from "node:path";
import * as prettier from "prettier";
import { fetchPackage } from "./corpus.js";
import { cachedFolder, PROJECT, writeFile } from "./tools.js";

const STYLE_SHEET = /(?<!\.min)\.(?:css|scss|less)$/;
const PACKAGES = {
  "bootstrap@5.3.3": STYLE_SHEET,
  "bulma@1.0.2": STYLE_SHEET,
  "antd@4.24.16": STYLE_SHEET,
  "@octokit/graphql-schema@15.25.0": /^schema\.graphql$/,
};

function copyFiles(from, pattern, to) {
  for (const name of fs.readdirSync(from, { recursive: true })) {
    const file = path.join(from, name);
    if (!pattern.test(name) || !fs.statSync(file).isFile()) continue;
    // Every tool passes over a folder named node_modules.
    writeFile(to, name.replaceAll("node_modules", "modules"), fs.readFileSync(file));
  }
}

function listFiles(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).sort();
  return names.filter((name) => fs.statSync(path.join(folder, name)).isFile());
}

/**
 * Style sheets and a schema as published, and the Markdown and YAML of this project's dependencies.
 * Each of `names` is in the folder `published`, and as Prettier formats it in `formatted`. Files
 * that Prettier cannot parse are not among them.
 */
export async function languageCorpus() {
  const folder = await cachedFolder(`languages-prettier-${prettier.version}`, async (root) => {
    const published = path.join(root, "published");
    for (const [specifier, pattern] of Object.entries(PACKAGES))
      copyFiles(await fetchPackage(specifier), pattern, path.join(published, specifier));
    copyFiles(path.join(PROJECT, "node_modules"), /\.(?:md|yml)$/, path.join(published, "others"));
    for (const name of listFiles(published)) {
      const code = fs.readFileSync(path.join(published, name), "utf8");
      const output = await prettier.format(code, { filepath: name }).catch(() => undefined);
      if (output !== undefined) writeFile(path.join(root, "formatted"), name, output);
    }
  });
  const [published, formatted] = ["published", "formatted"].map((part) => path.join(folder, part));
  return { published, formatted, names: listFiles(formatted) };
}
