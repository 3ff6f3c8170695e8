import {
  type Comment,
  type Range,
  type Statement,
  type SwitchCase,
  Type,
} from "../../syntax/nodes.ts";
import { flowRootOf, traceFlow } from "../analysis/flow.ts";
import { lastCommentIn } from "../analysis/text.ts";
import type { OptionsOf } from "../catalog.ts";
import type { Context } from "../context.ts";
import { matchDirective } from "../directives.ts";
import { defineRule } from "../rule.ts";

const USUAL_COMMENT = /falls?\s?through/i;

export const noFallthrough = defineRule({
  name: "no-fallthrough",
  why: 'Without "break", the next case\'s code runs too.',
  hint: 'End the case above with "break", or with a "// falls through" comment if that is meant.',
  types: [Type.SwitchStatement],

  node(node, context) {
    const { allowEmptyCase, reportUnusedFallthroughComment } = context.options;
    for (let index = 1; index < node.cases.length; index++) {
      const previous = node.cases[index - 1];
      const next = node.cases[index];
      const isOpen =
        !endsWithJump(previous.consequent) &&
        (previous.consequent.length > 0 ||
          reportUnusedFallthroughComment ||
          hasGap(previous, next, context)) &&
        context.once(traceFlow, flowRootOf(node)).openCases.has(previous);
      if (isOpen) {
        if (
          previous.consequent.length === 0 &&
          (allowEmptyCase || !hasGap(previous, next, context))
        )
          continue;
        if (findPermission(previous, next, context)) continue;
        context.report(next, "The case above falls through into this one.");
      } else if (reportUnusedFallthroughComment) {
        const comment = findPermission(previous, next, context);
        if (comment === undefined) continue;
        context.report(comment, "This comment says that the case falls through, but it cannot.", {
          hint: "Delete the comment, or the jump before it.",
        });
      }
    }
  },
});

/** The usual ending, which needs no tracing. */
function endsWithJump(statements: Statement[]): boolean {
  const last = statements.at(-1);
  switch (last?.type) {
    case Type.BlockStatement:
      return endsWithJump(last.body);
    case Type.BreakStatement:
    case Type.ContinueStatement:
    case Type.ReturnStatement:
    case Type.ThrowStatement:
      return true;
    default:
      return false;
  }
}

/** An empty case with a line between it and the next looks like one whose body was forgotten. */
function hasGap(previous: SwitchCase, next: SwitchCase, { text }: Context): boolean {
  return /(?:\r\n?(?!\n)|\n)[^]*[\r\n]/.test(text.slice(previous.end, next.start));
}

function findPermission(
  previous: SwitchCase,
  next: SwitchCase,
  context: Context<OptionsOf<"no-fallthrough">>,
): Comment | undefined {
  const { source, text, options } = context;
  const pattern = options.commentPattern ? new RegExp(options.commentPattern, "u") : USUAL_COMMENT;
  const places: Range[] = [{ start: previous.end, end: next.start }];
  const [block] = previous.consequent;
  if (previous.consequent.length === 1 && block.type === Type.BlockStatement) {
    places.unshift({ start: block.body.at(-1)?.end ?? block.start, end: block.end });
  }
  return places
    .map((place) => lastCommentIn(source, place))
    .find((comment) => {
      if (comment === undefined || matchDirective(text, comment)) return false;
      return pattern.test(
        text.slice(comment.start + 2, comment.end - (comment.kind === "block" ? 2 : 0)),
      );
    });
}
