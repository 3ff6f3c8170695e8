/** What runs in the playground's worker: one job in, one outcome out. */
import { createFormatter } from "../engine/format.ts";
import type { LintMessage } from "../engine/javascript/lint/finding.ts";
import { lint } from "../engine/javascript/lint/lint.ts";
import { minify } from "../engine/javascript/minify/minify.ts";
import { beautify } from "../engine/javascript/whitespace/beautify.ts";
import { ParseError } from "../engine/text/errors.ts";
import { detectLanguage } from "./detect.ts";
import { filepathFor, isJson, isScript, type LanguageId, LANGUAGES } from "./languages.ts";
import type { Job, Outcome, Problem, Result, Settings } from "./messages.ts";

onmessage = async ({ data }: MessageEvent<Job>) => postMessage(await perform(data));

async function perform(job: Job): Promise<Outcome> {
  const { code, fileName, settings } = job;
  const outcome: Outcome = {};
  try {
    const language = (outcome.language = chooseLanguage(job));
    const filepath = filepathFor(language, fileName);
    if (isScript(language)) outcome.findings = findBugs(code, filepath, settings.lint);
    const converted =
      settings.tool === "format"
        ? formatSafely(code, filepath, settings)
        : rewriteScript(job, language);
    outcome.result = { code: converted, sizes: await measure(code, converted) };
  } catch (error) {
    outcome.problem = describe(error);
  }
  return outcome;
}

function chooseLanguage({ code, settings }: Job): LanguageId {
  if (settings.language) return settings.language;
  const guess = detectLanguage(code);
  // A fragment of a script, such as `a: 1,`, can look like anything.
  return settings.tool === "beautify" && !isScript(guess) && !isJson(guess) ? "js" : guess;
}

/** A syntax error is for the tool to report: Beautify takes fragments. */
function findBugs(code: string, filepath: string, rules: Settings["lint"]): LintMessage[] {
  if (rules === "off") return [];
  try {
    return lint(code, { filepath, extends: rules === "default" ? [] : [rules] });
  } catch (error) {
    if (error instanceof ParseError) return [];
    throw error;
  }
}

function formatSafely(code: string, filepath: string, settings: Settings): string {
  const formatter = createFormatter({ ...settings, filepath });
  const parsed = formatter.parse(code);
  const formatted = formatter.format(code, parsed);
  const proof = formatted === code ? parsed : formatter.prove(parsed, formatted);
  if (typeof proof === "string") throw new Error(`Not formatted, because ${proof}.`);
  return formatted;
}

function rewriteScript({ code, fileName, settings }: Job, language: LanguageId): string {
  const { tool, comments } = settings;
  if (!isScript(language) && !isJson(language)) {
    const { label } = LANGUAGES[language];
    throw new Error(`This tool takes scripts and JSON. For ${label}, choose Format.`);
  }
  // Without a name the tools tell the kinds of script apart themselves, in fragments too.
  const named = settings.language ? filepathFor(language, fileName) : undefined;
  const filepath = isJson(language) ? LANGUAGES.json.file : named;
  if (tool === "beautify") {
    return beautify(code, {
      filepath,
      indent: settings.useTabs ? undefined : settings.tabWidth,
      useTabs: settings.useTabs,
      braceOnOwnLine: settings.braceOnOwnLine,
      newlineBeforeLineComment: settings.newlineBeforeLineComment,
      newlineBeforeBlockComment: settings.newlineBeforeBlockComment,
      newlineAfterBlockComment: settings.newlineAfterBlockComment,
    });
  }
  // A compressed JSON text would be JavaScript: `!0` for `true`.
  if (tool === "strip" || isJson(language)) {
    const quoteKeys = settings.unquoteKeys && !isJson(language) ? "needed" : "original";
    return minify(code, { filepath, whitespaceOnly: true, comments, output: { quoteKeys } }).code;
  }
  const { compress, mangle, toplevel } = settings;
  const effort = settings.maxEffort ? "max" : "default";
  return minify(code, { filepath, comments, compress, mangle, toplevel, effort }).code;
}

async function measure(code: string, converted: string): Promise<Result["sizes"]> {
  const after = new Blob([converted]);
  const zipped = new Response(after.stream().pipeThrough(new CompressionStream("gzip")));
  return { before: new Blob([code]).size, after: after.size, gzipped: (await zipped.blob()).size };
}

function describe(error: unknown): Problem {
  if (!(error instanceof ParseError)) return { message: (error as Error).message };
  const { reason, line, column } = error;
  return { message: reason, place: { line, column } };
}
