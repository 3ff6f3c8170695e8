import { parseSource } from "../syntax/parse.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { Edit, LintFinding } from "./finding.ts";
import { type Extras, lintSource } from "./lint-source.ts";
import type { LintSettings } from "./settings.ts";

/** A fix can uncover another, as in `!!!!a`. What is left after this many passes is reported. */
const MAX_PASSES = 10;

export interface FixResult {
  /** The source that was given, if nothing was fixed. */
  source: SourceFile;
  /** What is still wrong in `source`. */
  findings: LintFinding[];
}

export function fixSource(
  source: SourceFile,
  settings: LintSettings,
  shouldFix: (finding: LintFinding) => boolean,
  extras: Extras,
): FixResult {
  const { filepath, language } = source;
  const { sourceType } = source.program;
  for (let pass = 0; ; pass++) {
    const findings = lintSource(source, settings, extras);
    const edits = findings.flatMap((finding) =>
      finding.fix && shouldFix(finding) ? [finding.fix] : [],
    );
    if (edits.length === 0 || pass === MAX_PASSES) return { source, findings };
    const text = applyEdits(source.text, edits);
    source = parseSource(text, { filepath, language, sourceType, tolerant: true });
  }
}

/** An edit that touches an earlier one waits for the next pass. */
function applyEdits(text: string, edits: Edit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of edits.sort((first, second) => first.start - second.start)) {
    if (copied > 0 && edit.start <= copied) continue;
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}
