/** The tasks that lint and format one text. They run on any thread, and touch no file. */
import type { Parsed } from "../../engine/formatter.ts";
import { isStackOverflow, ParseError } from "../../engine/text/errors.ts";
import { compareTexts, renderHunks } from "../../report/diff.ts";
import { describeBlocks, describeLint, describeSyntaxError } from "./findings.ts";
import { withFormatters } from "./formatters.ts";
import type { CheckInput, CheckResult, FormatInput, FormatResult, Verdict } from "./outcome.ts";
import { formatVersion, type Pass, Refusal, runPass, type Tools } from "./passes.ts";

/** Now and then Prettier changes its own output again. Two passes nearly always settle that. */
const MOST_PASSES = 6;

/** For a component that is only linted. */
const NO_FORMATTER: Tools["formatter"] = {
  parse: (text) => ({ text, tree: undefined }),
  format: (text) => text,
  prove: (before) => before,
};

export async function checkText(input: CheckInput): Promise<CheckResult> {
  const linter = await loadLinter(input);
  return withFormatters(input, (create) =>
    check(input, { formatter: create() ?? NO_FORMATTER, formats: input.format, linter }),
  );
}

export async function loadLinter({ lint, path }: CheckInput) {
  return lint && (await import("./linter.ts")).createLinter(lint, path);
}

export function check(input: CheckInput, tools: Tools): CheckResult {
  const { text, lines } = input;
  const parsed = parse(text, tools.formatter);
  if (parsed instanceof ParseError) {
    const conflicts = describeLint(tools.linter?.lintUnparsed(text) ?? [], text);
    const findings = conflicts.length > 0 ? conflicts : [describeSyntaxError(parsed, text)];
    // However the rule is set, a file that does not parse has not been checked.
    return { verdict: { findings: findings.map((found) => ({ ...found, severity: "error" })) } };
  }
  try {
    const first = runPass({ text, parsed, lines }, tools);
    if (!input.fix || first.fixed === first.version) return { verdict: judge(first, input) };

    const last = runUntilStable(first, tools);
    return {
      verdict: judge({ ...first, fixed: last.version }, input),
      fixed: { text: last.version.text, verdict: judge(last, input) },
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { verdict: {}, refusal: error.message };
  }
}

/** A single pass, as Prettier makes for an editor. */
export function formatText(input: FormatInput): Promise<FormatResult> {
  return withFormatters(input, (create) => formatOnce(input.text, create() ?? NO_FORMATTER));
}

export function formatOnce(text: string, formatter: Tools["formatter"]): FormatResult {
  const parsed = parse(text, formatter);
  if (parsed instanceof ParseError) {
    return { kind: "unparsed", finding: describeSyntaxError(parsed, text) };
  }
  try {
    return {
      kind: "formatted",
      text: formatVersion({ text, parsed, lines: undefined }, formatter).text,
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { kind: "refused", refusal: error.message };
  }
}

/** Running out of stack is left to the pool, which tries again on a deeper one. */
function parse(text: string, formatter: Tools["formatter"]): Parsed | ParseError {
  try {
    return formatter.parse(text);
  } catch (error) {
    if (error instanceof ParseError && !isStackOverflow(error)) return error;
    throw error;
  }
}

/** The pass over the text to write. If none is stable, that is the text of the first pass. */
function runUntilStable(first: Pass, tools: Tools): Pass {
  const second = runPass(first.fixed, tools);
  let pass = second;
  for (let passes = 2; pass.fixed !== pass.version; passes++) {
    if (passes === MOST_PASSES) return second;
    pass = runPass(pass.fixed, tools);
  }
  return pass;
}

function judge({ version, problems, formatted, fixed }: Pass, input: CheckInput): Verdict {
  const { text } = version;
  const findings = describeLint(problems, text, input.withEdits);
  if (fixed === version) return findings.length > 0 ? { findings } : {};

  const mark = input.hasByteOrderMark ? "\uFEFF" : "";
  const toFixed = compareTexts(mark + text, mark + fixed.text);
  const toFormatted =
    formatted.text === fixed.text ? toFixed : compareTexts(mark + text, mark + formatted.text);
  return { findings: findings.concat(describeBlocks(toFormatted)), hunks: renderHunks(toFixed) };
}
