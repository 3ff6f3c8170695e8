/** Which minified outputs a run looks at, and which files are outputs and so left to this step. */
import { resolve } from "node:path";
import type { LoadedConfig } from "../../config/jscheck.ts";
import { DEFAULT_ENTRY } from "../../config/minify.ts";
import { ConfigError } from "../../config/read.ts";
import type { GitFile } from "../../git/list.ts";
import { type RunContext, relativeTo } from "../context.ts";
import { isWithin } from "../select/choose.ts";
import { isBelow } from "../select/list.ts";
import type { SelectedFile } from "../select/select.ts";
import { isInShard } from "../shard.ts";
import { expandConfig, filesOf, type Output, placeEntries } from "./expand.ts";
import { PlacedEntry } from "./patterns.ts";

export interface MinifyPlan {
  outputs: Output[];
  /** The selected files that are not outputs. */
  others: SelectedFile[];
}

/** `listed` is the selection before anything is ignored. */
export async function planMinify(
  context: RunContext,
  selected: SelectedFile[],
  listed: GitFile[],
  deleted: string[],
): Promise<MinifyPlan> {
  const { configs, options, root, cwd, shard, steps } = context;
  const places = (options.paths?.length ? options.paths : [root]).map((path) => resolve(cwd, path));
  const isInPlaces = (path: string) => places.some((place) => isWithin(place, resolve(root, path)));
  const touched = [...listed.map(({ path }) => path), ...deleted.filter(isInPlaces)];

  const generated = new Set<string>();
  const outputs = new Map<string, Output>();
  // Of two configs with one output, the nearer one has its way.
  for (const config of configs.loaded.toSorted((a, b) => a.folder.length - b.folder.length)) {
    const { all, due } = await planConfig(context, config, touched);
    for (const path of all.flatMap(filesOf)) generated.add(path);
    for (const output of due) outputs.set(output.path, output);
  }

  const others = selected.filter(({ path }) => !generated.has(path));
  const source = new PlacedEntry(DEFAULT_ENTRY, root, root);
  for (const { path: input, blob } of options.minify ? others : []) {
    const path = source.outputOf(input);
    if (!/\.[cm]?js$/.test(input) || generated.has(path)) continue;
    outputs.set(path, { path, inputs: [{ path: input, blob }], source });
  }
  const isOurs = ({ path }: Output) => steps.has("minify") && (!shard || isInShard(path, shard));
  return { outputs: [...outputs.values()].filter(isOurs), others };
}

/** Lists nothing unless the selection can have to do with the config's entries. */
async function planConfig(context: RunContext, config: LoadedConfig, touched: string[]) {
  const { root, cwd, results } = context;
  const entries = placeEntries(root, config);
  const isWhole = results.selection.kind === "all";
  const configPath = relativeTo(root, config.file);
  const paths = new Set(touched);
  const concerns = (entry: PlacedEntry) =>
    isWhole ||
    paths.has(configPath) ||
    touched.some((path) => entry.takesAsInput(path) || entry.mayBeOutput(path));
  const concerned = entries.filter(concerns);
  if (concerned.length === 0) return { all: [], due: [] };

  let all: Output[];
  try {
    all = await expandConfig(context, config);
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    results.fail(error);
    return { all: [], due: [] };
  }
  for (const { entry } of isWhole || paths.has(configPath) ? entries : []) {
    if (all.some(({ source }) => source.entry === entry)) continue;
    const message = `No file matches the minify input ${entry.inputs.join(", ")}.`;
    results.notices.push({ path: configPath, message });
  }

  const here = relativeTo(root, cwd);
  const isTouched = (path: string) =>
    paths.has(path) || (isWhole && !path.startsWith("../") && isBelow(here, path));
  // A file that has left a bundle is no longer among its inputs.
  const isJoinedFrom = ({ source, path }: Output) =>
    !source.isPerFile &&
    touched.some((input) => source.takesAsInput(input) && source.outputOf(input) === path);
  const isDue = (output: Output) =>
    [configPath, ...filesOf(output), ...output.inputs.map(({ path }) => path)].some(isTouched) ||
    isJoinedFrom(output);
  return { all, due: all.filter(isDue) };
}
