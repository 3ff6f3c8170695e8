/** One pass over a parsed text: lint it, make the safe fixes, format it, and prove the result. */
import type { Formatter, Parsed } from "../../engine/formatter.ts";
import type { LintFinding } from "../../engine/javascript/lint/finding.ts";
import type { LineRange } from "../../git/changed-lines.ts";
import { formatLines } from "../lines/format.ts";
import { followEdits, touchesLines } from "../lines/ranges.ts";
import type { Linter } from "./linter.ts";

/** A text on its way to being fixed. */
export interface Version {
  text: string;
  parsed: Parsed;
  /** Undefined when every line counts. */
  lines: LineRange[] | undefined;
  /** For a text that is wholly the formatter's result, what it was made of. */
  origin?: Parsed;
}

export interface Tools {
  /** It parses even when `formats` is false. */
  formatter: Pick<Formatter, "parse" | "format" | "prove"> &
    Partial<Pick<Formatter, "formatAgain">>;
  formats: boolean;
  linter: Linter | undefined;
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

export function runPass(version: Version, { formatter, formats, linter }: Tools): Pass {
  const concernsUs = ({ line, endLine }: LintFinding) =>
    !version.lines || touchesLines(version.lines, line, endLine);
  const problems = linter?.lint(version.text, version.parsed).filter(concernsUs) ?? [];
  let mended = version;
  if (problems.some(({ fix }) => fix)) {
    const text = linter!.fix(version.text, version.parsed, concernsUs, problems);
    let parsed: Parsed | undefined;
    mended = {
      text,
      lines: version.lines && followEdits(version.lines, version.text, text),
      // A run that only lints, and writes nothing, never asks.
      get parsed() {
        return (parsed ??= formatter.parse(text));
      },
    };
  }
  if (!formats) return { version, problems, formatted: version, fixed: mended };

  const formatted = formatVersion(version, formatter);
  const fixed = mended === version ? formatted : formatVersion(mended, formatter);
  return { version, problems, formatted, fixed };
}

/** Throws a Refusal. */
export function formatVersion(version: Version, formatter: Tools["formatter"]): Version {
  const { parsed, lines, origin } = version;
  function prove(candidate: string): Parsed {
    const result = formatter.prove(parsed, candidate);
    if (typeof result === "string") throw new Refusal(result);
    return result;
  }

  const whole =
    origin && formatter.formatAgain
      ? formatter.formatAgain(version.text, parsed, origin)
      : formatter.format(version.text, parsed);
  if (whole === version.text) return version;
  const proven = prove(whole);
  if (!lines) return { text: whole, parsed: proven, lines, origin: parsed };

  const isSafe = (candidate: string) => typeof formatter.prove(parsed, candidate) !== "string";
  const text = formatLines(version.text, whole, lines, isSafe);
  if (text === version.text) return version;
  return follow(version, text, text === whole ? proven : prove(text));
}

function follow({ text: before, lines }: Version, text: string, parsed: Parsed): Version {
  return { text, parsed, lines: lines && followEdits(lines, before, text) };
}
