/** The minify step: works out what each output should be, and how that differs from what it is. */
import { join } from "node:path";
import pLimit from "p-limit";
import { toLf } from "../../git/line-endings.ts";
import { blobIdOf } from "../../git/objects.ts";
import type { OutputReport, Sizes } from "../../report/report.ts";
import type { RunContext } from "../context.ts";
import { LimitError } from "../pool/pool.ts";
import { findingAt, type Fix, type PathFinding } from "../write/fix.ts";
import type { BuildResult } from "./build.ts";
import { compress, decompress } from "./compression.ts";
import { filesOf, type Output } from "./expand.ts";
import { openInputs, type ReadInput } from "./inputs.ts";
import { COST_BY_EFFORT, describeOptions } from "./options.ts";
import { type FileKind, kindsOf, SUFFIXES } from "./patterns.ts";
import { type CheckedOutput, describeMissingInput, recordOutput } from "./record.ts";
import { sizesOf } from "./sizes.ts";
import { measureBase, openStored, type Stored } from "./stored.ts";

/** Enough to keep every thread supplied. */
const OUTPUTS_IN_FLIGHT = 64;

/** What follows from an output's inputs and options. It is cached, without `contents`. */
interface Recipe {
  /** The blob id of the output, then of its map. Empty when it cannot be built. */
  ids: string[];
  sizes?: Sizes;
  findings: PathFinding[];
  contents?: Record<FileKind, Buffer | undefined>;
}

export interface MinifyOutcome {
  fixes: Fix[];
  /** Puts it all in the results. Call it once the fixes are written and the other steps recorded. */
  record(): void;
}

/** `fixes` are those of the other steps. */
export async function checkOutputs(
  context: RunContext,
  outputs: Output[],
  fixes: Fix[],
): Promise<MinifyOutcome> {
  const fixed = new Map(fixes.map(({ path, after }) => [path, after]));
  const [storedAt, baseSizes] = await Promise.all([
    openStored(context, outputs.flatMap(filesOf)),
    measureBase(
      context,
      outputs.map(({ path }) => path),
    ),
  ]);
  const checked: CheckedOutput[] = [];
  const settle = (output: Output, recipe: Recipe | undefined): boolean => {
    const result = recipe && compare(context, output, recipe, storedAt);
    if (result) checked.push(result);
    return result !== undefined;
  };

  const unknown = outputs.filter((output) => {
    const missing = output.inputs.filter(({ isMissing }) => isMissing);
    const findings = missing.map((input) => describeMissingInput(context, output, input));
    if (findings.length > 0) return !settle(output, { ids: [], findings });
    const ids = output.inputs.map(({ path, blob }) => (fixed.has(path) ? undefined : blob));
    return ids.includes(undefined) || !settle(output, recall(context, output, ids as string[]));
  });
  const read = await openInputs(
    context,
    unknown.flatMap(({ inputs }) => inputs),
    fixed,
  );
  await pLimit(OUTPUTS_IN_FLIGHT).map(unknown, async (output) => {
    try {
      const inputs = await Promise.all(output.inputs.map(({ path }) => read(path)));
      context.results.counts.read += inputs.length;
      await resolve(context, output, inputs, (recipe) => settle(output, recipe));
    } catch (error) {
      if (!(error instanceof LimitError)) return context.results.fail(error, output.path);
      const details = { step: "minify", rule: "limit", message: error.message } as const;
      settle(output, { ids: [], findings: [findingAt(output.inputs[0].path, details)] });
    }
  });

  return {
    fixes: checked.flatMap((output) => output.fixes),
    record() {
      for (const output of checked)
        recordOutput(context, output, baseSizes.get(output.report.path));
    },
  };
}

/** Offers `settle` the cached recipe, and if that will not do, a new one. */
async function resolve(
  context: RunContext,
  output: Output,
  inputs: ReadInput[],
  settle: (recipe: Recipe | undefined) => boolean,
): Promise<boolean> {
  const readable = inputs.filter((input) => "bytes" in input);
  const findings = inputs.filter((input) => "finding" in input);
  if (findings.length > 0) return settle({ ids: [], findings });

  const ids = readable.map(({ bytes }) => blobIdOf(bytes, context.repository));
  if (settle(recall(context, output, ids))) return true;
  const recipe = await build(
    context,
    output,
    readable.map(({ text }) => text),
  );
  context.cache?.set(...cacheKeyOf(context, output, ids), { ...recipe, contents: undefined });
  return settle(recipe);
}

function recall(context: RunContext, output: Output, ids: string[]): Recipe | undefined {
  return context.cache?.get<Recipe>(...cacheKeyOf(context, output, ids));
}

/** Paths count too, because a map holds them. */
function cacheKeyOf({ cache }: RunContext, output: Output, ids: string[]): [string, string] {
  const { map, options } = output.source.entry;
  const paths = [output.path, ...output.inputs.map(({ path }) => path)];
  const content = blobIdOf(Buffer.from(ids.join()));
  return [content, cache!.contextOf(["minify", paths, map, describeOptions(options)])];
}

async function build(context: RunContext, output: Output, texts: string[]): Promise<Recipe> {
  const { root, pool, repository, results } = context;
  const { map, options } = output.source.entry;
  const inputs = output.inputs.map(({ path }, index) => ({
    path: join(root, path),
    text: texts[index],
  }));
  const request = { inputs, output: join(root, output.path), map, options };
  const size = texts.reduce((sum, text) => sum + text.length, 0);
  const result = await pool.run(
    "minify",
    request,
    size,
    COST_BY_EFFORT[options.effort ?? "default"],
  );
  results.counts.processed += inputs.length;

  const findings = findingsOf(result, output);
  if (result.kind !== "built") return { ids: [], findings };
  const code = Buffer.from(result.code);
  const sourceMap = result.map === undefined ? undefined : Buffer.from(result.map);
  const compressed = await compress(code);
  const ids = [code, sourceMap].flatMap((bytes) => (bytes ? blobIdOf(bytes, repository) : []));
  const contents = { code, map: sourceMap, ...compressed };
  return { ids, sizes: sizesOf(code, compressed), findings, contents };
}

function findingsOf(result: BuildResult, { path, inputs }: Output): PathFinding[] {
  if (result.kind === "unparsed")
    return [{ path: inputs[result.input].path, finding: result.finding }];
  if (result.kind === "refused") {
    return [findingAt(path, { step: "minify", rule: "minify", message: result.message })];
  }
  return result.warnings
    .filter(({ changesBehavior }) => changesBehavior)
    .map(({ input, message, line, column }) => {
      const { finding } = findingAt(path, { step: "minify", rule: "minify", message });
      const place = { line, column, endLine: line, endColumn: column };
      return { path: inputs[input].path, finding: { ...finding, ...place, severity: "warning" } };
    });
}

/** Undefined when the output has to be written, and the recipe has no contents. */
function compare(
  context: RunContext,
  output: Output,
  { ids, sizes, findings, contents }: Recipe,
  storedAt: (path: string) => Stored,
): CheckedOutput | undefined {
  const isFresh = (bytes: Buffer, kind: FileKind): boolean => {
    // A checkout may have turned the output's line endings into CRLF. Another version of Node may
    // compress the same text to other bytes.
    const isText = kind === "code" || kind === "map";
    const text = isText ? toLf(bytes) : decompress(bytes, kind, sizes!.raw);
    return text !== undefined && blobIdOf(text, context.repository) === ids[kind === "map" ? 1 : 0];
  };
  const outdated = (sizes ? kindsOf(output.source.entry) : []).flatMap((kind) => {
    const path = output.path + SUFFIXES[kind];
    const { staged, read } = storedAt(path);
    const before = read();
    if (before && isFresh(before, kind)) return [];
    return { path, kind, staged, before, after: contents?.[kind] };
  });
  if (context.write && outdated.length > 0 && !contents) return undefined;
  if (ids.length > 0 && !contents) context.results.counts.cached++;

  const isMissing = outdated[0]?.path === output.path && !outdated[0].before;
  const status = !sizes
    ? "failed"
    : isMissing
      ? "missing"
      : outdated.length > 0
        ? "stale"
        : "fresh";
  const { budget } = output.source.entry;
  const inputs = output.inputs.map(({ path }) => path);
  const report: OutputReport = {
    path: output.path,
    inputs,
    status,
    ...(sizes && { sizes }),
    ...(budget && { budget }),
  };
  return {
    report,
    findings,
    outdated: outdated.map(({ path, kind, before }) => ({ path, kind, isMissing: !before })),
    fixes: context.write ? (outdated as Fix[]) : [],
  };
}
