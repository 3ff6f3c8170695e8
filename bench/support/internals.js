import path from "node:path";
import { buildSync } from "esbuild";
import { PROJECT } from "./tools.js";

/** All that `modules` export, which the built package does not. `folder` is in src/. */
export function importInternals(folder, modules) {
  const contents = modules.map((name) => `export * from "./${name}.ts";`).join("\n");
  const resolveDir = path.join(PROJECT, "src", folder);
  const options = { stdin: { contents, resolveDir }, bundle: true, format: "esm", write: false };
  const [{ text }] = buildSync(options).outputFiles;
  return import(`data:text/javascript;base64,${Buffer.from(text).toString("base64")}`);
}
