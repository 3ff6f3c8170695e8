/** The files that `jscheck minify` reads besides its inputs, and what it may write. */
import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { unescape } from "node:querystring";
import { MAP_MODES, type MapRequest } from "../config/minify.ts";
import type { NameCache } from "../engine/javascript/minify/options.ts";
import { MINIFY_RULES } from "../engine/javascript/minify/rules.ts";
import { findSourceMapUrl } from "../engine/javascript/minify/source-map/data-url.ts";
import { readOption } from "../engine/option-rules.ts";
import type { BuildInput } from "../runner/minify/build.ts";
import { UserError } from "../support/user-error.ts";
import { toKebabCase } from "../support/words.ts";
import { type Input, readInput } from "./input.ts";
import type { MinifyFlags } from "./minify-flags.ts";

const MAP_DETAILS = ["sourceMapUrl", "sourceMapRoot", "sourcesContent", "inputSourceMap"] as const;

export function toMapRequest(flags: MinifyFlags): MapRequest | undefined {
  const { sourceMap, output, sourceMapUrl: url } = flags;
  if (sourceMap === undefined) {
    const stray = MAP_DETAILS.find((name) => flags[name] !== undefined);
    if (stray) throw new UserError({ problem: `--${toKebabCase(stray)} needs --source-map.` });
    return undefined;
  }
  const usual = output === undefined ? "inline" : "external";
  const mode = sourceMap === "" ? usual : MAP_MODES.find((known) => known === sourceMap);
  if (mode === undefined) {
    throw new UserError({
      problem: `--source-map takes ${MAP_MODES.join(", ")} or nothing, not "${sourceMap}".`,
      hint: "If that is an input, name it before the flag.",
    });
  }
  if (mode !== "inline" && output === undefined) {
    throw new UserError({
      problem: `--source-map ${mode} needs -o: the map goes beside that file.`,
    });
  }
  if (url !== undefined && mode !== "external") {
    throw new UserError({ problem: "--source-map-url needs -o and an external source map." });
  }
  return { mode, url, root: flags.sourceMapRoot, includeSources: flags.sourcesContent };
}

/** The map in the file `given`, or else in the file beside the input that its comment leads to. */
export async function readInputMap(input: Input, given?: string): Promise<BuildInput["map"]> {
  const path = given ?? findLinkedMap(input);
  return path === undefined
    ? undefined
    : { path: resolve(path), text: (await readInput(path)).text };
}

function findLinkedMap({ name, text }: Input): string | undefined {
  const url = findSourceMapUrl(text);
  if (url === undefined || /^([a-z][\w+.-]*:|\/)/i.test(url)) return undefined;
  const path = resolve(dirname(name), unescape(url));
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? path : undefined;
}

/** A file that is missing or empty starts a new cache. */
export async function readNameCache(path: string): Promise<NameCache> {
  const text = existsSync(path) ? (await readInput(path)).text : "";
  try {
    const cache = JSON.parse(text.trim() || "{}");
    if (cache?.version > 1) throw new Error("It was written by a later release of jscheck.");
    return readOption(MINIFY_RULES.nameCache, cache, "nameCache") as NameCache;
  } catch (error) {
    throw new UserError({
      problem: `${path} is not a name cache that can be used. ${(error as Error).message}`,
      state: "Nothing was written.",
      hint: "To start a new cache, name another file, and minify all the files that shared it again.",
    });
  }
}

export function refuseOverwriting(read: string[], written: string[]): void {
  const seen = new Map(read.map((path) => [identityOf(path), path]));
  for (const path of written) {
    const other = seen.get(identityOf(path));
    if (other !== undefined) {
      throw new UserError({
        problem: `Writing ${path} would overwrite ${other}, which this command also needs.`,
        hint: "Give the output a name of its own, such as NAME.min.js.",
      });
    }
    seen.set(identityOf(path), path);
  }
}

/** The same for all the names of a file: through links, and in any case where the disk allows. */
function identityOf(path: string): string {
  const stats = existsSync(path) ? statSync(path, { bigint: true }) : undefined;
  return stats?.isFile() && stats.ino !== 0n ? `${stats.dev}:${stats.ino}` : resolve(path);
}
