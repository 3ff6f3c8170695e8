/** One pass over a parsed text: lint it, make the safe fixes, format it, and prove the result. */
import { formatSource } from "../../engine/javascript/format/format.ts";
import type { FormatOptions } from "../../engine/text/options.ts";
import { formatBySection } from "../../engine/javascript/format/sections.ts";
import type { LintFinding } from "../../engine/javascript/lint/finding.ts";
import { fixSource } from "../../engine/javascript/lint/fix.ts";
import { lintSource } from "../../engine/javascript/lint/lint.ts";
import type { LintSettings } from "../../engine/javascript/lint/settings.ts";
import type { SourceFile } from "../../engine/javascript/syntax/source-file.ts";
import { findDifference, parseIfSame } from "../../engine/javascript/verify/verify.ts";
import type { LineRange } from "../../git/changed-lines.ts";
import { formatLines } from "../lines/format.ts";
import { followEdits, touchesLines } from "../lines/ranges.ts";
import type { CheckInput } from "./outcome.ts";

/** A text on its way to being fixed. */
export interface Version {
  source: SourceFile;
  /** Undefined when every line counts. */
  lines: LineRange[] | undefined;
  /** Sections that are known to be formatted. Undefined where keeping track would not pay. */
  settled: ReadonlySet<string> | undefined;
}

/** Where a step changes nothing, it gives the very version that it was given. */
export interface Pass {
  version: Version;
  problems: LintFinding[];
  /** After formatting alone. */
  formatted: Version;
  /** After the lint fixes and formatting. */
  fixed: Version;
}

/** The safety check found a difference. The message says which. */
export class Refusal extends Error {}

export function runPass(version: Version, { format, options, lint }: CheckInput): Pass {
  const problems = lint
    ? lintSource(version.source, lint).filter((problem) => concerns(version, problem))
    : [];
  const mended = lint && problems.some(({ fix }) => fix) ? applyLintFixes(version, lint) : version;
  if (!format) return { version, problems, formatted: version, fixed: mended };

  const formatted = formatVersion(version, options);
  const fixed = mended === version ? formatted : formatVersion(mended, options);
  return { version, problems, formatted, fixed };
}

function concerns({ lines }: Version, { line, endLine }: LintFinding): boolean {
  return !lines || touchesLines(lines, line, endLine);
}

function applyLintFixes(version: Version, settings: LintSettings): Version {
  const shouldFix = (problem: LintFinding) => concerns(version, problem);
  return follow(version, fixSource(version.source, settings, shouldFix).source);
}

/** Throws a Refusal. */
export function formatVersion(version: Version, options: FormatOptions): Version {
  const { source, lines } = version;
  const whole = formatWhole(version, options);
  if (whole === source.text) return version;
  const proven = prove(source, whole);
  if (!lines) return follow(version, proven);

  const isSafe = (candidate: string) => findDifference(source, candidate) === undefined;
  const text = formatLines(source.text, whole, lines, isSafe);
  if (text === source.text) return version;
  return follow(version, text === whole ? proven : prove(source, text));
}

function formatWhole(version: Version, options: FormatOptions): string {
  if (!version.settled) return formatSource(version.source, options);
  const { text, settled } = formatBySection(version.source, options, version.settled);
  version.settled = settled;
  return text;
}

function prove(source: SourceFile, formatted: string): SourceFile {
  const result = parseIfSame(source, formatted);
  if (typeof result === "string") throw new Refusal(result);
  return result;
}

function follow({ source: before, lines, settled }: Version, source: SourceFile): Version {
  return { source, settled, lines: lines && followEdits(lines, before.text, source.text) };
}
