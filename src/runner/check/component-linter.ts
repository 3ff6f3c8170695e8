/** The lint step for a .vue or .svelte file, whose scripts no formatter of ours has parsed. */
import {
  type Component,
  fixComponent,
  lintComponent,
} from "../../engine/javascript/lint/components/lint-component.ts";
import { type LintFinding, locate } from "../../engine/javascript/lint/finding.ts";
import { lintUnparsed } from "../../engine/javascript/lint/lint-source.ts";
import type { Rule } from "../../engine/javascript/lint/rule.ts";
import type { LintSettings } from "../../engine/javascript/lint/settings.ts";
import { isStackOverflow, ParseError } from "../../engine/text/errors.ts";
import type { Linter } from "./linter.ts";

export function createComponentLinter(
  file: Omit<Component, "text">,
  settings: LintSettings,
  optIn: readonly Rule[],
): Linter {
  return {
    lint(text) {
      try {
        return lintComponent({ ...file, text }, settings, optIn);
      } catch (error) {
        if (!(error instanceof ParseError) || isStackOverflow(error)) throw error;
        const conflicts = lintUnparsed(text, settings);
        return conflicts.length > 0 ? conflicts : describeUnparsed(error, text);
      }
    },
    fix: (text, _, shouldFix) => fixComponent({ ...file, text }, settings, optIn, shouldFix),
    lintUnparsed: (text) => lintUnparsed(text, settings),
  };
}

function describeUnparsed({ reason, offset }: ParseError, text: string): LintFinding[] {
  const why = "A script that does not parse cannot be linted.";
  const hint = 'If it is TypeScript, its tag needs lang="ts".';
  const place = { start: offset, end: Math.min(offset + 1, text.length) };
  return locate(
    [{ rule: "syntax", severity: "error", message: reason, why, hint, ...place, fix: undefined }],
    text,
  );
}
