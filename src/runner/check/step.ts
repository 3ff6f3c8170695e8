/** The lint and format steps: cache, read, decode, process. */
import { statSync } from "node:fs";
import { join } from "node:path";
import pLimit from "p-limit";
import { LOADERS, type OwnFileType } from "../../engine/languages.ts";
import { CODE_IN_TEMPLATE } from "../../engine/text/language.ts";
import type { LineRange } from "../../git/changed-lines.ts";
import { type Content, openContents } from "../../git/contents.ts";
import { blobIdOf } from "../../git/objects.ts";
import { diskPath } from "../../git/paths.ts";
import { decodeText, encodeText, UnreadableText } from "../../support/encoding.ts";
import { describeCause } from "../../support/system-error.ts";
import { UserError } from "../../support/user-error.ts";
import type { RunContext } from "../context.ts";
import { LimitError, type Pool } from "../pool/pool.ts";
import { TASKS } from "../pool/tasks.ts";
import type { Route } from "../prettier/route.ts";
import { whileWaiting } from "../waiting.ts";
import { describeMinified, isAskedFor, looksMinified } from "./minified.ts";
import {
  fileFinding,
  type CheckInput,
  type FormatInput,
  IGNORE_IT,
  LARGEST_FILE_BYTES,
  type Verdict,
} from "./outcome.ts";
import type { Source, Treatment } from "./sources.ts";

/** Enough to keep every thread supplied, and few enough to keep memory flat. */
const FILES_IN_FLIGHT = 256;

export interface CheckedFile {
  path: string;
  verdict: Verdict;
  /** Under `--write`, for a file that needs it. `verdict` is what holds once it is in place. */
  fix?: { before: Buffer; after: Buffer; verdict: Verdict };
}

export async function checkSources(context: RunContext, sources: Source[]): Promise<CheckedFile[]> {
  const files = await checkAll(context, sources);
  const minified = files.filter(({ verdict }) => verdict.isMinified).map(({ path }) => path);
  context.results.add({ notices: describeMinified(minified) });
  return files.filter(({ verdict }) => !verdict.isMinified);
}

async function checkAll(context: RunContext, sources: Source[]): Promise<CheckedFile[]> {
  const { options, results } = context;
  const changedLines = options.lines ? await readLines(context, sources) : undefined;
  const checked: CheckedFile[] = [];
  const unknown = sources.filter((source) => {
    const { path, blob, treatment } = source;
    const isKnowable = blob && !treatment.normalized && !changedLines?.has(path);
    const verdict = isKnowable && recall(context, source, blob, treatment);
    if (verdict) checked.push({ path, verdict });
    return !verdict;
  });
  if (unknown.length === 0) return checked;

  const opening = openContents(context, unknown);
  // Big files go first, so that no thread is left alone with one at the end.
  const sizes = unknown.map(({ path }) => (context.staged ? 0 : sizeOnDisk(context.root, path)));
  const order = [...unknown.keys()].sort((first, second) => sizes[second] - sizes[first]);
  // A file without a blob id may yet be found in the cache, once it is read.
  const needsEngine =
    !context.cache || unknown.some(({ blob, treatment }) => blob && !treatment.normalized);
  if (needsEngine) wakePrettier(context, unknown);
  const [read] = await Promise.all([
    opening,
    needsEngine && whileWaiting(() => loadEngine(unknown)),
  ]);

  let done = checked.length;
  await pLimit(FILES_IN_FLIGHT).map(order, async (position) => {
    const source = unknown[position];
    const { path } = source;
    try {
      refuseIfTooBig(sizes[position]);
      const file = await checkContent(
        context,
        source,
        await read(position),
        changedLines?.get(path),
      );
      if (file) checked.push(file);
    } catch (error) {
      const finding = explainRefusal(error);
      if (finding) checked.push({ path, verdict: { findings: [finding] } });
      else results.fail(error, path);
    }
    options.onProgress?.(++done, sources.length);
  });
  // Files are then written in an order that does not depend on which thread was quicker.
  return checked.sort((first, second) => (first.path < second.path ? -1 : 1));
}

/** An empty text has it load its plugins, while we read the files and load our engine. */
function wakePrettier({ pool, root }: RunContext, sources: Source[]): void {
  const first = sources.find(({ treatment: { route } }) => route && route.reason !== "embedded");
  if (!first) return;
  const { installation, folder } = first.treatment.route!;
  void pool.askPrettier(installation, { file: join(root, first.path), folder, text: "" });
}

/** What the first files will need. */
function loadEngine([{ treatment }]: Source[]) {
  const { type, lint } = treatment.settings;
  return Promise.all([
    TASKS.check(),
    type && LOADERS[type.folder](),
    lint && import("./linter.ts"),
  ]);
}

export async function readLines({ repository, base, staged }: RunContext, sources: Source[]) {
  const { readChangedLines } = await import("../../git/changed-lines.ts");
  const paths = sources.map(({ path }) => path);
  return readChangedLines(repository!, { base, staged }, paths);
}

/** The cache has no fixed texts, so under `--write` a file that needs one is a miss. */
function recall(
  context: RunContext,
  source: Source,
  blob: string,
  treatment: Treatment,
): Verdict | undefined {
  const verdict = context.cache?.get<Verdict>(blob, treatment.context);
  if (!verdict || (context.write && verdict.hunks)) return undefined;
  if (verdict.readsId && !context.router?.areReadsCurrent(verdict.readsId)) return undefined;
  if (verdict.isMinified && isAskedFor(context, source)) return undefined;
  context.results.counts.cached++;
  return verdict;
}

export async function checkContent(
  context: RunContext,
  source: Source,
  content: Content,
  lines: LineRange[] | undefined,
): Promise<CheckedFile | undefined> {
  const { repository, results } = context;
  const { path, treatment: usual } = source;
  if (content.kind === "filtered") {
    const message = `Skipped: git stores it through the filter "${content.filter}".`;
    results.notices.push({ path, message });
    return undefined;
  }
  if (content.kind === "unreadable") {
    const message = `The file cannot be read: ${describeCause(content.error)}.`;
    throw new UnreadableText(message, "Check its permissions.");
  }
  const { bytes } = content;
  results.counts.read++;
  refuseIfTooBig(bytes.length);

  // Hashing what was read, rather than trusting the listing, keeps a racing edit out of the cache.
  const treatment = usual.normalized && (await content.forbidsCrlf()) ? usual.normalized : usual;
  let cache = lines ? undefined : context.cache;
  const blob = cache && blobIdOf(bytes, repository);
  const known = blob && recall(context, source, blob, treatment);
  if (known) return { path, verdict: known };

  const { text, encoding } = decodeText(bytes);
  if (looksMinified(text, treatment.settings.type)) {
    const verdict = { isMinified: true } as const;
    cache?.set(blob!, treatment.context, verdict);
    if (!isAskedFor(context, source)) return { path, verdict };
    // The cache knows no paths, and the next run may not ask for it.
    cache = undefined;
  }
  const hasByteOrderMark = encoding === "utf8-bom";
  const input = {
    path,
    text,
    hasByteOrderMark,
    lines,
    fix: context.write,
    ...treatment.settings,
  };
  const { verdict, fixed, refusal, provenance } = await checkInput(context, input, treatment.route);
  results.counts.processed++;
  if (refusal !== undefined) throw unsafeResult(refusal, input.type!);

  const readsId = provenance === "plugins" ? context.router!.readsId : undefined;
  const remember = (id: () => string, result: Verdict) => {
    if (provenance === "fault" || provenance === "guess") return;
    cache?.set(id(), treatment.context, { ...result, readsId });
  };
  if (!fixed) {
    remember(() => blob!, verdict);
    return { path, verdict };
  }
  const after = encodeText(fixed.text, encoding);
  remember(() => blobIdOf(after, repository), fixed.verdict);
  return { path, verdict, fix: { before: bytes, after, verdict: fixed.verdict } };
}

async function checkInput(
  { pool, root, staged }: RunContext,
  input: CheckInput,
  route: Route | undefined,
) {
  if (!route)
    return { ...(await pool.run("check", input, input.text.length)), provenance: "settings" };
  const { checkWithPrettier } = await import("../prettier/tasks.ts");
  return checkWithPrettier({ pool, route, file: join(root, input.path), isHurried: staged }, input);
}

/** `file` is absolute. */
export async function formatSource(
  pool: Pool,
  input: FormatInput,
  route: Route | undefined,
  file: string,
) {
  if (!route) return pool.run("format", input, input.text.length);
  return (await import("../prettier/tasks.ts")).formatWithPrettier({ pool, route, file }, input);
}

/** Formatting alone, and of all lines. Undefined for content that cannot be formatted. */
export async function formatWhole(
  { pool, root }: RunContext,
  { path, treatment }: Source,
  bytes: Buffer,
): Promise<Buffer | undefined> {
  try {
    refuseIfTooBig(bytes.length);
    const { text, encoding } = decodeText(bytes);
    const { type, options, templates } = treatment.settings;
    const input = { path, text, type, options, templates };
    const result = await formatSource(pool, input, treatment.route, join(root, path));
    return result.kind === "formatted" ? encodeText(result.text, encoding) : undefined;
  } catch (error) {
    if (explainRefusal(error)) return undefined;
    throw error;
  }
}

function sizeOnDisk(root: string, path: string): number {
  try {
    return statSync(diskPath(root, path)).size;
  } catch {
    // Reading the file will give the reason.
    return 0;
  }
}

export function refuseIfTooBig(size: number): void {
  if (size <= LARGEST_FILE_BYTES) return;
  const [actual, limit] = [size, LARGEST_FILE_BYTES].map((bytes) => Math.ceil(bytes / 2 ** 20));
  throw new LimitError(`The file is too large: it has ${actual} MB, and the limit is ${limit} MB.`);
}

export function explainRefusal(error: unknown) {
  if (error instanceof LimitError) return fileFinding("limit", error.message, IGNORE_IT);
  if (!(error instanceof UnreadableText)) return undefined;
  return fileFinding("unreadable", error.message, error.hint, error.line);
}

export function unsafeResult(refusal: string, { folder }: OwnFileType): UserError {
  if ((folder !== "javascript" && folder !== "json") || refusal.startsWith(CODE_IN_TEMPLATE)) {
    return new UserError({
      problem: `Prettier's layout would change what this file means (${refusal}).`,
      state: "The file was left as it is.",
      hint: "Write that part another way, put a prettier-ignore comment above it, or list the file in .prettierignore.",
    });
  }
  return new UserError({
    problem: `jscheck has a bug: its own safety check refused the formatted code (${refusal}).`,
    state: "The file was left as it is.",
    hint: "Please report this. Until it is mended, a // prettier-ignore comment gets you past it.",
  });
}
