import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { common } from "./settings.js";

const ENTRY = `
  import { configRule } from "./src/config/rules.ts";
  import { lintSchema } from "./src/engine/javascript/lint/settings.ts";
  export const { schema } = configRule(lintSchema());
`;

/** The JSON Schema for editors comes from the rules that check a config, so the two agree. */
export async function buildSchema() {
  const { outputFiles } = await build({
    ...common,
    stdin: { contents: ENTRY, resolveDir: "." },
    write: false,
  });
  const code = Buffer.from(outputFiles[0].contents).toString("base64");
  const built = await import(`data:text/javascript;base64,${code}`);
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "jscheck config",
    ...built.schema,
  };
  writeFileSync("dist/schema.json", `${JSON.stringify(schema, null, 2)}\n`);
}
