/**
 * Starts jscheck the way a hook would, and asks only for its help. The hook's other commands
 * are left out, as they may change files or take minutes.
 */
import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import type { Project } from "../project.ts";
import type { Manager } from "./manager.ts";
import { SEARCH_FOR_JSCHECK } from "./plain.ts";
import { FETCHED } from "./pre-commit.ts";
import { callsProgram, isInstalled, readCall, splitCommands } from "./script.ts";

/** What decides where a later command is found. husky's own script would run the whole hook. */
const PREPARATION = /^(cd\b|export\s|\w+=\S*$|nvm use\b|(\.|source)\s(?!.*husky\.sh))/;

/** Why it does not start. Undefined if it does. */
export function probe(project: Project, manager: Manager, script: string): string | undefined {
  if (script.startsWith(FETCHED)) return undefined;
  if (/^#!.*\r\n/.test(script))
    return "its lines end in CRLF, which no shell takes. Save it with LF.";
  if (endsEarly(project, script)) return "the script ends before it gets there.";

  const text =
    SEARCH_FOR_JSCHECK.exec(script)?.[0].replaceAll("--write", "--help") ?? reduce(project, script);
  const { start } = readCall(text.split("\n").at(-1)!);
  // Without a local one, these would fetch and run another package of the same name.
  if (
    /\b(dlx|pnpx)\s/.test(start) ||
    (/\b(npx|bunx|npm|bun x)\s/.test(start) && !isInstalled(project))
  ) {
    return "it would fetch an unrelated package of that name. Install jscheck, and call node_modules/.bin/jscheck.";
  }
  const { stdout, stderr, error } = spawnSync("sh", ["-c", text], {
    cwd: manager.folder,
    env: environmentOfHook(manager),
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    timeout: 60_000,
  });
  if (stdout?.includes("jscheck init")) return undefined;
  const cause =
    error?.message ??
    stderr
      .trim()
      .split("\n")[0]
      .replace(/^sh: (line )?\d+: /, "");
  const remedy = isInstalled(project)
    ? "Call it as node_modules/.bin/jscheck."
    : "Install the project's packages, with jscheck among them.";
  return `${(cause || "something else answers").replace(/\.$/, "")}. ${remedy}`;
}

/** `cd web; npm test; yarn jscheck --write` => `cd web; yarn jscheck --help` */
function reduce(project: Project, script: string, scripts = project.manifest.scripts): string {
  const commands = splitCommands(script);
  const index = commands.findIndex((command) => callsProgram(project, command, "jscheck"));
  const before = commands.slice(0, index).map((command) => command.replace(/^[({]\s*/, ""));
  const { program, start } = readCall(commands[index]);
  const { [program]: body, ...others } = scripts ?? {};
  const call =
    body && /\b(p?npm|yarn|bun)\s/.test(start)
      ? `PATH="$PWD/node_modules/.bin:$PATH"\n${reduce(project, body, others)}`
      : `${start.replace(/^((if|then|else|do|[!({])\s+|\()*/, "")} --help`;
  // A file that is read in only if it exists has lost its condition here.
  const preparations = before
    .filter((command) => PREPARATION.test(command))
    .map((command) => (command.startsWith(". ") ? `command ${command} 2>/dev/null` : command));
  return [...preparations, call].join("\n");
}

function endsEarly(project: Project, script: string): boolean {
  const unconditional = script.replace(
    /^\s*(if|case|for|while)\b[^]*?\b(fi|esac|done)\s*$|\{\s*$[^]*?^\}/gm,
    "",
  );
  const end = /^(exit\b|exec +[^\d<> ]).*/m.exec(unconditional);
  const callsIn = (text: string) => callsProgram(project, text, "jscheck");
  return (
    !!end && callsIn(unconditional) && !callsIn(unconditional.slice(0, end.index + end[0].length))
  );
}

/** `npx` and `npm run` put the project's programs on our own PATH, which git would not have. */
function environmentOfHook({ folder, hasLocalBinaries }: Manager): NodeJS.ProcessEnv {
  const variables = Object.entries(process.env).filter(([name]) => !/^(npm_|path$)/i.test(name));
  const folders = (process.env.PATH ?? "")
    .split(delimiter)
    .filter(
      (entry) => !/node_modules[\\/]\.bin$/.test(entry) && entry !== process.env.BERRY_BIN_FOLDER,
    );
  if (hasLocalBinaries) folders.unshift(join(folder, "node_modules/.bin"));
  return {
    ...Object.fromEntries(variables),
    PATH: folders.join(delimiter),
    npm_config_yes: "false",
  };
}
