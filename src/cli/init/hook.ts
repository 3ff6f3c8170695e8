import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { findHooksFolder, type HooksFolder } from "../../git/hooks.ts";
import { saveFile } from "../../support/save-file.ts";
import { addLine, callsJscheck, hookLine, plainHookText } from "./hook-text.ts";
import { findManager, type Manager } from "./managers.ts";
import { findUpwards, fromTop, type Project, type Remark } from "./project.ts";

/** Where the hook belongs. */
interface Place {
  /** Absolute. Under a manager, its config. */
  file: string;
  isHusky: boolean;
  manager: Manager | undefined;
  hooks: HooksFolder;
}

export async function installHook(project: Project): Promise<Remark[]> {
  const place = await findPlace(project);
  const { file, isHusky, manager, hooks } = place;
  const name = fromTop(project, file);
  const script = readScript(file);
  if (script !== undefined && callsJscheck(script)) {
    return [{ kind: "done", text: `${name} already runs jscheck.` }, ...examine(project, place)];
  }

  if (manager) {
    const text = `${manager.name} runs the hooks here. In ${name}, ${manager.advice}`;
    return [{ kind: "problem", text }];
  }
  if (!isHusky && (script !== undefined || hooks.isShared)) {
    const reason = hooks.isShared
      ? `${file} serves all of your repositories`
      : `${name} is another hook`;
    const line = hookLine(project, false);
    return [
      { kind: "problem", text: `${reason}, so it was left alone. Have it run: ${line} || exit` },
    ];
  }

  mkdirSync(dirname(file), { recursive: true });
  // Before version 9, husky had git run its scripts directly, with the PATH they happened to get.
  const isRunDirectly = hooks.path === dirname(file) || !!script?.includes("husky.sh");
  const addition = Buffer.from(
    isHusky ? hookLine(project, !isRunDirectly) : plainHookText(project),
  ).toString("latin1");
  const content = isHusky
    ? addLine(script ?? (isRunDirectly ? "#!/bin/sh\n" : ""), addition)
    : addition;
  const bytes = Buffer.from(content, "latin1");
  if (script === undefined) writeFileSync(file, bytes, { flag: "wx", mode: 0o755 });
  else saveFile(file, bytes);
  const text = script === undefined ? `Created ${name}.` : `Added jscheck to ${name}.`;
  return [{ kind: "done", text }, ...examine(project, place)];
}

/** Finds the reasons for which git would silently skip the hook. */
export async function checkHook(project: Project): Promise<Remark[]> {
  const place = await findPlace(project);
  const name = fromTop(project, place.file);
  if (!callsJscheck(readScript(place.file) ?? "")) {
    return [
      { kind: "problem", text: `${name} does not run jscheck. Set it up with: jscheck init` },
    ];
  }
  const remarks = examine(project, place);
  if (isInactiveHusky(place)) return remarks.map((remark) => ({ ...remark, kind: "problem" }));
  const works = remarks.every(({ kind }) => kind !== "problem");
  return works
    ? [{ kind: "done", text: `Commits run jscheck through ${name}.` }, ...remarks]
    : remarks;
}

function examine(project: Project, place: Place): Remark[] {
  const { file, isHusky, hooks } = place;
  const name = fromTop(project, file);
  const remarks: Remark[] = [];
  if (isInactiveHusky(place)) {
    const text =
      'husky is not active in this work tree. Put "prepare": "husky" among the scripts of package.json and install again.';
    remarks.push({ kind: "to-do", text });
  } else if (!isExecutable(join(hooks.path, "pre-commit"))) {
    const path = fromTop(project, join(hooks.path, "pre-commit"));
    remarks.push({ kind: "problem", text: `Git skips ${path} until you run: chmod +x ${path}` });
  }
  if (!isHusky && hooks.setting && !isAbsolute(hooks.setting) && !hooks.setting.startsWith("~")) {
    remarks.push({
      kind: "to-do",
      text: `Keep ${name} committed: a new work tree without it runs no hook.`,
    });
  }
  if (/^[^#\n]*\blint-staged\b/m.test(readScript(file) ?? "")) {
    remarks.push({
      kind: "to-do",
      text: `${name} also runs lint-staged. Remove that line, so that tools run once.`,
    });
  }
  return remarks;
}

async function findPlace(project: Project): Promise<Place> {
  const hooks = await findHooksFolder(project.repository);
  const huskyFolder = findHuskyFolder(project, hooks);
  const manager = findManager(project, readScript(join(hooks.path, "pre-commit")) ?? "");
  if (manager) return { file: manager.config, isHusky: false, manager, hooks };
  const file = join(huskyFolder ?? hooks.path, "pre-commit");
  return { file, isHusky: !!huskyFolder, manager, hooks };
}

function findHuskyFolder({ repository, folder }: Project, hooks: HooksFolder): string | undefined {
  // husky points git at "_" in its folder, and rewrites that on every install.
  if (basename(hooks.path) === "_") return dirname(hooks.path);
  const parent = findUpwards(repository, folder, ".husky");
  if (parent) return join(parent, ".husky");
  const manifest = readScript(join(folder, "package.json")) ?? "";
  // Up to version 4, husky had no folder.
  return /"husky"\s*:\s*"(?![~^]?[0-4]\.)/.test(manifest) ? join(folder, ".husky") : undefined;
}

function isInactiveHusky({ file, isHusky, hooks }: Place): boolean {
  const isPointedAt = [hooks.path, dirname(hooks.path)].includes(dirname(file));
  return isHusky && !(isPointedAt && existsSync(join(hooks.path, "pre-commit")));
}

/** A byte for each character, so that any encoding survives. A link that leads nowhere is still someone's hook. */
function readScript(file: string): string | undefined {
  if (existsSync(file)) return readFileSync(file, "latin1");
  return lstatSync(file, { throwIfNoEntry: false }) ? "" : undefined;
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
