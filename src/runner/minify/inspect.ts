import { join } from "node:path";
import type { ConfigTree } from "../../config/tree.ts";
import { relativeTo } from "../context.ts";
import { expandConfig, filesOf, placeEntries } from "./expand.ts";

export interface MinifyRole {
  role: "input" | "output";
  /** Both absolute. */
  output: string;
  config: string;
}

/** What the configs that were read make of the file at the absolute path `file`. Git is not asked. */
export async function findMinifyRoles(configs: ConfigTree, file: string): Promise<MinifyRole[]> {
  const roles: MinifyRole[] = [];
  for (const config of [...configs.loaded]) {
    const root = config.folder;
    const path = relativeTo(root, file);
    const entries = placeEntries(root, config);
    if (!entries.some((entry) => entry.takesAsInput(path) || entry.mayBeOutput(path))) continue;
    const place = { root, configs, repository: undefined, staged: false };
    for (const output of await expandConfig(place, config)) {
      const found = { output: join(root, output.path), config: config.file };
      if (filesOf(output).includes(path)) roles.push({ role: "output", ...found });
      if (output.inputs.some((input) => input.path === path))
        roles.push({ role: "input", ...found });
    }
  }
  return roles;
}
