import fs from "node:fs";
import path from "node:path";
import { format } from "../../dist/index.js";
import { prettierOutput, sourceFiles, STYLES } from "../support/corpus.js";
import { printTable } from "../support/race.js";

export async function run() {
  const files = await sourceFiles();
  const rows = [];
  for (const [style, options] of Object.entries(STYLES)) {
    const expected = await prettierOutput(style);
    const different = files.filter(({ name, file }) => {
      const output = format(fs.readFileSync(file, "utf8"), { ...options, filepath: name });
      return output !== fs.readFileSync(path.join(expected, name), "utf8");
    });
    for (const { name } of different) console.error(`Differs in the ${style} style: ${name}`);
    rows.push([
      `\`${JSON.stringify(options)}\``,
      `${files.length - different.length} of ${files.length}`,
    ]);
  }
  printTable(["Options", "Files equal to Prettier's"], rows);
}
