/** Where a project runs Prettier, and on which files. */
import { existsSync, statSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import picomatch from "picomatch";
import { readConfigText } from "../../../config/read.ts";
import { isRecord } from "../data-file.ts";
import { findManager } from "../hook/hook.ts";
import { readCall, resolveScript, splitCommands } from "../hook/script.ts";
import type { Plan } from "../plan.ts";
import { fromTop, readManifest } from "../project.ts";
import { type PrettierCall, readPrettierCall } from "./call.ts";
import { findUsesInEslint } from "./eslint-plugin.ts";

export interface Use extends Omit<PrettierCall, "targets"> {
  /** The file that has it, from the top of the repository. */
  source: string;
  kind: "script" | "hook" | "lint-staged" | "eslint";
  /** Absolute. Where it runs. */
  folder: string;
  /** From the top of the repository. A leading "!" takes files away. */
  globs: string[];
}

const CI_FILE =
  /^(\.github\/workflows\/[^/]+|\.gitlab-ci|\.circleci\/config|azure-pipelines)\.ya?ml$/;

export async function findUses(plan: Plan): Promise<Use[]> {
  const { project } = plan;
  const { root } = project.repository;
  const manager = await findManager(project);
  const uses = manager.scripts.flatMap((script) =>
    readScript(plan, script, manager.folder, {
      source: fromTop(project, manager.file),
      kind: "hook",
    }),
  );
  for (const source of await plan.paths()) {
    const file = join(root, source);
    if (posix.basename(source) === "package.json") {
      const scripts = Object.values(readManifest(dirname(file)).scripts ?? {});
      uses.push(
        ...scripts.flatMap((script) =>
          readScript(plan, `${script}`, dirname(file), { source, kind: "script" }),
        ),
      );
      uses.push(...(await findUsesInEslint(plan, dirname(file))));
    } else if (CI_FILE.test(source)) {
      const script = readConfigText(file).text.replace(/^\s*(- )?((run|command|script): *)?/gm, "");
      uses.push(...readScript(plan, script, project.folder, { source, kind: "script" }));
    }
  }
  const all = [...plan.prettierUses, ...uses];
  return all.some(definesScope) ? all : [];
}

function readScript(
  plan: Plan,
  script: string,
  start: string,
  origin: Pick<Use, "source" | "kind">,
): Use[] {
  let folder = start;
  return splitCommands(script).flatMap((command) => {
    const { program, rest } = readCall(command);
    if (program === "cd") folder = join(folder, rest.replace(/['"]/g, ""));
    if (!/prett|precise/.test(command)) return [];
    const { scripts, config } = readManifest(folder);
    const call = readPrettierCall(fillInConfig(resolveScript(command, scripts), config));
    if (!call) return [];
    const targets = command.startsWith("xargs") ? ["."] : call.targets;
    const globs = targets.map((target) => {
      const [, mark, path] = /^(!?)(.*)/s.exec(target)!;
      const isFolder = existsSync(join(folder, path)) && statSync(join(folder, path)).isDirectory();
      return anchor(fromTop(plan.project, folder), mark + (isFolder ? `${path}/**` : path));
    });
    return globs.length > 0 ? { ...call, ...origin, folder, globs } : [];
  });
}

/** npm gives a script the `config` of its package.json as variables. */
function fillInConfig(command: string, config: unknown): string {
  return command.replace(/\$\{?npm_package_config_(\w+)\}?/g, (variable, name: string) =>
    isRecord(config) && typeof config[name] === "string" ? config[name] : variable,
  );
}

/** `prettier --write CHANGELOG.md` says nothing about the project's other files. */
function definesScope({ globs }: Use): boolean {
  return globs.some((glob) => /[*{(]/.test(glob));
}

/** `web`, `!./src/*.js` => `!web/src/*.js` */
export function anchor(folder: string, glob: string): string {
  const isNegative = /^!(?!\()/.test(glob);
  return (isNegative ? "!" : "") + posix.join(folder, glob.slice(isNegative ? 1 : 0));
}

export function splitGlobs(globs: string[]): { included: string[]; excluded: string[] } {
  const isNegative = (glob: string) => /^!(?!\()/.test(glob);
  return {
    included: globs.filter((glob) => !isNegative(glob)),
    excluded: globs.filter(isNegative).map((glob) => glob.slice(1)),
  };
}

export function matchUse({ globs }: Pick<Use, "globs">): (path: string) => boolean {
  const { included, excluded } = splitGlobs(globs);
  return picomatch(included, { dot: true, ignore: excluded });
}
