import { join } from "node:path";
import type { Report } from "../report/report.ts";
import { relativeTo } from "../runner/context.ts";
import { describeFixCommand, quoteForShell } from "../runner/fix-command.ts";
import type { RunOptions } from "../runner/options.ts";
import { isBelow } from "../runner/select/list.ts";
import type { LineMap } from "./line-map.ts";

/** Well within the 8,191 characters that a command line can have on Windows. */
const MAX_PATHS_LENGTH = 4000;

/**
 * The command that fixes a job's findings in the author's own clone, typed at its top. It names the
 * files where it can, since that clone may lack the base commit.
 */
export function describeLocalFix(
  report: Report,
  lineMap: LineMap,
  options: RunOptions & { cwd: string },
): string {
  const { root } = report;
  const { cwd, lines, alsoFolders = [] } = options;
  const fromCwd = (path: string) => relativeTo(cwd, join(root, path)) || ".";

  const files = listFilesToFix(report).map((path) => lineMap({ path, line: 1 }).path);
  const isInFolders = (path: string) => alsoFolders.some((folder) => isBelow(folder, path));
  const choices = [files, [...alsoFolders, ...files.filter((path) => !isInFolders(path))]];
  const paths = choices.find((choice) => choice.join(" ").length <= MAX_PATHS_LENGTH);

  const command =
    paths && !lines
      ? describeFixCommand(
          { options: { ...options, paths: paths.map(fromCwd) }, root, cwd },
          { kind: "paths" },
        )
      : describeFixCommand({ options, root, cwd }, report.selection);
  return cwd === root ? command : `cd ${quoteForShell(relativeTo(root, cwd))} && ${command}`;
}

/** A minified output is rebuilt by naming one of its inputs. */
function listFilesToFix({ files, outputs }: Report): string[] {
  const inputs = new Map(outputs.map(({ path, inputs }) => [path, inputs.at(0)]));
  const fixable = files.filter(({ findings }) => findings.some((finding) => finding.fixable));
  return [...new Set(fixable.map(({ path }) => inputs.get(path) ?? path))];
}
