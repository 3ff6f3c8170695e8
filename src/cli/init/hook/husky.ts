/** husky from version 5 on, which keeps a script for each hook in a folder. */
import { existsSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import type { Plan } from "../plan.ts";
import {
  describeRun,
  findUpwards,
  fromTop,
  listsPackage,
  type Project,
  readManifest,
} from "../project.ts";
import { describeInactivity, type Manager, RUNS_JSCHECK, type Surroundings } from "./manager.ts";
import { addLine, nameJscheck, quote, readScript } from "./script.ts";

/** Before version 9, git ran these scripts directly, and each began by reading in husky's own. */
const OLD_HEADER = '#!/bin/sh\n. "$(dirname "$0")/_/husky.sh"\n\n';

/** The major version that is installed, or else the one that is asked for. */
export function findHuskyVersion(project: Project): number | undefined {
  const above = findUpwards(project.repository, project.folder, "node_modules/husky");
  const installed = above && readManifest(join(above, "node_modules/husky")).version;
  const version = installed || listsPackage(project, "husky");
  return version === undefined ? undefined : Number(/\d+/.exec(version)?.[0] ?? 9);
}

export async function findHusky(surroundings: Surroundings): Promise<Manager | undefined> {
  const { project, hooks, hook } = surroundings;
  const { root } = project.repository;
  const version = findHuskyVersion(project);
  const folder = findFolder(surroundings, version);
  if (!folder) return undefined;

  const file = join(folder, "pre-commit");
  const script = readScript(file);
  const isOld = hooks.path === folder || (basename(hooks.path) !== "_" && (version ?? 9) < 9);
  // With the old header, the team may still have clones in which an old husky runs the script.
  const hasLocalBinaries = !isOld && !script?.includes("husky.sh");
  const jscheck = Buffer.from(nameJscheck(project, root, hasLocalBinaries)).toString("latin1");
  const isActive = isOld
    ? hooks.path === folder && existsSync(join(folder, "_/husky.sh"))
    : dirname(hooks.path) === folder && hook !== undefined;
  const save = (plan: Plan, text: string, effect: string) =>
    plan.edit(file, Buffer.from(text, "latin1"), effect, true);

  return {
    file,
    scripts: [Buffer.from(script ?? "", "latin1").toString()],
    folder: root,
    hasLocalBinaries: !isOld,
    inactivity: isActive ? undefined : describeInactivity("husky", advise(project, folder, isOld)),
    add(plan) {
      save(plan, addLine(script ?? (isOld ? OLD_HEADER : ""), `${jscheck} --write`), RUNS_JSCHECK);
    },
    mend(plan) {
      const mended = script!.replace(/^jscheck(?=\s|$)/m, () => jscheck);
      if (!isOld || mended === script) return;
      save(plan, mended, "calls jscheck by its path, which husky before version 9 needs");
    },
  };
}

function findFolder({ project, hooks }: Surroundings, version: number | undefined) {
  // husky 9 points git at "_" in its folder, and rewrites that on every install.
  if (basename(hooks.path) === "_") return dirname(hooks.path);
  if (existsSync(join(hooks.path, "_/husky.sh"))) return hooks.path;
  if (version !== undefined && version < 5) return undefined;
  const named = /\bhusky(?: install)? +(?!install\b)([\w.][\w./-]*)/.exec(
    findInstallScript(project)?.[1] ?? "",
  );
  if (named) return join(project.repository.root, named[1]);
  const parent = findUpwards(project.repository, project.folder, ".husky");
  return parent || version ? join(parent ?? project.folder, ".husky") : undefined;
}

function findInstallScript({ manifest }: Project): [name: string, text: string] | undefined {
  return Object.entries(manifest.scripts ?? {}).find(
    ([name, text]) => /^(prepare|(pre|post)?install)$/.test(name) && /husky/.test(text),
  );
}

function advise(project: Project, folder: string, isOld: boolean): string {
  const { repository, packageManager, manifest } = project;
  const existing = findInstallScript(project)?.[0];
  if (existing) return `Run: ${packageManager} run ${existing}`;

  const place = fromTop(project, folder);
  const call = `husky${isOld ? " install" : ""}${place === ".husky" ? "" : ` ${quote(place)}`}`;
  const way = relative(project.folder, repository.root).replaceAll(sep, "/");
  const command = way ? `cd ${way} && ${call}` : call;
  // From version 2 on, Yarn runs no "prepare".
  const name = findUpwards(repository, project.folder, ".yarnrc.yml") ? "postinstall" : "prepare";
  const other = manifest.scripts?.[name];
  if (other && !way) return `Run: ${describeRun(project, call)}`;
  const value = JSON.stringify(other ? `${other} && ${command}` : command);
  return `Put "${name}": ${value} among the scripts of package.json, and run: ${packageManager} run ${name}`;
}
