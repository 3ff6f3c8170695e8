import { isLoop } from "../../syntax/kinds.ts";
import { type LabeledStatement, Type } from "../../syntax/nodes.ts";
import { hasComment } from "../analysis/text.ts";
import type { Context } from "../context.ts";
import type { Edit } from "../finding.ts";
import { defineRule } from "../rule.ts";

export const noUnusedLabels = defineRule({
  name: "no-unused-labels",
  why: 'No "break" or "continue" names it. It may be a slip, such as an object literal read as a block.',
  hint: "Delete the label.",
  hasFixes: true,
  types: [Type.LabeledStatement, Type.BreakStatement, Type.ContinueStatement],

  file(context) {
    const unused = new Set(context.nodesOf(Type.LabeledStatement));
    if (unused.size === 0) return;
    for (const jump of [
      ...context.nodesOf(Type.BreakStatement),
      ...context.nodesOf(Type.ContinueStatement),
    ]) {
      for (let outer = jump.label && jump.parent; outer !== null; outer = outer.parent) {
        if (outer.type !== Type.LabeledStatement || outer.label.name !== jump.label!.name) continue;
        unused.delete(outer);
        break;
      }
    }
    for (const node of unused) {
      context.report(node.label, `The label "${node.label.name}" is never used.`, {
        fix: removal(node, context),
      });
    }
  },
});

/**
 * Only before a loop or a switch. Before anything else, the label may be the clue to a bug
 * (`() => { a: 1 }`) or keep a string from being a directive. To Svelte, `$:` means something.
 */
function removal({ start, label, body }: LabeledStatement, context: Context): Edit | undefined {
  if (label.name === "$" || (!isLoop(body) && body.type !== Type.SwitchStatement)) return undefined;
  const edit = { start, end: body.start, text: "" };
  return hasComment(context.source, edit) ? undefined : edit;
}
