import { join, sep } from "node:path";
import { packagePath } from "../../support/installation.ts";
import { findUpwards, fromTop, type Project } from "./project.ts";

const LOCAL_BINARY = "node_modules/.bin/jscheck";

export function callsJscheck(script: string): boolean {
  return /^[^#\n]*\bjscheck\b/m.test(script);
}

/** The line that runs the project's own jscheck from the top of the repository. */
export function hookLine(project: Project, hasLocalBinariesOnPath: boolean): string {
  const { repository, folder } = project;
  const yarnFolder = findUpwards(repository, folder, ".pnp.cjs");
  if (yarnFolder) {
    const move = folder === repository.root ? "" : ` --cwd ${quote(fromTop(project, folder))}`;
    return `yarn${move} run jscheck --write`;
  }
  const binary = findLocalBinary(project);
  return `${hasLocalBinariesOnPath && binary === LOCAL_BINARY ? "jscheck" : quote(binary)} --write`;
}

function findLocalBinary(project: Project): string {
  const folder = findUpwards(project.repository, project.folder, LOCAL_BINARY) ?? project.folder;
  return fromTop(project, join(folder, LOCAL_BINARY));
}

const CHANGE_OF_FOLDER = /^cd\b/m;
/** With nothing but blank lines and comments after it. */
const FINAL_EXIT = /^(exit\b|exec +[^\d<> ])(?![^]*\n[ \t]*[^\s#])/m;

/** Adds the line at the end, or before a command that leaves the top folder or ends the script. */
export function addLine(script: string, line: string): string {
  const ending = script.includes("\r\n") ? "\r\n" : "\n";
  const end = (CHANGE_OF_FOLDER.exec(script) ?? FINAL_EXIT.exec(script))?.index;
  if (end !== undefined) return script.slice(0, end) + line + ending + script.slice(end);
  return script + (script === "" || script.endsWith("\n") ? "" : ending) + line + ending;
}

/** A new work tree has no node_modules yet, so the hook falls back on the jscheck that wrote it. */
export function plainHookText(project: Project): string {
  const installation = packagePath("bin/jscheck.js").replaceAll(sep, "/");
  const line = hookLine(project, false);
  const call = line.startsWith("yarn ")
    ? `exec ${line}`
    : `for jscheck in ${quote(findLocalBinary(project))} ${quote(installation)}; do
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

function quote(word: string): string {
  return /^[\w./][\w./@-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
