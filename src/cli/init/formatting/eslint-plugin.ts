/** eslint-plugin-prettier runs Prettier on scripts, with options that may stand in ESLint's config. */
import { createRequire } from "node:module";
import { join } from "node:path";
import { checkPrettierOptions } from "../../../config/prettier.ts";
import type { Plan } from "../plan.ts";
import { fromTop, listsPackage, readManifest } from "../project.ts";
import type { Use } from "./uses.ts";

export const ESLINT_PLUGIN = "eslint-plugin-prettier";

interface Engine {
  calculateConfigForFile(path: string): Promise<{ rules?: Record<string, unknown> } | undefined>;
}
type EngineClass = new (options: { cwd: string }) => Engine;

/** `folder` is absolute, and has a package.json. */
export async function findUsesInEslint(plan: Plan, folder: string): Promise<Use[]> {
  const manifest = readManifest(folder);
  if (!listsPackage({ manifest }, ESLINT_PLUGIN)) return [];
  const top = fromTop(plan.project, folder);
  const prefix = top && `${top}/`;
  const extensions = ["js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts"].concat(
    ["vue", "svelte", "astro"].filter((name) =>
      listsPackage({ manifest }, `eslint-plugin-${name}`),
    ),
  );
  const samples = (await plan.paths()).filter(
    (path) => path.startsWith(prefix) && /\.[jt]sx?$/.test(path),
  );
  const values = await readRuleOptions(
    folder,
    samples.map((path) => join(plan.project.repository.root, path)),
  );
  const source = `${prefix}package.json`;
  const options = checkPrettierOptions({
    file: join(folder, "package.json"),
    section: "",
    matches: undefined,
    values,
  });
  const globs = [`${prefix}**/*.{${extensions.join(",")}}`];
  return [
    { source, kind: "eslint", folder, globs, options, plugins: [], ignoreFiles: [], unknown: [] },
  ];
}

/** Those for the first of some files spread over the project that has the rule. */
async function readRuleOptions(folder: string, files: string[]): Promise<Record<string, unknown>> {
  try {
    const eslint = createRequire(join(folder, "package.json"))("eslint") as {
      ESLint: EngineClass;
      loadESLint?(options: { cwd: string }): Promise<EngineClass>;
    };
    const engine = new ((await eslint.loadESLint?.({ cwd: folder })) ?? eslint.ESLint)({
      cwd: folder,
    });
    const step = Math.ceil(files.length / 20);
    for (const file of files.filter((_, index) => index % step === 0)) {
      const setting = (await engine.calculateConfigForFile(file))?.rules?.["prettier/prettier"];
      if (Array.isArray(setting) && ![0, "off"].includes(setting[0] as string))
        return { ...(setting[1] as object) };
    }
  } catch {
    // ESLint is not installed, or its config is broken, so it has no say.
  }
  return {};
}
