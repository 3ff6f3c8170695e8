import { checkEarlyErrors } from "../../syntax/early-errors/check.ts";
import { Fault } from "../../syntax/tokenizer/scanner.ts";
import { contains, hasLineBreak, span } from "../analysis/text.ts";
import type { RuleName } from "../catalog.ts";
import type { Problem } from "../finding.ts";
import { defineRule } from "../rule.ts";

/** These find some of the same faults, and start where the parser would point. */
const EXACT_REPEATERS: readonly string[] = [
  "no-delete-var",
  "no-dupe-class-members",
  "no-dupe-keys",
  "no-global-assign",
  "no-invalid-regexp",
  "no-octal",
  "no-redeclare",
  "no-shadow-restricted-names",
  "no-undef",
  "no-with",
] satisfies RuleName[];

/** Like a parser, it stops at the first fault of a file. */
export const validSyntax = defineRule({
  name: "valid-syntax",
  why: "It is a SyntaxError, so none of the file runs.",
  hint: "Correct it, then check again: only a file's first such error is shown.",

  file(context) {
    const { source, text } = context;
    try {
      // Any script may be CommonJS, whose top level is the body of a function.
      checkEarlyErrors(source, source.program.sourceType === "script");
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      const word = /#?[\p{ID_Continue}$]+|.|/uy;
      word.lastIndex = fault.offset;
      context.report(span(fault.offset, word.exec(text)![0].length), fault.reason);
    }
  },
});

/** Where another rule found the same fault, its finding stays, and says that the file cannot run. */
export function withoutRepeats(problems: Problem[], text: string): Problem[] {
  const fault = problems.find(({ rule }) => rule === validSyntax.name);
  if (fault === undefined) return problems;
  const repeats = problems.filter((problem) => isRepeat(problem, fault, text));
  if (repeats.length === 0) return problems;
  const [kept] = repeats;
  if (fault.severity === "error") kept.severity = "error";
  kept.why = `${fault.message} ${fault.why}`;
  return problems.filter(
    (problem) => problem === kept || (problem !== fault && !repeats.includes(problem)),
  );
}

function isRepeat(problem: Problem, fault: Problem, text: string): boolean {
  if (problem.rule === "no-dupe-args") return contains(problem, fault);
  if (problem.rule !== "no-nonoctal-decimal-escape") {
    return problem.start === fault.start && EXACT_REPEATERS.includes(problem.rule);
  }
  // The parser points at the string's quote.
  const isInString = /["']/.test(text[fault.start]) && problem.start > fault.start;
  return isInString && !hasLineBreak(text, fault.start, problem.start);
}
