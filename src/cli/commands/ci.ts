import { join } from "node:path";
import { checkChanges } from "../../ci/check.ts";
import { publishOnGithub } from "../../ci/github/publish.ts";
import { CODE_QUALITY_FILE } from "../../ci/gitlab.ts";
import { detectService } from "../../ci/service.ts";
import { renderGithub } from "../../report/github.ts";
import type { Report } from "../../report/report.ts";
import { supportsColor } from "../../support/terminal.ts";
import { defineCommand } from "../command.ts";
import { writeOutput } from "../output.ts";
import {
  deliverReport,
  isLogForPeople,
  readDestinations,
  sendReport,
  type Destination,
} from "../reporting.ts";
import { PATHS, RUN_FLAGS, toRunOptions } from "../run-flags.ts";

/** A job has no commit in the making. */
const HOOK_FLAGS = ["staged", "allowEmpty"];

const SELECTION = "Which files (by default, those that the pull request or push changed):";

const JOB_FLAGS = Object.fromEntries(
  Object.entries(RUN_FLAGS)
    .filter(([name]) => !HOOK_FLAGS.includes(name))
    .map(([name, flag]) => [
      name,
      flag.group === RUN_FLAGS.all.group ? { ...flag, group: SELECTION } : flag,
    ]),
) as typeof RUN_FLAGS;

/** `jscheck ci [paths…]` */
export const command = defineCommand({
  flags: {
    ...JOB_FLAGS,
    all: { ...JOB_FLAGS.all, describe: "Every file below this folder" },
    suggest: {
      type: "boolean",
      group: RUN_FLAGS.reporter.group,
      describe: "Post the fixes as review suggestions on GitHub; needs GITHUB_TOKEN",
    },
  },
  positionals: PATHS,
  examples: [
    ["jscheck ci", "On GitHub or GitLab, check what the pull request or push changed"],
    ["jscheck ci --since origin/main", "Anywhere else, name the branch to compare with"],
  ],
  async run(invocation) {
    const { reporter, color, suggest = false } = invocation.flags;
    const environment = process.env;
    const destinations = readDestinations(reporter);
    const { name, trigger } = detectService(environment);
    const outcome = await checkChanges(trigger, toRunOptions(invocation));
    const { report } = outcome;

    if (name === "github") {
      const annotated = await publishOnGithub(outcome, { trigger, environment, suggest });
      return deliverOnGithub(report, annotated, destinations, color);
    }
    if (suggest) report.notices.push({ message: "Suggestions are posted only on GitHub." });
    if (name === "gitlab" && !destinations.some(({ reporter }) => reporter === "gitlab")) {
      const file = join(environment.CI_PROJECT_DIR ?? report.root, CODE_QUALITY_FILE);
      destinations.push({ reporter: "gitlab", file });
    }
    return deliverReport(report, destinations, color);
  },
});

/** The log stands in for the `pretty` report, which would let the files' text act as commands. */
async function deliverOnGithub(
  report: Report,
  annotated: Report,
  destinations: Destination[],
  color: boolean | undefined,
): Promise<number> {
  const others = destinations.filter((destination) => !isLogForPeople(destination));
  const context = { colors: color ?? supportsColor({}), cwd: process.cwd(), env: process.env };
  // The runner reads commands from standard error too, so another report can have the output.
  const descriptor = others.some(({ file }) => file === undefined) ? 2 : 1;
  await writeOutput(renderGithub(report, context, annotated), descriptor);

  for (const destination of others) await sendReport(report, destination, color);
  return report.exitCode;
}
