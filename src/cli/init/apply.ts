/** Turns a plan into the files to write, and writes them. */
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { saveFile } from "../../support/save-file.ts";
import { changeData, findChanges } from "./data-file.ts";
import type { Plan, PlannedConfig } from "./plan.ts";
import { describeUninstall, fromTop, listsPackage } from "./project.ts";

/** The last concern: the planned config keys become edits. */
export async function finish(plan: Plan): Promise<void> {
  for (const config of plan.configs.values()) editConfig(plan, config);
  const unneeded = [...plan.unneeded].filter((name) => listsPackage(plan.project, name));
  if (unneeded.length > 0) {
    plan.say(
      "to-do",
      `Then drop what you no longer need: ${describeUninstall(plan.project, unneeded)}`,
    );
  }
}

function editConfig(plan: Plan, { file, current = {}, keys, effects }: PlannedConfig): void {
  const top = basename(file) === "package.json" ? ["jscheck"] : [];
  const changes = findChanges(current, { ...current, ...keys }, top);
  if (changes.length === 0) return;
  const content = changeData(file, plan.read(file), changes);
  if (content) return effects.forEach((effect) => plan.edit(file, content, effect));
  const entries = JSON.stringify(keys).slice(1, -1);
  plan.say(
    "to-do",
    `${fromTop(plan.project, file)} is code, so set this in it yourself: ${entries}`,
  );
}

export function writeEdits(plan: Plan): void {
  for (const [file, { content, isExecutable }] of plan.edits) {
    const isNew = !existsSync(file);
    if (isNew || !content.equals(readFileSync(file))) saveFile(file, content);
    if (isNew && isExecutable) chmodSync(file, 0o755);
  }
}
