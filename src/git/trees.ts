import { isFileMode } from "./entries.ts";
import { narrowTo, splitFields } from "./paths.ts";
import { type GitPlace, runGit } from "./spawn.ts";

/** Those of `paths` that are regular files in `commit`. */
export async function readTreeFiles(
  place: GitPlace,
  commit: string,
  paths: readonly string[],
): Promise<{ path: string; blob: string }[]> {
  const wanted = new Set(paths);
  const output = await runGit(place, ["ls-tree", "-r", "-z", commit, ...narrowTo(paths)]);
  // "100644 blob <id>\t<path>"
  return splitFields(output).flatMap((field) => {
    const tab = field.indexOf("\t");
    const [mode, , blob] = field.slice(0, tab).split(" ");
    const path = field.slice(tab + 1);
    return wanted.has(path) && isFileMode(mode) ? { path, blob } : [];
  });
}
