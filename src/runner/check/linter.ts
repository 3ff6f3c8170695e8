/** The lint step for one script. A run without scripts never loads it. */
import type { Parsed } from "../../engine/formatter.ts";
import { frameworkOf } from "../../engine/javascript/lint/components/framework.ts";
import type { LintFinding } from "../../engine/javascript/lint/finding.ts";
import { fixSource } from "../../engine/javascript/lint/fix.ts";
import { lintSource, lintUnparsed } from "../../engine/javascript/lint/lint-source.ts";
import { loadOptInRules } from "../../engine/javascript/lint/load-rules.ts";
import type { LintSettings } from "../../engine/javascript/lint/settings.ts";
import { parseSource } from "../../engine/javascript/syntax/parse.ts";
import type { SourceFile } from "../../engine/javascript/syntax/source-file.ts";

export interface Linter {
  lint(text: string, parsed: Parsed): LintFinding[];
  /** The text after the safe fixes of those findings that `shouldFix` takes. `found` is from `lint`. */
  fix(
    text: string,
    parsed: Parsed,
    shouldFix: (finding: LintFinding) => boolean,
    found: LintFinding[],
  ): string;
  /** What can be found in a text that does not parse. */
  lintUnparsed(text: string): LintFinding[];
}

export async function createLinter(settings: LintSettings, filepath: string): Promise<Linter> {
  const extras = { optIn: await loadOptInRules(settings) };
  const framework = frameworkOf(filepath);
  if (framework) {
    const { createComponentLinter } = await import("./component-linter.ts");
    return createComponentLinter({ filepath, framework }, settings, extras.optIn);
  }
  return {
    // What only the project's Prettier can read has no tree.
    lint: (text, parsed) =>
      parsed.tree ? lintSource(sourceOf(text, parsed), settings, extras) : [],
    fix: (text, parsed, shouldFix, found) =>
      fixSource(sourceOf(text, parsed), settings, shouldFix, extras, found),
    lintUnparsed: (text) => lintUnparsed(text, settings),
  };
}

/** The formatter's parse serves, unless it had to change line endings, which a fix must keep. */
function sourceOf(text: string, parsed: Parsed): SourceFile {
  const source = parsed.tree as SourceFile;
  const { filepath, language } = source;
  return parsed.text === text ? source : parseSource(text, { filepath, language, tolerant: true });
}
