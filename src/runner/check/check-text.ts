/** Checks the syntax of one text. It runs on any thread, and touches no file. */
import { languageToFormat } from "../../engine/format/dialect.ts";
import { ParseError } from "../../engine/syntax/errors.ts";
import { parseSource } from "../../engine/syntax/parse.ts";
import { describeSyntaxError } from "./findings.ts";
import type { CheckInput, CheckResult, FormatInput, FormatResult } from "./outcome.ts";

export function checkText({ path, text, options }: CheckInput): CheckResult {
  try {
    const language = languageToFormat(path, options.parser);
    parseSource(text, { filepath: path, language, tolerant: true });
    return { verdict: {} };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { verdict: { findings: [describeSyntaxError(error, text)] } };
  }
}

export function formatText({ path }: FormatInput): FormatResult {
  return { kind: "refused", refusal: `this build has no formatter for ${path}` };
}
