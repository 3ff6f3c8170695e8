import { readdirSync, readFileSync, writeFileSync } from "node:fs";

/** Gathers the licences of the packages whose code esbuild's `results` say it has bundled. */
export function writeNotices(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = inputs.flatMap(
    (path) => /^[^:]*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const sections = [...new Set([...new Set(folders)].map(describePackage))].sort();
  const heading = "# Third-party notices\n\nThe files in this folder hold code of these packages.";
  writeFileSync("dist/THIRD-PARTY-NOTICES.md", `${[heading, ...sections].join("\n\n")}\n`);
}

function describePackage(folder) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((entry) => /^(licen[cs]e|copying)/i.test(entry));
  const text = file ? readFileSync(`${folder}/${file}`, "utf8").trim() : `Licence: ${license}`;
  return `## ${name} ${version}\n\n${text}`;
}
