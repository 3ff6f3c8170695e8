import { Type, type Comment } from "../../syntax/nodes.ts";
import { walk } from "../../syntax/walk.ts";
import type { ParsedInput } from "./parse.ts";
import type { Source } from "./sources.ts";

const PURE_COMMENT = /[#@]__PURE__/;

/** What may stand between an annotation and its call: space, comments and opening parentheses. */
const FILLER = /\s+|\(|\/\*[^]*?\*\/|\/\/.*/y;

/** Sets `pure` on the outermost call or `new` that follows each `#__PURE__` comment. */
export function markPureCalls({ source, program, comments }: ParsedInput): void {
  if (!PURE_COMMENT.test(source.text)) return;
  const annotationAt = new Map<number, Comment>();
  for (const comment of comments) {
    if (!PURE_COMMENT.test(source.slice(comment))) continue;
    for (const start of startsAfter(comment, source)) annotationAt.set(start, comment);
  }

  const used = new Set<Comment>();
  walk(program, (node) => {
    if (node.type !== Type.CallExpression && node.type !== Type.NewExpression) return;
    const annotation = annotationAt.get(node.start);
    if (annotation === undefined || used.has(annotation)) return;
    used.add(annotation);
    node.pure = true;
  });
}

/** In `(f)()` the call starts at the parenthesis, and in `(f())` after it. */
function startsAfter(comment: Comment, { text, base }: Source): number[] {
  const starts = [comment.end];
  FILLER.lastIndex = comment.end - base;
  while (FILLER.test(text)) starts.push(FILLER.lastIndex + base);
  return starts;
}
