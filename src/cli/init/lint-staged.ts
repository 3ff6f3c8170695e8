import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import { JSCHECK_CONFIG_NAMES } from "../../config/file-names.ts";
import { ConfigError, readConfigValue } from "../../config/read.ts";
import { listAll } from "../../git/list.ts";
import { saveFile } from "../../support/save-file.ts";
import { convertLintStaged, type Conversion } from "./convert.ts";
import { fromTop, type Project, type Remark } from "./project.ts";

const CONFIG_NAME =
  /^(package\.(json|yaml)|\.lintstagedrc(\.(json|ya?ml|[cm]?[jt]s))?|lint-staged\.config\.[cm]?[jt]s)$/;

/** Each of lint-staged's configs becomes one of ours in the same folder, and is left in place. */
export async function adoptLintStaged(project: Project): Promise<Remark[]> {
  const { root } = project.repository;
  const paths = (await listAll(project.repository)).map(({ path }) => path);
  const remarks: Remark[] = [];
  for (const path of paths.filter((path) => CONFIG_NAME.test(posix.basename(path))).sort()) {
    try {
      const config = await readConfigValue(join(root, path), "lint-staged");
      if (config !== undefined) remarks.push(...(await adopt(project, path, config)));
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      const text = `${path} was not converted, because of ${fromTop(project, error.file)}: ${error.message}`;
      remarks.push({ kind: "to-do", text });
    }
  }
  return remarks;
}

async function adopt(project: Project, source: string, config: unknown): Promise<Remark[]> {
  const folder = dirname(join(project.repository.root, source));
  const own = await findOwnConfig(folder);
  const file = own?.file ?? join(folder, ".jscheckrc.json");
  const name = fromTop(project, file);
  if (own?.config.commands) {
    return [
      { kind: "done", text: `${name} already has commands, so ${source} was not converted.` },
    ];
  }
  if (typeof config !== "object" || config === null) {
    return [
      {
        kind: "to-do",
        text: `The lint-staged config in ${source} is not static. Write its commands into ${name}.`,
      },
    ];
  }

  const { commands, leftOver } = convertLintStaged(config);
  const remarks = leftOver.map((pattern): Remark => ({
    kind: "to-do",
    text: `"${pattern}" in ${source} needs a function or a shell. Write it into ${name} yourself; { "run": "…", "passFiles": false } runs a tool without file names.`,
  }));
  if (Object.keys(commands).length === 0) {
    const text = `jscheck does all that lint-staged does in ${source}, which needs no converting.`;
    return remarks.length > 0 ? remarks : [{ kind: "done", text }];
  }
  const shadowed = own ? undefined : await findSettingsAbove(project, folder);
  if (shadowed) {
    const text = `A config beside ${source} would replace ${fromTop(project, shadowed)} there. Copy its settings to ${name}, and add: "commands": ${JSON.stringify(commands)}`;
    return [{ kind: "to-do", text }, ...remarks];
  }
  const outcome: Remark = addCommands(file, commands)
    ? {
        kind: "done",
        text: `Converted the lint-staged config in ${source} to commands in ${name}.`,
      }
    : { kind: "to-do", text: `Add this to ${name}: "commands": ${JSON.stringify(commands)}` };
  return [outcome, ...remarks];
}

async function findOwnConfig(folder: string) {
  for (const file of JSCHECK_CONFIG_NAMES.map((name) => join(folder, name)).filter(existsSync)) {
    const config = await readConfigValue(file, "jscheck");
    // In a manifest, a string is the version of the dependency.
    if (typeof config === "object" && config)
      return { file, config: config as { commands?: unknown } };
  }
}

/** The config that applies to `folder` so far, if it has more to say than commands. */
async function findSettingsAbove(project: Project, folder: string): Promise<string | undefined> {
  if (folder === project.repository.root) return;
  const above = await findOwnConfig(dirname(folder));
  if (!above) return findSettingsAbove(project, dirname(folder));
  const hasSettings = Object.keys(above.config).some(
    (key) => !/^(commands|ignore|\$schema)$/.test(key),
  );
  return hasSettings ? above.file : undefined;
}

/** False for anything but plain JSON, as writing it anew would lose comments or code. */
function addCommands(file: string, commands: Conversion["commands"]): boolean {
  const text = existsSync(file) ? readFileSync(file, "utf8") : "{}";
  let document: { jscheck?: object };
  try {
    document = JSON.parse(text) as typeof document;
  } catch {
    return false;
  }
  Object.assign(basename(file) === "package.json" ? document.jscheck! : document, { commands });
  const indentation = /^[ \t]+/m.exec(text)?.[0] ?? "  ";
  const ending = text.includes("\r\n") ? "\r\n" : "\n";
  saveFile(file, `${JSON.stringify(document, null, indentation)}\n`.replaceAll("\n", ending));
  return true;
}
