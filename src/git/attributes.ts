import { existsSync, readFileSync } from "node:fs";
import { diskPath, foldersAbove, joinFields, splitFields } from "./paths.ts";
import type { Repository } from "./repository.ts";
import { runGit, spawnGit, withVariables, type GitPlace } from "./spawn.ts";

/** When git stores CRLF as LF. "if-new" spares binary files, and blobs that already have CRLF. */
export type Normalization = "always" | "if-new" | "never";

/** What git does to a file between the work tree and the index. */
export interface Conversion {
  /** The name of a clean/smudge filter, such as "lfs". The blob is then not source code. */
  filter: string | undefined;
  /** `working-tree-encoding` or `ident`: the file differs from its blob in more than line endings. */
  isRecoded: boolean;
  /** Takes further git calls, once for all paths. Where no CRLF is in play, nobody has to ask. */
  readNormalization(): Promise<Normalization>;
}

type Attributes = Record<string, string | undefined>;

/** Answers in the order of `paths`. A staged file has a filter if the index or the disk says so. */
export async function readConversions(
  repository: Repository,
  paths: readonly string[],
  staged: boolean,
): Promise<Conversion[]> {
  if (paths.length === 0) return [];
  const readOnDisk = once(() => readAttributes(repository, paths));
  const hasAutoCrlf = once(() => readAutoCrlf(repository));
  const [inIndex, onDisk] = await Promise.all([
    staged ? readAttributes(repository, paths, "--cached") : undefined,
    !staged || mentionsFilterOnDisk(repository, paths) ? readOnDisk() : undefined,
  ]);
  return paths.map((path) => {
    const attributes = { ...inIndex?.get(path), ...onDisk?.get(path) };
    return {
      filter: valueOf(attributes.filter) ?? valueOf(inIndex?.get(path)?.filter),
      isRecoded: attributes.ident === "set" || !!valueOf(attributes["working-tree-encoding"]),
      async readNormalization() {
        const [rules, isAutomatic] = await Promise.all([readOnDisk(), hasAutoCrlf()]);
        return normalizationOf(rules.get(path) ?? {}, isAutomatic);
      },
    };
  });
}

function once<Answer>(ask: () => Promise<Answer>): () => Promise<Answer> {
  let answer: Promise<Answer> | undefined;
  return () => (answer ??= ask());
}

/** Few projects do, which spares a commit the second look at the rules. */
function mentionsFilterOnDisk({ root }: Repository, paths: readonly string[]): boolean {
  return foldersAbove(paths).some((folder) => {
    const file = diskPath(root, `${folder}.gitattributes`);
    try {
      return existsSync(file) && readFileSync(file).includes("filter");
    } catch {
      return true;
    }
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

function normalizationOf(attributes: Attributes, hasAutoCrlf: boolean): Normalization {
  // `crlf` is the old name of `text`.
  const text = attributes.text ?? attributes.crlf;
  if (text === "unset") return "never";
  if (text === "auto") return "if-new";
  if (text === "set" || text === "input" || valueOf(attributes.eol)) return "always";
  return hasAutoCrlf ? "if-new" : "never";
}
