/** The library's `lint`. It cannot wait for code to load, so it has every rule at hand. */
import { isStackOverflow, ParseError } from "../../text/errors.ts";
import { parseSource } from "../syntax/parse.ts";
import { TOO_DEEP } from "../syntax/parser/parser.ts";
import type { ParseSettings } from "../syntax/source-file.ts";
import { frameworkOf } from "./components/framework.ts";
import { lintComponent } from "./components/lint-component.ts";
import type { LintFinding, LintMessage } from "./finding.ts";
import { lintSource, lintUnparsed } from "./lint-source.ts";
import { RULES as conventions } from "./rules/conventions/index.ts";
import { RULES as reactHooks } from "./rules/react-hooks/index.ts";
import { RULES as restrictions } from "./rules/restrictions/index.ts";
import { RULES as selectors } from "./rules/selectors/index.ts";
import { checkSelectors } from "./rules/selectors/parse-selector.ts";
import { RULES as typescript } from "./rules/typescript/index.ts";
import { type LintSettings, readLintSettings } from "./settings.ts";

const OPT_IN_RULES = [conventions, restrictions, selectors, typescript, reactHooks].flat();

export type LintOptions = LintSettings & Pick<ParseSettings, "filepath" | "sourceType">;

/**
 * Finds the bugs in `code`, in source order. Bad syntax throws a `SyntaxError`, unless its cause is
 * a merge conflict, which is a finding.
 */
export function lint(code: string, options: LintOptions = {}): LintMessage[] {
  if (typeof code !== "string") throw new TypeError("lint() takes the source code as a string.");
  return lintWithFixes(code, options).map((finding: LintMessage & Partial<LintFinding>) => {
    delete finding.fix;
    return finding;
  });
}

export function lintWithFixes(code: string, options: LintOptions): LintFinding[] {
  const { filepath, sourceType, ...rest } = options;
  const settings = readLintSettings(rest, "");
  checkSelectors(settings);
  try {
    const framework = frameworkOf(filepath ?? "");
    if (framework)
      return lintComponent({ text: code, filepath: filepath!, framework }, settings, OPT_IN_RULES);
    const source = parseSource(code, { filepath, sourceType, tolerant: true });
    return lintSource(source, settings, { optIn: OPT_IN_RULES });
  } catch (error) {
    if (isStackOverflow(error) && !(error instanceof ParseError)) {
      throw new ParseError(TOO_DEEP, code, 0, filepath);
    }
    const conflicts = error instanceof ParseError ? lintUnparsed(code, settings) : [];
    if (conflicts.length === 0) throw error;
    return conflicts;
  }
}
