/** Sends a report to each place that `--reporter` names. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { nearestName } from "../engine/suggest.ts";
import type { Finding, Report } from "../report/report.ts";
import { REPORTERS } from "../report/reporter.ts";
import { describeCause } from "../support/system-error.ts";
import { printable, supportsColor } from "../support/terminal.ts";
import { UserError } from "../support/user-error.ts";
import { isTerminal, writeOutput } from "./output.ts";

export interface Destination {
  reporter: string;
  /** Undefined for standard output. */
  file: string | undefined;
}

/** Reads each NAME or NAME=FILE. If all go to files, the report for people is printed as well. */
export function readDestinations(values: string[] = []): Destination[] {
  const destinations = [...new Set(values)].map((value): Destination => {
    const [, reporter, file] = /^([^=]*)(?:=(.*))?$/s.exec(value)!;
    if (file === "") throw new UserError({ problem: `--reporter ${value} names no file.` });
    if (Object.hasOwn(REPORTERS, reporter)) return { reporter, file };

    const names = Object.keys(REPORTERS);
    const nearest = nearestName(reporter, names);
    throw new UserError({
      problem: `There is no reporter "${reporter}".`,
      hint: nearest ? `Did you mean ${nearest}?` : `There are: ${names.join(", ")}.`,
    });
  });
  const prints = destinations.some(({ file }) => file === undefined);
  return prints ? destinations : [{ reporter: "pretty", file: undefined }, ...destinations];
}

export function isLogForPeople({ reporter, file }: Destination): boolean {
  return file === undefined && (reporter === "pretty" || reporter === "github");
}

/** Resolves to the report's exit code. */
export async function deliverReport(
  report: Report,
  destinations: Destination[],
  color?: boolean,
): Promise<number> {
  for (const destination of destinations) await sendReport(report, destination, color);
  const isToldToPeople = destinations.some(isLogForPeople);
  if (!isToldToPeople) {
    for (const { path, message } of report.failures) {
      await writeOutput(`error ${printable(path ? `${path}: ${message}` : message)}\n`, 2);
    }
  }
  return report.exitCode;
}

export async function sendReport(
  report: Report,
  { reporter, file }: Destination,
  color?: boolean,
): Promise<void> {
  // As with any other error, people expect the failure of a whole run on standard error.
  const isError = reporter === "pretty" && report.exitCode === 2 && report.summary.checked === 0;
  const descriptor = isError ? 2 : 1;
  const colors = file === undefined && (color ?? supportsColor({ isTTY: isTerminal(descriptor) }));
  const render = await REPORTERS[reporter]();
  const oldWarnings = reporter === "pretty" ? await findOldWarningsIfAny(report) : undefined;
  const text = await render(report, { colors, cwd: process.cwd(), env: process.env, oldWarnings });
  if (file !== undefined) save(file, text);
  else await writeOutput(text, descriptor);
}

/** Git is asked only if there is a warning, and this may be a hook. If it fails, all are shown. */
async function findOldWarningsIfAny(report: Report) {
  const mayBeHook = report.selection.kind === "staged" || process.env.GIT_INDEX_FILE;
  const isWarning = ({ severity }: Finding) => severity === "warning";
  if (!mayBeHook || !report.files.some(({ findings }) => findings.some(isWarning)))
    return undefined;
  return (await import("./old-warnings.ts")).findOldWarnings(report).catch(() => undefined);
}

function save(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw new UserError({
      problem: `Cannot write the report to ${file}: ${describeCause(error)}.`,
    });
  }
}
