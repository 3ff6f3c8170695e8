/** Tells a project whose own Prettier is not used that the two may disagree. */
import { dirname, join } from "node:path";
import { describePlugin } from "../../config/prettier.ts";
import type { PrettierSettings } from "../../config/settings.ts";
import type { Notice } from "../../report/report.ts";
import type { Source } from "../check/sources.ts";
import { relativeTo } from "../context.ts";
import { createFinder, OUR_PRETTIER, shortVersion } from "./installation.ts";

const REMEDY =
  'Set "formatter": "project" in the jscheck config to use yours, or run jscheck init.';

/** `differing` are the files that our engine found unformatted. */
export function explainDifferences(root: string, differing: Source[]): Notice | undefined {
  const find = createFinder();
  for (const { path, treatment } of differing) {
    const installation = find(dirname(join(root, path)));
    const version = installation && shortVersion(installation);
    const plugins = [...treatment.file.prettier.plugins, ...(installation?.automaticPlugins ?? [])];
    const causes = [
      version &&
        version !== OUR_PRETTIER &&
        `follows Prettier ${OUR_PRETTIER}, not your ${version}`,
      plugins.length > 0 &&
        `does not run your Prettier plugins (${plugins.map(describePlugin).join(", ")})`,
    ].filter(Boolean);
    if (causes.length === 0) continue;
    return { message: `Formatting may differ because jscheck ${causes.join(", and ")}. ${REMEDY}` };
  }
}

/** With no difference in sight, a file may still be one that the plugins would change. */
export function warnOfPlugins(root: string, { configFile, plugins }: PrettierSettings): Notice {
  const message = `Prettier plugins are not run: ${plugins.map(describePlugin).join(", ")}. ${REMEDY}`;
  return { path: relativeTo(root, configFile!), message };
}
