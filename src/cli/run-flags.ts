/** The flags of the commands that call `run`. */
import type { Step } from "../report/report.ts";
import { REPORTERS } from "../report/reporter.ts";
import { type RunOptions, STEPS } from "../runner/options.ts";
import type { FlagTable, Invocation } from "./command.ts";
import {
  CONFIG_FLAG,
  FORMAT_FLAGS,
  FORMATTER_FLAG,
  LANGUAGES_FLAG,
  readLanguages,
} from "./format-flags.ts";

const SELECTION = "Which files (by default, those that differ from HEAD):";
const ACTION = "What to do:";
const OUTPUT = "Output:";
const SPEED = "Speed:";

function flag<const Type>(type: Type, group: string, describe: string) {
  return { type, group, describe };
}

const OWN_FLAGS = {
  staged: flag("boolean", SELECTION, "The content in the index; implied in a pre-commit hook"),
  since: flag("string", SELECTION, "Files that differ from the merge base with this branch"),
  all: flag("boolean", SELECTION, "Every file below this folder; implied in CI and outside git"),
  shard: flag("string", SELECTION, "One part of the selection, as I/N"),
  write: { ...flag("boolean", ACTION, "Fix what can be fixed"), alias: "w" },
  only: { ...flag("string", ACTION, `Run only these of ${STEPS.join(",")}`), repeatable: true },
  languages: { ...LANGUAGES_FLAG, group: ACTION },
  formatter: { ...FORMATTER_FLAG, group: ACTION },
  lines: flag("boolean", ACTION, "Format and report on the changed lines only"),
  minify: flag("boolean", ACTION, "Also minify each JavaScript file to NAME.min.EXT"),
  allowEmpty: flag("boolean", ACTION, "Let a commit go ahead that the fixes have left empty"),
  config: { ...CONFIG_FLAG, group: ACTION },
  reporter: {
    ...flag("string", OUTPUT, `NAME or NAME=FILE, of: ${Object.keys(REPORTERS).join(", ")}`),
    repeatable: true,
  },
  maxWarnings: flag("number", OUTPUT, "Fail if there are more warnings than this"),
  quiet: flag("boolean", OUTPUT, "Show no warnings"),
  color: flag("boolean", OUTPUT, "Colour the output; by default, only on a terminal"),
  jobs: flag("number", SPEED, "The most threads to use"),
  cache: flag("boolean", SPEED, "Reuse earlier results; --no-cache turns this off"),
  cacheDir: flag("string", SPEED, "Where results are kept"),
  stats: flag("boolean", SPEED, "Show what came from the cache, and the time taken"),
} as const satisfies FlagTable;

export const RUN_FLAGS: typeof OWN_FLAGS = { ...OWN_FLAGS, ...FORMAT_FLAGS };

export const PATHS = { name: "paths", describe: "Files, folders and globs; !glob leaves some out" };

const SELECTORS = ["staged", "since", "all"] as const;

/** Flags that the table does not have are left out. */
export function toRunOptions(invocation: Invocation<typeof RUN_FLAGS>): RunOptions {
  const { flags, positionals, fromEnvironment } = invocation;
  // A selection on the command line replaces one from the environment, rather than clash with it.
  const selects = SELECTORS.some((name) => flags[name] && !fromEnvironment.has(name));
  const overruled = selects ? SELECTORS.filter((name) => fromEnvironment.has(name)) : [];
  const left = ["reporter", "color", ...overruled];
  const entries = Object.entries(flags).filter(
    ([name]) => name in RUN_FLAGS && !left.includes(name),
  );
  const only = flags.only?.flatMap((list) => list.split(",").map((step) => step.trim() as Step));
  return {
    ...Object.fromEntries(entries),
    paths: positionals,
    only,
    languages: readLanguages(flags.languages),
  };
}
