import { resolve } from "node:path";
import type { RunOptions } from "../runner/options.ts";
import { watch } from "../runner/watch.ts";
import { writeOutput } from "./output.ts";
import { deliverReport, type Destination } from "./reporting.ts";

/** `jscheck --watch`. It goes on until it is interrupted. */
export function watchAndReport(
  options: RunOptions,
  destinations: Destination[],
  color: boolean | undefined,
): Promise<never> {
  let isFirst = true;
  return watch(options, {
    ownFiles: destinations.flatMap(({ file }) => (file === undefined ? [] : resolve(file))),
    async onReport(report) {
      if (!isFirst) await writeOutput(`\n${new Date().toTimeString().slice(0, 8)}\n`, 2);
      await deliverReport(report, destinations, color);
      if (isFirst) await writeOutput("Watching for saves. Press Ctrl-C to stop.\n", 2);
      isFirst = false;
    },
  });
}
