import { readFileSync } from "node:fs";
import { diskPath } from "../git/paths.ts";
import type { FileReport, Report } from "../report/report.ts";

export interface Patch {
  /** For `git apply` at the top of the repository. Empty when there is nothing to fix. */
  text: string;
  /** The files that have a fix which the patch does not hold. */
  omitted: string[];
}

export function createPatch({ root, files }: Report): Patch {
  const patch: Patch = { text: "", omitted: [] };
  for (const file of files) {
    if (file.diff !== undefined && !isUtf16(root, file)) patch.text += file.diff;
    else if (file.fixed || file.findings.some(({ fixable }) => fixable))
      patch.omitted.push(file.path);
  }
  return patch;
}

/** The diff is of the decoded text. Git would not find it in the file, and refuse the whole patch. */
function isUtf16(root: string, { path }: FileReport): boolean {
  try {
    return /^(fffe|feff)/.test(readFileSync(diskPath(root, path)).toString("hex", 0, 2));
  } catch {
    return false;
  }
}
