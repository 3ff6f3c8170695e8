import { defineCommand } from "../command.ts";
import { runWithProgress } from "../progress.ts";
import { deliverReport, readDestinations } from "../reporting.ts";
import { PATHS, RUN_FLAGS, toRunOptions } from "../run-flags.ts";

/** `jscheck [paths…]` */
export const command = defineCommand({
  flags: RUN_FLAGS,
  positionals: PATHS,
  examples: [
    ["jscheck", "Check the files that you have changed"],
    ["jscheck --write", "Fix them; this is also a whole pre-commit hook"],
    ["jscheck --since main", "Check all that this branch changes"],
    ["jscheck --all --only format", "Check the formatting of every file"],
  ],
  async run(invocation) {
    const { reporter, color } = invocation.flags;
    const destinations = readDestinations(reporter);
    return deliverReport(await runWithProgress(toRunOptions(invocation)), destinations, color);
  },
});
