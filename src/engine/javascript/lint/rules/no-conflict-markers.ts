import { findConflicts, RESOLVE_CONFLICT } from "../../../text/conflicts.ts";
import { contains } from "../analysis/text.ts";
import { defineRule } from "../rule.ts";

export const noConflictMarkers = defineRule({
  name: "no-conflict-markers",
  why: "The file holds both sides of a merge, so it is not what either author wrote.",
  hint: RESOLVE_CONFLICT,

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
