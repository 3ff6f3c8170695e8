import { dirname, relative, sep } from "node:path";
import type { InputMap, SourceMapOptions } from "../../engine/javascript/minify/options.ts";
import { readJsonObject } from "../../uglify/files.ts";
import type { InputSet } from "../../uglify/inputs.ts";
import { refuse } from "../../uglify/option-table.ts";
import type { Flags } from "./flags.ts";

export type GivenInputMap = "inline" | (InputMap & { file?: unknown }) | null;

export function wantsSourceMap(flags: Flags): boolean {
  return flags.has("source-map") || flags.has("source-map-inline");
}

export function readInputMap(flags: Flags): GivenInputMap {
  const path = flags.get("in-source-map");
  if (path === undefined) return null;
  return path === "inline" ? path : (readJsonObject(path) as GivenInputMap);
}

export function readSourceMapFlags(
  flags: Flags,
  inputs: InputSet,
  inputMap: GivenInputMap,
): SourceMapOptions {
  if (inputMap === "inline") inputs.warnOfMissingInlineMaps();
  const output = flags.get("output");
  const prefix = flags.get("prefix");
  const isInline = flags.has("source-map-inline");
  const mapPath = (isInline ? output : flags.get("source-map")) ?? ".";
  const isRelative = prefix === "relative";
  const url =
    flags.get("source-map-url") ?? (isRelative ? pathFrom(output ?? ".", mapPath) : mapPath);
  const shorten = isRelative ? (path: string) => pathFrom(mapPath, path) : folderDropper(prefix);
  return {
    file: output === undefined ? null : isRelative ? pathFrom(mapPath, output) : output,
    root: flags.get("source-map-root") ?? null,
    url: isInline ? "inline" : url,
    includeSources: flags.has("source-map-include-sources"),
    inputMap,
    renameSource(key) {
      const name = inputs.nameOf(key);
      return name === undefined ? key : shorten(name);
    },
  };
}

/** The URL of `target` as seen from `file`. */
function pathFrom(file: string, target: string): string {
  return relative(dirname(file), target).replaceAll(sep, "/");
}

/** `-p 2`: `/home/me/js/a.js` => `js/a.js`. The file's own name always stays. */
function folderDropper(prefix: string | undefined): (path: string) => string {
  if (prefix === undefined) return (path) => path;
  if (!/^\d+$/.test(prefix)) refuse(`-p takes a number or "relative", not "${prefix}".`);
  return (path) => {
    const parts = path.replaceAll(sep, "/").split("/").filter(Boolean);
    return parts.slice(Math.min(Number(prefix), parts.length - 1)).join("/");
  };
}
