/** Reading and writing the shell text of hooks. */
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { findUpwards, type Project } from "../project.ts";

const LOCAL_BINARY = "node_modules/.bin/jscheck";

/** A byte for each character, so that any encoding survives. A link that leads nowhere is still someone's hook. */
export function readScript(file: string): string | undefined {
  if (existsSync(file)) return readFileSync(file, "latin1");
  return lstatSync(file, { throwIfNoEntry: false }) ? "" : undefined;
}

/** `echo "a; b" && c # d` => `echo "a; b"`, `c` */
export function splitCommands(script: string): string[] {
  const commands = script
    .replace(/\\\r?\n/g, " ")
    .match(/(?:'[^'\n]*'|"(?:[^"\\\n]|\\.)*"|(?<=\s|^)#.*|[<>]&|[^;&|\r\n])+/gm);
  return (commands ?? [])
    .map((text) => text.replace(/(^|\s)#[^'"]*$|^\s*#.*/, "").trim())
    .filter(Boolean);
}

/** What may stand before a program's name in a command that runs it. */
const LEAD =
  /^((if|then|else|do|exec|command|env|time|cross-env|node|npx|pnpx|bunx|npm|pnpm|yarn|bun|run|x|dlx|corepack|[!({]|\w+=\S*|(--cwd|--dir|--prefix|-C) ('[^']*'|\S+)|-\S*)\s+|\()*/;

export interface Call {
  /** Without its folder, its extension and the likes of `npx`. */
  program: string;
  /** The command up to and with the program. */
  start: string;
  rest: string;
}

/** `npx --no bin/tool.js -a` => the program `tool` */
export function readCall(command: string): Call {
  const lead = LEAD.exec(command)![0];
  const word = /^('[^']*'|"[^"]*"|[^\s)])*/.exec(command.slice(lead.length))![0];
  const program = word.replace(/['"]/g, "").replace(/^.*\/|(@[^/]*|\.[cm]?js|\.cmd)$/g, "");
  return { program, start: lead + word, rest: command.slice((lead + word).length).trim() };
}

/** The commands of a script, and after each `npm run NAME` those of that package script. */
export function expandScripts(script: string, scripts: Record<string, string> = {}): string[] {
  return splitCommands(script).flatMap((command) => {
    const { start, program } = readCall(command);
    const { [program]: body, ...others } = scripts;
    const runsScript = typeof body === "string" && /\b(p?npm|yarn|bun)\s/.test(start);
    return runsScript ? [command, ...expandScripts(body, others)] : [command];
  });
}

/** `npm run lint -- --fix` => `eslint --fix`. Empty for a package script with several commands. */
export function resolveScript(command: string, scripts: Record<string, string> = {}): string {
  const { start, program, rest } = readCall(command);
  const { [program]: body, ...others } = scripts;
  if (typeof body !== "string" || !/\b(p?npm|yarn|bun)\s/.test(start)) return command;
  if (splitCommands(body).length > 1) return "";
  return resolveScript(`${body} ${rest.replace(/^--( |$)/, "")}`, others);
}

export function callsProgram(project: Project, script: string, program: string): boolean {
  return expandScripts(script, project.manifest.scripts).some(
    (command) => readCall(command).program === program,
  );
}

/** How a script that runs in the folder `from` names the project's own jscheck. */
export function nameJscheck(project: Project, from: string, hasLocalBinaries = false): string {
  const { repository, folder } = project;
  const pathTo = (path: string) => relative(from, path).replaceAll(sep, "/");
  if (findUpwards(repository, folder, ".pnp.cjs")) {
    return `yarn${folder === from ? "" : ` --cwd ${quote(pathTo(folder))}`} run jscheck`;
  }
  const binary = pathTo(
    join(findUpwards(repository, folder, LOCAL_BINARY) ?? folder, LOCAL_BINARY),
  );
  return hasLocalBinaries && binary === LOCAL_BINARY ? "jscheck" : quote(binary);
}

export function isInstalled({ repository, folder }: Project): boolean {
  return [LOCAL_BINARY, ".pnp.cjs"].some((name) => findUpwards(repository, folder, name));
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

export function quote(word: string): string {
  return /^[\w./][\w./@-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
