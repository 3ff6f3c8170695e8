import type { Range } from "../../syntax/nodes.ts";
import { contains, span } from "../analysis/text.ts";
import { defineRule } from "../rule.ts";

const MESSAGE = "A merge conflict was left unresolved here.";

export const noConflictMarkers = defineRule({
  name: "no-conflict-markers",
  why: "The file holds both sides of a merge, so it is not what either author wrote.",
  hint: "Keep the right lines, and delete the <<<<<<<, ======= and >>>>>>> lines.",

  /** In a file that parses, they can only be in a comment or in text. */
  file(context) {
    if (!context.text.includes("<<<<<<<")) return;
    for (const conflict of findConflicts(context.text)) {
      if (!conflict.isWhole) continue;
      // A template may be a test's example of a conflict.
      const isInComment = context.source.comments.some((comment) => contains(comment, conflict));
      context.report(conflict, conflict.message, { severity: isInComment ? "error" : "warning" });
    }
  },
});

interface Conflict extends Range {
  readonly message: string;
  /** It has its opening, middle and closing marker. */
  isWhole: boolean;
}

/** The first marker line of each conflict, and of each remnant of one. */
export function findConflicts(text: string): Conflict[] {
  const conflicts: Conflict[] = [];
  let seen = "";
  for (const { 0: line, 1: marker, index } of text.matchAll(
    /^\ufeff?(<{7}|={7}$|>{7})(?: .*)?$/gm,
  )) {
    if (marker[0] === "<" || seen === "") {
      conflicts.push({ ...span(index, line.length), message: MESSAGE, isWhole: false });
      seen = "";
    }
    seen += marker[0];
    if (marker[0] !== ">") continue;
    conflicts.at(-1)!.isWhole = seen.startsWith("<=");
    seen = "";
  }
  // A row of equals signs alone is more often a heading's underline.
  return conflicts.filter(({ start }) => text[start] !== "=" || text.includes("\n>>>>>>>", start));
}
