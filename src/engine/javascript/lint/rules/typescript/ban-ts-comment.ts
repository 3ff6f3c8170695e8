import { matches } from "../../analysis/text.ts";
import { defineRule } from "../../rule.ts";

type Directive = "ts-check" | "ts-expect-error" | "ts-ignore" | "ts-nocheck";

/** The compiler reads the first kind in `//` comments only, and the second on a comment's last line. */
const FOR_THE_FILE = /^\/{2,3}\s*@(ts-(?:no)?check)(.*)$/;
const FOR_THE_NEXT_LINE = /^\s*[/*]*\s*@(ts-expect-error|ts-ignore)(.*)$/;

export const banTsComment = defineRule({
  name: "@typescript-eslint/ban-ts-comment",
  why: "It hides every error that the compiler finds there, now and later.",
  hint: 'Mend the error, or write "@ts-expect-error" and the reason.',

  file(context) {
    if (!context.text.includes("@ts-")) return;
    const { options, source } = context;
    for (const comment of source.comments) {
      const text = context.textOf(comment);
      const lastLine =
        comment.kind === "block"
          ? text
              .slice(0, -2)
              .split(/\r\n?|\n/)
              .at(-1)!
          : text;
      const match = FOR_THE_FILE.exec(text) ?? FOR_THE_NEXT_LINE.exec(lastLine);
      if (match === null) continue;
      const [directive, reason] = [match[1] as Directive, match[2]];
      if (directive === "ts-nocheck" && comment.start > source.program.body[0]?.start) continue;

      const policy = options[directive];
      const format = typeof policy === "object" ? policy.descriptionFormat : undefined;
      const least = options.minimumDescriptionLength;
      if (policy === true) context.report(comment, `The config does not allow "@${directive}".`);
      else if (policy !== "allow-with-description" && !format) continue;
      else if (countCharacters(reason.trim()) < least) {
        const hint = `Say why after it, in ${least} characters or more.`;
        context.report(comment, `This "@${directive}" gives no reason.`, { hint });
      } else if (format && !matches(format, reason, "")) {
        const hint = `Write it so that it matches /${format}/.`;
        context.report(comment, `The reason for this "@${directive}" is not in the agreed form.`, {
          hint,
        });
      }
    }
  },
});

/** As a reader would count them. */
function countCharacters(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : [...new Intl.Segmenter().segment(text)].length;
}
