/** What an entry's inputs and output say about paths, without a listing. Paths are from the root. */
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import picomatch from "picomatch";
import { withForwardSlashes } from "../../config/layer.ts";
import type { Compression, MinifyEntry } from "../../config/minify.ts";
import { relativeTo } from "../context.ts";

export interface InputPattern {
  /** The file, or for a glob the folder that it starts from. */
  path: string;
  glob: string | undefined;
  /** It starts with "!", and takes away from what the others match. */
  isNegated: boolean;
  matches(path: string): boolean;
}

/** An entry, and the folder of its config. */
export class PlacedEntry {
  readonly entry: MinifyEntry;
  readonly patterns: InputPattern[];
  /** Each input has an output of its own. Otherwise inputs with the same output are joined. */
  readonly isPerFile: boolean;
  private readonly root: string;
  private readonly folder: string;
  private readonly outputShape: RegExp;

  /** Both folders are absolute. Outside git, the config's may be above the root. */
  constructor(entry: MinifyEntry, root: string, folder: string) {
    this.entry = entry;
    this.root = root;
    this.folder = folder;
    this.patterns = entry.inputs.map((input) => toPattern(input, root, folder));
    this.isPerFile = entry.output.includes("{name}");
    // What follows the last placeholder is enough to rule most files out.
    const ending = posix.basename(entry.output).replace(/^.*\}/, "").replace(/\W/g, "\\$&");
    const suffixes = kindsOf(entry).map((kind) => SUFFIXES[kind].replace(".", "\\."));
    this.outputShape = new RegExp(`${ending}(?:${suffixes.join("|")})$`);
  }

  mayBeOutput(path: string): boolean {
    const [start] = this.entry.output.split("{");
    return (
      this.outputShape.test(path) && join(this.root, path).startsWith(join(this.folder, start))
    );
  }

  takesAsInput(path: string): boolean {
    const matching = this.patterns.filter((pattern) => pattern.matches(path));
    return matching.length > 0 && !matching.some(({ isNegated }) => isNegated);
  }

  outputOf(input: string): string {
    const { dir, name, ext } = posix.parse(relativeTo(this.folder, join(this.root, input)));
    const parts: Record<string, string> = { dir: dir || ".", name, ext: ext.slice(1) };
    const path = this.entry.output.replace(/\{(dir|name|ext)\}/g, (_, key: string) => parts[key]);
    return relativeTo(this.root, join(this.folder, path));
  }
}

export type FileKind = "code" | "map" | Compression;

export const SUFFIXES: Record<FileKind, string> = {
  code: "",
  map: ".map",
  gzip: ".gz",
  brotli: ".br",
};

/** The files that make up each output of the entry. */
export function kindsOf({ map, precompress }: MinifyEntry): FileKind[] {
  return ["code", ...(map && map.mode !== "inline" ? ["map" as const] : []), ...precompress];
}

/** What exists is taken literally, even if it looks like a glob, as `[id].js` does. */
function toPattern(given: string, root: string, folder: string): InputPattern {
  const isNegated = given.startsWith("!");
  const text = isNegated ? given.slice(1) : given;
  const { isGlob, base, glob } = picomatch.scan(text, { unescape: true });
  if (!isGlob || existsSync(join(folder, text))) {
    const path = relativeTo(root, join(folder, text));
    const matches = (other: string) =>
      other === path || (isNegated && other.startsWith(`${path}/`));
    return { path, glob: undefined, isNegated, matches };
  }
  const prefix = join(folder, base, "/");
  const test = picomatch(glob, { dot: true });
  const matches = (other: string) => {
    const absolute = join(root, other);
    return absolute.startsWith(prefix) && test(withForwardSlashes(absolute.slice(prefix.length)));
  };
  return { path: relativeTo(root, prefix), glob, isNegated, matches };
}
