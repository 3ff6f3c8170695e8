import { existsSync } from "node:fs";
import { nearestName } from "../../engine/suggest.ts";
import { UserError } from "../../support/user-error.ts";
import { COMMANDS } from "../command-list.ts";
import { defineCommand } from "../command.ts";
import { runWithProgress } from "../progress.ts";
import { deliverReport, readDestinations } from "../reporting.ts";
import { PATHS, RUN_FLAGS, toRunOptions } from "../run-flags.ts";

/** `jscheck [paths…]` */
export const command = defineCommand({
  flags: {
    ...RUN_FLAGS,
    watch: {
      type: "boolean",
      group: RUN_FLAGS.write.group,
      describe: "Go on to check, or with --write fix, each file that is saved",
    },
  },
  positionals: PATHS,
  examples: [
    ["jscheck", "Check the files that you have changed"],
    ["jscheck --write", "Fix them; this is also a whole pre-commit hook"],
    ["jscheck --since main", "Check all that this branch changes"],
    ["jscheck --all --only format", "Check the formatting of every file"],
  ],
  async run(invocation) {
    const { reporter, color, watch } = invocation.flags;
    refuseMistypedCommand(invocation.positionals[0]);
    const destinations = readDestinations(reporter);
    const options = toRunOptions(invocation);
    if (watch) return (await import("../watching.ts")).watchAndReport(options, destinations, color);
    return deliverReport(await runWithProgress(options), destinations, color);
  },
});

/** What other tools have as commands. */
const EQUIVALENTS = new Map([
  ["check", "jscheck"],
  ["fix", "jscheck --write"],
  ["lint", "jscheck --only lint"],
]);

function refuseMistypedCommand(word = ""): void {
  if (!/^[a-z]{3,}$/.test(word) || existsSync(word)) return;
  const nearest = nearestName(word, Object.keys(COMMANDS));
  const meant = EQUIVALENTS.get(word) ?? (nearest && `jscheck ${nearest}`);
  if (!meant) return;
  throw new UserError({
    problem:
      word === nearest
        ? "A command comes before its flags."
        : `"${word}" is neither a command nor a file.`,
    hint: `Did you mean "${meant}"?`,
  });
}
