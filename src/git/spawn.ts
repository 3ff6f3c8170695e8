import { spawn } from "node:child_process";
import { findProgram } from "../support/find-program.ts";
import { UserError } from "../support/user-error.ts";

const OLDEST_GIT = "2.25";
const UNKNOWN_OPTION = 129;

/** Where git runs, and with which variables. */
export interface GitPlace {
  readonly root: string;
  readonly environment: NodeJS.ProcessEnv;
}

export interface GitOptions {
  input?: Buffer | string;
  /** Keeps git out of our process group, so that killing the group cannot leave git's lock behind. */
  outlivesUs?: boolean;
}

export interface GitResult {
  /** Null when a signal ended it. */
  exitCode: number | null;
  output: Buffer;
  errors: string;
}

/** Bytes in, bytes out, and the exit code, whatever it is. */
export function spawnGit(
  place: GitPlace,
  args: readonly string[],
  { input, outlivesUs = false }: GitOptions = {},
): Promise<GitResult> {
  return new Promise((resolve, reject) => {
    const child = spawn(findGit(place), args, {
      cwd: place.root,
      env: place.environment,
      stdio: [input === undefined ? "ignore" : "pipe", "pipe", "pipe"],
      detached: outlivesUs && process.platform !== "win32",
      windowsHide: true,
    });
    const output: Buffer[] = [];
    const errors: Buffer[] = [];
    child.stdout?.on("data", (chunk: Buffer) => output.push(chunk));
    child.stderr?.on("data", (chunk: Buffer) => errors.push(chunk));
    child.on("error", (error) => reject(new GitDidNotStart(error)));
    child.on("close", (exitCode) =>
      resolve({
        exitCode,
        output: Buffer.concat(output),
        errors: Buffer.concat(errors).toString().trim(),
      }),
    );
    // A git that stops reading early gives the reason in its exit code and its message.
    child.stdin?.on("error", () => {}).end(input);
  });
}

function findGit({ environment }: GitPlace): string {
  try {
    return findProgram("git", environment);
  } catch (error) {
    throw new GitDidNotStart(error as Error);
  }
}

/** The output of a call that has to succeed. */
export async function runGit(
  place: GitPlace,
  args: readonly string[],
  options?: GitOptions,
): Promise<Buffer> {
  const result = await spawnGit(place, args, options);
  if (result.exitCode === 0) return result.output;
  if (result.exitCode === UNKNOWN_OPTION) await refuseOldGit(place);
  throw gitFailed(args, result);
}

/** Asking for the version costs a process, so it is done only once git has not understood us. */
export async function refuseOldGit(place: GitPlace): Promise<void> {
  const { output } = await spawnGit(place, ["--version"]);
  const version = /\d+(\.\d+)+/.exec(output.toString())?.[0] ?? OLDEST_GIT;
  if (version.localeCompare(OLDEST_GIT, "en", { numeric: true }) >= 0) return;
  throw new UserError({
    problem: `jscheck needs git ${OLDEST_GIT} or later, and this is ${version}.`,
    hint: "Upgrade git, or put a newer one first on PATH.",
  });
}

export function gitFailed(args: readonly string[], { exitCode, errors }: GitResult): UserError {
  const command = args.find((arg, index) => !arg.startsWith("-") && args[index - 1] !== "-c");
  const ending = exitCode === null ? "a signal ended it" : `it exited with ${exitCode}`;
  return new UserError({ problem: `"git ${command}" failed: ${errors || ending}` });
}

export class GitDidNotStart extends UserError {
  constructor(cause: Error) {
    super({
      problem: `Cannot start git: ${cause.message}.`,
      hint: "Install git, or add its folder to PATH.",
    });
  }
}

export function withVariables(place: GitPlace, variables: NodeJS.ProcessEnv): GitPlace {
  return { root: place.root, environment: { ...place.environment, ...variables } };
}
