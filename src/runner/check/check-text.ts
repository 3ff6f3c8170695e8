/** The tasks that lint and format one text. They run on any thread, and touch no file. */
import { languageToFormat } from "../../engine/javascript/format/dialect.ts";
import { lintUnparsed } from "../../engine/javascript/lint/lint.ts";
import { isStackOverflow, ParseError } from "../../engine/text/errors.ts";
import { parseSource } from "../../engine/javascript/syntax/parse.ts";
import type { SourceFile } from "../../engine/javascript/syntax/source-file.ts";
import { compareTexts, renderHunks } from "../../report/diff.ts";
import { describeBlocks, describeLint, describeSyntaxError } from "./findings.ts";
import type { CheckInput, CheckResult, FormatInput, FormatResult, Verdict } from "./outcome.ts";
import { formatVersion, type Pass, Refusal, runPass } from "./passes.ts";

/** Now and then Prettier changes its own output again. Two passes nearly always settle that. */
const MOST_PASSES = 6;

export function checkText(input: CheckInput): CheckResult {
  const { text, lint, lines } = input;
  const source = parse(input);
  if (source instanceof ParseError) {
    const conflicts = describeLint(lint ? lintUnparsed(text, lint) : [], text);
    const findings = conflicts.length > 0 ? conflicts : [describeSyntaxError(source, text)];
    // However the rule is set, a file that does not parse has not been checked.
    return { verdict: { findings: findings.map((found) => ({ ...found, severity: "error" })) } };
  }
  try {
    // A fix takes a second pass, which can skip what the first one left as it was.
    const known = input.settled || input.fix ? new Set(input.settled) : undefined;
    const first = runPass({ source, lines, settled: known }, input);
    const settledAfter = ({ version }: Pass) => input.settled && [...version.settled!];
    if (!input.fix || first.fixed === first.version) {
      return { verdict: judge(first, input), settled: settledAfter(first) };
    }

    const last = runUntilStable(first, input);
    return {
      verdict: judge({ ...first, fixed: last.version }, input),
      fixed: { text: last.version.source.text, verdict: judge(last, input) },
      settled: settledAfter(last),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { verdict: {}, refusal: error.message };
  }
}

/** A single pass, as Prettier makes for an editor. */
export function formatText(input: FormatInput): FormatResult {
  const source = parse(input);
  if (source instanceof ParseError) {
    return { kind: "unparsed", finding: describeSyntaxError(source, input.text) };
  }
  try {
    const version = { source, lines: undefined, settled: undefined };
    const { text } = formatVersion(version, input.options).source;
    return { kind: "formatted", text };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { kind: "refused", refusal: error.message };
  }
}

/** Running out of stack is left to the pool, which tries again on a deeper one. */
function parse({ path, text, options }: FormatInput): SourceFile | ParseError {
  try {
    const language = languageToFormat(path, options.parser);
    return parseSource(text, { filepath: path, language, tolerant: true });
  } catch (error) {
    if (error instanceof ParseError && !isStackOverflow(error)) return error;
    throw error;
  }
}

/** The pass over the text to write. If none is stable, that is the text of the first pass. */
function runUntilStable(first: Pass, input: CheckInput): Pass {
  const second = runPass(first.fixed, input);
  let pass = second;
  for (let passes = 2; pass.fixed !== pass.version; passes++) {
    if (passes === MOST_PASSES) return second;
    pass = runPass(pass.fixed, input);
  }
  return pass;
}

function judge({ version, problems, formatted, fixed }: Pass, input: CheckInput): Verdict {
  const { text } = version.source;
  const findings = describeLint(problems, text);
  if (fixed === version) return findings.length > 0 ? { findings } : {};

  const mark = input.hasByteOrderMark ? "\uFEFF" : "";
  const toFixed = compareTexts(mark + text, mark + fixed.source.text);
  const toFormatted =
    formatted.source.text === fixed.source.text
      ? toFixed
      : compareTexts(mark + text, mark + formatted.source.text);
  return { findings: findings.concat(describeBlocks(toFormatted)), hunks: renderHunks(toFixed) };
}
