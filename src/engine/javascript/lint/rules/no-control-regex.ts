import { isSpelledOut } from "../analysis/regexes.ts";
import { defineRule } from "../rule.ts";

export const noControlRegex = defineRule({
  name: "no-control-regex",
  why: "Control characters are rare in text, so one in a pattern is often a mistyped escape.",
  hint: "Check the escape. If it is meant, disable this rule for the line.",

  regex(use, context) {
    if (!isSpelledOut(use)) return;
    const codes = use.pattern.characters
      // `\t` and `\cI` say what they mean.
      .filter(
        ({ value, start }) => value < 0x20 && !/^\\[^xu]/.test(use.source.slice(start, start + 2)),
      )
      .map(({ value }) => `\\x${value.toString(16).padStart(2, "0")}`);
    if (codes.length === 0) return;
    context.report(
      use.patternNode,
      `This pattern matches control characters: ${codes.join(", ")}.`,
    );
  },
});
