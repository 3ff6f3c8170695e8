/** What `init` writes has to pass the project's own check. */
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { ConfigError } from "../../config/read.ts";
import { ConfigTree } from "../../config/tree.ts";
import { fileTypeOf } from "../../engine/languages.ts";
import { formatFile } from "../../runner/format-file.ts";
import { Pool } from "../../runner/pool/pool.ts";
import { createFinder } from "../../runner/prettier/installation.ts";
import { findFileExclusion } from "../../runner/select/select.ts";
import { decodeText, encodeText } from "../../support/encoding.ts";
import { UserError } from "../../support/user-error.ts";
import type { Plan } from "./plan.ts";

/** A file that was not formatted before keeps its layout. */
export async function tidyEdits(plan: Plan): Promise<void> {
  const configs = new ConfigTree({ root: plan.project.repository.root, flags: {} });
  const find = createFinder();
  const pool = new Pool(1);
  for (const [file, edit] of plan.edits) {
    if (!fileTypeOf(file)) continue;
    try {
      const folder = await configs.folderAt(dirname(file));
      if (folder.exclusion ?? findFileExclusion(folder, basename(file))) continue;
      const found = (await configs.resolverFor(folder))(folder.prefix + basename(file));
      const planned = (await plan.configFor(dirname(file)))?.keys.format;
      const overrides = { ...found.prettier.overrides, ...(planned as object) };
      const settings = {
        ...found,
        format: found.format && { ...found.format, ...overrides },
        prettier: { ...found.prettier, overrides },
        formatter: find(dirname(file)) ? ("project" as const) : ("jscheck" as const),
      };
      const format = async (bytes: Buffer) => {
        const { text, encoding } = decodeText(bytes);
        const result = await formatFile(pool, { file, text, settings, languages: undefined });
        return result.kind === "formatted" ? encodeText(result.text, encoding) : bytes;
      };
      const before = existsSync(file) ? readFileSync(file) : undefined;
      if (!before || before.equals(await format(before))) edit.content = await format(edit.content);
    } catch (error) {
      // The measurement has reported that.
      if (!(error instanceof ConfigError || error instanceof UserError)) throw error;
    }
  }
  pool.close();
}
