/** Git's own hook file, in a project that has no manager. */
import { isAbsolute, sep } from "node:path";
import { packagePath } from "../../../support/installation.ts";
import type { Plan } from "../plan.ts";
import { fromTop, type Project } from "../project.ts";
import { type Manager, RUNS_JSCHECK, type Surroundings } from "./manager.ts";
import { nameJscheck, quote } from "./script.ts";

/** The part of our own hook that looks for jscheck and starts it. */
export const SEARCH_FOR_JSCHECK = /^for jscheck in [^]*?^exit 1$/m;

export function usePlainHook({ project, hooks, hookFile, hook }: Surroundings): Manager {
  const { root } = project.repository;
  const name = fromTop(project, hookFile);

  function add(plan: Plan): void {
    if (hook !== undefined || hooks.isShared) {
      const reason = hooks.isShared
        ? `${hookFile} serves all of your repositories`
        : `${name} is another hook`;
      const line = `${nameJscheck(project, root)} --write || exit`;
      return plan.say("problem", `${reason}, so it was left alone. Have it run: ${line}`);
    }
    plan.edit(hookFile, hookText(project), RUNS_JSCHECK, true);
    if (hooks.setting === undefined) {
      plan.say("note", "Git does not share that hook: each clone gets it from jscheck init.");
    } else if (!isAbsolute(hooks.setting) && !hooks.setting.startsWith("~")) {
      plan.say("to-do", `Keep ${name} committed: a new work tree without it runs no hook.`);
    }
  }

  const scripts = [Buffer.from(hook ?? "", "latin1").toString()];
  return {
    file: hookFile,
    scripts,
    folder: root,
    hasLocalBinaries: false,
    inactivity: undefined,
    add,
  };
}

/** A new work tree has no node_modules yet, so the hook falls back on the jscheck that wrote it. */
function hookText(project: Project): string {
  const installation = packagePath("bin/jscheck.js").replaceAll(sep, "/");
  const jscheck = nameJscheck(project, project.repository.root);
  const call = jscheck.startsWith("yarn ")
    ? `exec ${jscheck} --write`
    : `for jscheck in ${jscheck} ${quote(installation)}; do
  if [ -x "$jscheck" ]; then exec "$jscheck" --write; fi
done
if command -v jscheck >/dev/null 2>&1; then exec jscheck --write; fi
echo "pre-commit: cannot find jscheck. Install the project's dependencies." >&2
exit 1`;
  return `#!/bin/sh
# Written by jscheck init. To skip it once: git commit --no-verify
if ! command -v node >/dev/null 2>&1; then
  echo "pre-commit: jscheck needs Node.js, which is not on this PATH: $PATH" >&2
  exit 1
fi
${call}
`;
}
