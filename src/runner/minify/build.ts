/** The pool's `minify` task: from files' texts to one output, with a map whose paths lead to them. */
import { basename, dirname, posix, relative } from "node:path";
import { withForwardSlashes } from "../../config/layer.ts";
import type { MapRequest } from "../../config/minify.ts";
import { minify } from "../../engine/javascript/minify/minify.ts";
import type { InputMap, MinifyOptions, NameCache } from "../../engine/javascript/minify/options.ts";
import {
  findSourceMapUrl,
  fromDataUrl,
} from "../../engine/javascript/minify/source-map/data-url.ts";
import { OptionError } from "../../engine/option-rules.ts";
import { isStackOverflow, ParseError } from "../../engine/text/errors.ts";
import type { Finding } from "../../report/report.ts";
import { describeSyntaxError } from "../check/findings.ts";

export interface BuildInput {
  /** Absolute. */
  path: string;
  text: string;
  /** The map that leads to the input's own sources. Unless false, one in the text is found too. */
  map?: { path: string; text: string } | false;
}

export interface BuildRequest {
  inputs: BuildInput[];
  /** Absolute. Undefined for standard output. */
  output: string | undefined;
  map: MapRequest | undefined;
  options: MinifyOptions;
}

/** `input` is an index into the request's inputs. */
export type BuildResult =
  | { kind: "built"; code: string; map?: string; warnings: BuildWarning[]; nameCache?: NameCache }
  | { kind: "unparsed"; input: number; finding: Finding }
  | { kind: "refused"; message: string };

export interface BuildWarning {
  input: number;
  message: string;
  line: number;
  column: number;
  changesBehavior: boolean;
}

export function buildOutput({ inputs, output, map, options }: BuildRequest): BuildResult {
  const folder = output === undefined ? "." : dirname(output);
  const names = inputs.map(({ path }) => withForwardSlashes(relative(folder, path)));
  // A checkout's line endings must not show in the output, and they mean nothing to a program.
  const texts = inputs.map(({ text }) => text.replaceAll("\r\n", "\n"));
  const indexOf = (name: string | undefined) => Math.max(0, names.indexOf(name!));
  const file = output === undefined ? null : basename(output);
  const sourceMap: MinifyOptions["sourceMap"] = map && {
    file,
    root: map.root,
    includeSources: map.includeSources,
    url: linkOf(map, file),
    inputMap: (name) => findInputMap(inputs[indexOf(name)], folder),
  };

  try {
    const named = Object.fromEntries(names.map((name, index) => [name, texts[index]]));
    const result = minify(named, { ...options, sourceMap });
    return {
      kind: "built",
      code: endLine(result.code),
      map: map?.mode === "inline" ? undefined : result.map && endLine(result.map),
      warnings: result.warnings.map(({ file, ...rest }) => ({ input: indexOf(file), ...rest })),
      nameCache: options.nameCache,
    };
  } catch (error) {
    if (error instanceof OptionError) return { kind: "refused", message: error.message };
    // After a stack overflow the pool tries again, on a deeper stack.
    if (!(error instanceof ParseError) || isStackOverflow(error)) throw error;
    const input = indexOf(error.filepath);
    const finding = describeSyntaxError(error, texts[input]);
    return { kind: "unparsed", input, finding: { ...finding, step: "minify" } };
  }
}

function endLine(text: string): string {
  return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}

function linkOf({ mode, url }: MapRequest, file: string | null): string | false {
  if (mode === "external") return url ?? `${encodeURIComponent(file!)}.map`;
  return mode === "inline" && mode;
}

interface MapPaths {
  sourceRoot?: string;
  sections?: { map: MapPaths }[];
}

/** With its sources as seen from `folder`. */
function findInputMap({ path, text, map }: BuildInput, folder: string): InputMap | undefined {
  if (map === false) return undefined;
  const url = findSourceMapUrl(text);
  if (!map && !url?.startsWith("data:")) return undefined;
  const place = map?.path ?? path;
  try {
    const value = JSON.parse(map?.text ?? fromDataUrl(url!));
    rebase(value, withForwardSlashes(relative(folder, dirname(place))));
    return value;
  } catch (error) {
    const reason = (error as Error).message;
    throw new OptionError(`The source map in ${basename(place)} cannot be read. ${reason}.`);
  }
}

function rebase(map: MapPaths, way: string): void {
  for (const section of map.sections ?? []) rebase(section.map, way);
  const root = map.sourceRoot ?? "";
  if (way !== "" && !/^(\/|[a-z][\w+.-]*:)/i.test(root)) map.sourceRoot = posix.join(way, root);
}
