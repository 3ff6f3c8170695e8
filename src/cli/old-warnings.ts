/** In a hook, the report for people leaves out warnings about code that the commit does not touch. */
import { readChangedLines } from "../git/changed-lines.ts";
import { findRepository } from "../git/repository.ts";
import type { FileReport, Finding, Report } from "../report/report.ts";
import { touchesLines } from "../runner/lines/ranges.ts";

/** The report's own findings. Empty outside a hook, unless the run is on what is staged. */
export async function findOldWarnings({ root, selection, files }: Report): Promise<Set<Finding>> {
  const repository = await findRepository(root);
  if (!repository || (!repository.hook && selection.kind !== "staged")) return new Set();

  const warningsOf = ({ findings }: FileReport) =>
    findings.filter(({ step, severity }) => step === "lint" && severity === "warning");
  const warned = files.filter((file) => warningsOf(file).length > 0);
  const paths = warned.map(({ path }) => path);
  const changed = await readChangedLines(
    repository,
    { staged: selection.kind === "staged" },
    paths,
  );
  return new Set(
    warned.flatMap((file) => {
      const lines = changed.get(file.path);
      return warningsOf(file).filter(
        ({ line, endLine }) => lines && !touchesLines(lines, line, endLine),
      );
    }),
  );
}
