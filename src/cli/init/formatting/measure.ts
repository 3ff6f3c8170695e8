/** Formats the project's files with its own Prettier and with our engine, and writes nothing. */
import { readFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import pLimit from "p-limit";
import { isCheckedByDefault, type Languages } from "../../../config/languages.ts";
import { ConfigError } from "../../../config/read.ts";
import type { FileSettings } from "../../../config/settings.ts";
import { ConfigTree } from "../../../config/tree.ts";
import type { OwnFileType } from "../../../engine/languages.ts";
import type { FormatOptions } from "../../../engine/text/options.ts";
import { findCoverage } from "../../../runner/check/coverage.ts";
import { explainRefusal } from "../../../runner/check/step.ts";
import type { Pool } from "../../../runner/pool/pool.ts";
import { isTooOld } from "../../../runner/prettier/installation.ts";
import { type Route, Router } from "../../../runner/prettier/route.ts";
import { findFileExclusion } from "../../../runner/select/select.ts";
import { decodeText } from "../../../support/encoding.ts";
import { isSystemError } from "../../../support/system-error.ts";
import { UserError } from "../../../support/user-error.ts";
import type { Plan } from "../plan.ts";

/** A file that we or the project's Prettier could format. */
export interface Candidate {
  path: string;
  language: string;
  /** Whether it is checked without `languages`. */
  isDefault: boolean;
  type: OwnFileType | undefined;
  /** Undefined where Prettier is not installed. */
  route: Route | undefined;
  settings: FileSettings;
  /** From Prettier's command lines. */
  options: Partial<FormatOptions>;
  templates: Languages | undefined;
  /** Undefined if it could not be formatted, or time ran out. */
  result?: Measurement;
  /** Whether its formatter cannot read it. */
  isBroken?: boolean;
}

export interface Measurement {
  /** By the project's Prettier, or else by us. */
  isFormatted: boolean;
  /** Whether our engine gives something else. */
  differs: boolean;
  /** Whether "formatter": "project" would matter to it. */
  needsPrettier: boolean;
  /** Whether only Prettier can parse it, as with Flow. */
  isForeign: boolean;
  /** The languages of ours in its templates. */
  templates: string[];
  /** Whether it calls Prettier as a library. */
  importsPrettier: boolean;
}

/** After this, the files so far serve as a sample. */
const MOST_MILLISECONDS = 90_000;
const LARGEST_BYTES = 1_000_000;
const FILES_IN_FLIGHT = 200;
const TEMPLATE_LANGUAGES = ["css", "graphql", "markdown"];
/** Not `import type`, and not the `import("prettier").Config` of a comment. */
const IMPORT_OF_PRETTIER =
  /(^import (?!type |\{ type \w+ \})[^;'"]* from |\brequire\(|\bawait import\()["']prettier["'/]/m;

export async function findCandidates(plan: Plan, pool: Pool) {
  const { root } = plan.project.repository;
  const configs = new ConfigTree({ root, flags: {} });
  const router = new Router(pool);
  const candidates: Candidate[] = [];
  /** Those that Prettier would lay out differently from the tool that writes them. */
  const lockfiles: string[] = [];
  const faults = new Set<string>();
  for (const path of await plan.paths()) {
    const [file, name] = [join(root, path), posix.basename(path)];
    try {
      const folder = await configs.folderAt(dirname(file));
      if (folder.exclusion ?? findFileExclusion(folder, name)) continue;
      const settings = {
        ...(await configs.resolverFor(folder))(folder.prefix + name),
        formatter: "project" as const,
      };
      const coverage = findCoverage({
        name,
        languages: "all",
        isNamed: false,
        settings: () => settings,
      });
      const { type } = coverage;
      if (!settings.format) continue;
      if (!type && coverage.reason === "generated") {
        if (/\.ya?ml$/.test(name)) lockfiles.push(path);
        continue;
      }
      const installation = router.find(dirname(file));
      const route =
        installation && !isTooOld(installation.version)
          ? await router.route({ file, type, settings, languages: "all" })
          : undefined;
      const language = type?.language ?? route?.language;
      if (!language) continue;
      const isDefault = isCheckedByDefault(name);
      candidates.push({
        path,
        language,
        isDefault,
        type,
        route,
        settings,
        options: {},
        templates: "all",
      });
    } catch (error) {
      if (error instanceof ConfigError)
        faults.add(`${posix.relative(root, error.file)}: ${error.message}`);
      else if (error instanceof UserError) faults.add(error.message);
      else throw error;
    }
  }
  for (const fault of faults) plan.say("to-do", `Mend this, and run init again: ${fault}`);
  return { candidates, lockfiles };
}

/** Fills in each `result`. */
export async function measure(plan: Plan, candidates: Candidate[], pool: Pool): Promise<void> {
  const { root } = plan.project.repository;
  const deadline = Date.now() + MOST_MILLISECONDS;
  // Taken in strides, so that a sample is spread over the whole project.
  const order = [...candidates.keys()].sort((first, second) => (first % 97) - (second % 97));
  let done = 0;
  const show = (text: string) => process.stderr.isTTY && process.stderr.write(`\r${text}\x1b[K`);
  await pLimit(FILES_IN_FLIGHT).map(order, async (index) => {
    const candidate = candidates[index];
    try {
      if (Date.now() < deadline)
        candidate.result = await compare(join(root, candidate.path), candidate, pool);
    } catch (error) {
      if (!explainRefusal(error) && !isSystemError(error)) throw error;
    }
    show(`Measuring: ${++done} of ${candidates.length} files`);
  });
  show("");
  if (Date.now() > deadline) plan.say("note", "The project is large, so a sample was measured.");
}

/** The one default that changed in Prettier 3. A switch is measured with it written down. */
export function hasOldCommas({ route, settings, options }: Candidate): boolean {
  const isSet = settings.origins.has("format.trailingComma") || "trailingComma" in options;
  return !isSet && !!route?.installation.version.startsWith("2.");
}

async function compare(
  file: string,
  candidate: Candidate,
  pool: Pool,
): Promise<Measurement | undefined> {
  const { path, type, route, settings, templates } = candidate;
  const bytes = readFileSync(file);
  if (bytes.length > LARGEST_BYTES) return undefined;
  // Line endings on disk are git's business.
  const text = decodeText(bytes).text.replaceAll("\r\n", "\n");
  const overrides = {
    ...candidate.options,
    ...settings.prettier.overrides,
    endOfLine: "lf" as const,
  };
  const oldDefault = hasOldCommas(candidate) && { trailingComma: "es5" as const };
  const options = { ...settings.format!, ...oldDefault, ...overrides };
  const input = { path, text, type, options, templates };
  const own = type && (await pool.run("format", input, text.length));
  const ours = own?.kind === "formatted" ? own.text : undefined;
  const usual = {
    differs: false,
    needsPrettier: false,
    isForeign: false,
    templates: [],
    importsPrettier: false,
  };
  candidate.isBroken = !route && own?.kind === "unparsed";
  if (!route) return ours === undefined ? undefined : { ...usual, isFormatted: ours === text };

  const { installation, folder, reason, plugins } = route;
  const answer = await pool.askPrettier(installation, { file, folder, text, overrides });
  candidate.isBroken = answer.kind === "fault";
  if (answer.kind !== "text") return undefined;
  const isScript = type?.folder === "javascript";
  const result: Measurement = {
    ...usual,
    isFormatted: answer.text === text,
    differs: type !== undefined && ours !== answer.text,
    isForeign: own?.kind === "unparsed",
    importsPrettier: isScript && IMPORT_OF_PRETTIER.test(text),
  };
  if (reason !== "embedded") return { ...result, needsPrettier: true };
  if (!result.differs && !(isScript && text.includes("`"))) return result;

  // Our engine asks for Prettier when it meets code that it may not or cannot format.
  const delegation = { reason, hasPlugins: plugins.length > 0, answers: new Map() };
  const needsMoreThan = async (templates: Languages) =>
    "wanted" in (await pool.run("formatByProxy", { ...input, templates, delegation }, text.length));
  if (!(await needsMoreThan([]))) return result;
  if (await needsMoreThan("all")) return { ...result, needsPrettier: true };
  const embedded: string[] = [];
  for (const name of TEMPLATE_LANGUAGES) {
    const others = TEMPLATE_LANGUAGES.filter((other) => other !== name);
    if (await needsMoreThan(others)) embedded.push(name);
  }
  return { ...result, templates: embedded };
}
