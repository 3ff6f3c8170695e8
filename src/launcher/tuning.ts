/**
 * V8's defaults suit a server that runs for hours. A run of ours is over in seconds, and would
 * spend more on optimizing than it gains. The library leaves its host's flags alone.
 */
import { COMMAND } from "./command.ts";

/** Every printer reaches every other, so each would be compiled with copies of the rest. */
const LESS_INLINING = "--max-inlined-bytecode-size-cumulative=100";

const SHARED_FLAGS = [
  // Trees die young, and one that was allocated as old keeps its young parts alive.
  "--no-allocation-site-pretenuring",
  // Collecting between two tasks only delays the second.
  "--no-minor-gc-task",
  LESS_INLINING,
];

/** By V8's major version, since it complains of a flag that it lacks. The last flag optimizes later. */
const FLAGS: Record<number, string[] | undefined> = {
  11: [...SHARED_FLAGS, "--interrupt-budget=500000"],
  12: [...SHARED_FLAGS, "--invocation-count-for-turbofan=10000"],
  13: [...SHARED_FLAGS, "--invocation-count-for-turbofan=10000"],
  14: [...SHARED_FLAGS, "--invocation-count-for-turbofan=10000"],
};

/** Minifying one file takes one thread, which leaves a core free to optimize sooner. */
const MINIFY_FLAGS: typeof FLAGS = { 11: [...SHARED_FLAGS, "--interrupt-budget=150000"] };

/** The language server lives long, and its first saves should be quick too. */
const SERVER_FLAGS: typeof FLAGS = {
  11: [...SHARED_FLAGS, "--interrupt-budget=40000"],
  12: SHARED_FLAGS,
  13: SHARED_FLAGS,
  14: SHARED_FLAGS,
};

const FLAGS_OF_COMMAND: Record<string, typeof FLAGS | undefined> = {
  lsp: SERVER_FLAGS,
  minify: MINIFY_FLAGS,
  uglify: MINIFY_FLAGS,
};

/** Call it before loading any chunk: compiled code is good only under the flags that made it. */
export function tuneRuntime(): void {
  const version = parseInt(process.versions.v8);
  const flags = FLAGS_OF_COMMAND[COMMAND]?.[version] ?? FLAGS[version];
  if (!flags) return;
  // Beautifying builds no tree and runs no git.
  if (COMMAND === "beautify") return setFlags([LESS_INLINING]);
  // Node's own modules come with compiled code too.
  for (const name of ["node:child_process", "node:crypto"]) process.getBuiltinModule(name);
  setFlags(flags);
}

function setFlags(flags: string[]): void {
  process.getBuiltinModule("node:v8").setFlagsFromString(flags.join(" "));
}
