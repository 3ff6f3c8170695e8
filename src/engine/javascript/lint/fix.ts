import { parseSource } from "../syntax/parse.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { Edit, LintFinding } from "./finding.ts";
import { type Extras, lintSource } from "./lint-source.ts";
import type { LintSettings } from "./settings.ts";

/** A fix can uncover another, as in `!!!!a`. What is left after this many passes is reported. */
const MAX_PASSES = 10;

/** The fixed text. `known` spares the first pass, where the caller has linted `source` already. */
export function fixSource(
  source: SourceFile,
  settings: LintSettings,
  shouldFix: (finding: LintFinding) => boolean,
  extras: Extras,
  known?: LintFinding[],
): string {
  const { filepath, language } = source;
  const { sourceType } = source.program;
  for (let pass = 0; ; pass++) {
    const findings =
      (pass === 0 && known) || lintSource(source, settings, { ...extras, isFixing: true });
    const edits = findings.flatMap((finding) =>
      finding.fix && shouldFix(finding) ? [finding.fix] : [],
    );
    if (edits.length === 0 || pass === MAX_PASSES) return source.text;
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
