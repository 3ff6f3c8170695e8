import { join } from "node:path";
import { joinFields, splitFields } from "./paths.ts";
import type { Repository } from "./repository.ts";
import { runGit, spawnGit, withVariables, type GitPlace } from "./spawn.ts";

/** What git does to a file between the work tree and the index. */
export interface Conversion {
  /** The name of a clean/smudge filter, such as "lfs". The blob is then not source code. */
  filter: string | undefined;
  /** `working-tree-encoding` or `ident`: the file differs from its blob in more than line endings. */
  isRecoded: boolean;
  /** When git stores CRLF as LF. "if-new" spares binary files, and blobs that already have CRLF. */
  normalizes: "always" | "if-new" | "never";
}

type Attributes = Record<string, string | undefined>;

/** Answers in the order of `paths`, after concurrent git calls. */
export async function readConversions(
  repository: Repository,
  paths: readonly string[],
  staged: boolean,
): Promise<Conversion[]> {
  if (paths.length === 0) return [];
  // The index is slow to load when large, and the second call covers the rules that are only there.
  const withoutIndex = withVariables(repository, {
    GIT_INDEX_FILE: join(repository.gitDirectory, "jscheck", "no-index"),
  });
  const [onDisk, inIndex, hasAutoCrlf] = await Promise.all([
    readAttributes(staged ? withoutIndex : repository, paths),
    staged ? readAttributes(repository, paths, "--cached") : undefined,
    readAutoCrlf(repository),
  ]);
  return paths.map((path) => {
    const attributes = { ...inIndex?.get(path), ...onDisk.get(path) };
    return {
      filter: valueOf(onDisk.get(path)?.filter) ?? valueOf(inIndex?.get(path)?.filter),
      isRecoded: attributes.ident === "set" || !!valueOf(attributes["working-tree-encoding"]),
      normalizes: normalizationOf(attributes, hasAutoCrlf),
    };
  });
}

async function readAttributes(
  place: GitPlace,
  paths: readonly string[],
  ...options: string[]
): Promise<Map<string, Attributes>> {
  const args = ["check-attr", "-z", "--stdin", "--all", ...options];
  const buffered = withVariables(place, { GIT_FLUSH: "0" });
  const fields = splitFields(await runGit(buffered, args, { input: joinFields(paths) }));
  const attributes = new Map<string, Attributes>();
  for (let index = 0; index < fields.length; index += 3) {
    const [path, name, value] = fields.slice(index, index + 3);
    attributes.set(path, { ...attributes.get(path), [name]: value });
  }
  return attributes;
}

async function readAutoCrlf(repository: Repository): Promise<boolean> {
  const { exitCode, output } = await spawnGit(repository, [
    "config",
    "-z",
    "--get-regexp",
    "^core\\.autocrlf$",
  ]);
  // The last line wins, and a name without a value means true.
  return exitCode === 0 && !/\n(false|no|off|0|)\0$/i.test(output.toString());
}

function valueOf(attribute: string | undefined): string | undefined {
  return attribute === "set" || attribute === "unset" ? undefined : attribute;
}

function normalizationOf(attributes: Attributes, hasAutoCrlf: boolean): Conversion["normalizes"] {
  // `crlf` is the old name of `text`.
  const text = attributes.text ?? attributes.crlf;
  if (text === "unset") return "never";
  if (text === "auto") return "if-new";
  if (text === "set" || text === "input" || valueOf(attributes.eol)) return "always";
  return hasAutoCrlf ? "if-new" : "never";
}
