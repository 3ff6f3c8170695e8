/** Ties the comments that speak to tools to their nodes, so that they follow the code as it moves. */
import { isFunction, isFunctionOrArrow } from "../../syntax/kinds.ts";
import { Type, type Comment, type Node } from "../../syntax/nodes.ts";
import { walk } from "../../syntax/walk.ts";
import { isBundlerHint } from "../comments.ts";
import { addComments } from "../print/comments.ts";
import type { ParsedInput } from "./parse.ts";
import { firstIndexWhere, type Source } from "./sources.ts";

/** What may stand between an annotation and its node: space, comments and opening parentheses. */
const FILLER = /\s+|\(|\/\*[^]*?\*\/|\/\/.*/y;

/** `pure` says of a call that it has no effect, and of a function that no call of it has. */
export function markAnnotated(input: ParsedInput): void {
  forEachAnnotated(input, /[#@]__PURE__/, callIn, (node) => (node.pure = true));
  forEachAnnotated(input, /[#@]__NO_SIDE_EFFECTS__/, functionIn, (node) => (node.pure = true));
  forEachAnnotated(
    input,
    /[#@]__NOINLINE__/,
    (node) => callIn(node) ?? functionIn(node),
    (node, comment) => addComments(node, [comment], "noInline"),
  );
}

/** Marks the outermost node after each such comment in which `find` finds something. */
function forEachAnnotated(
  { source, program, comments }: ParsedInput,
  pattern: RegExp,
  find: (node: Node) => Node | undefined,
  mark: (node: Node, comment: Comment) => void,
): void {
  if (!pattern.test(source.text)) return;
  const annotationAt = new Map<number, Comment>();
  for (const comment of comments) {
    if (!pattern.test(source.slice(comment))) continue;
    for (const start of startsAfter(comment, source)) annotationAt.set(start, comment);
  }

  const used = new Set<Comment>();
  walk(program, (node) => {
    const found = find(node);
    const annotation = found && annotationAt.get(node.start);
    if (annotation === undefined || used.has(annotation)) return;
    used.add(annotation);
    mark(found!, annotation);
  });
}

function callIn(node: Node): Node | undefined {
  return node.type === Type.CallExpression || node.type === Type.NewExpression ? node : undefined;
}

/** The function that `node` is, exports, or declares first. */
function functionIn(node: Node): Node | undefined {
  switch (node.type) {
    case Type.ExportNamedDeclaration:
    case Type.ExportDefaultDeclaration:
      return node.declaration === null ? undefined : functionIn(node.declaration);
    case Type.VariableDeclaration: {
      const { init } = node.declarations[0];
      return isFunctionOrArrow(init) ? init : undefined;
    }
    default:
      return isFunction(node) ? node : undefined;
  }
}

/** In `(f)()` the call starts at the parenthesis, and in `(f())` after it. */
function startsAfter(comment: Comment, { text, base }: Source): number[] {
  const starts = [comment.end];
  FILLER.lastIndex = comment.end - base;
  while (FILLER.test(text)) starts.push(FILLER.lastIndex + base);
  return starts;
}

/** Gives each bundler hint to the call in whose brackets it stands. Returns the other comments. */
export function tieBundlerHints({ source, program, comments }: ParsedInput): Comment[] {
  if (!/@vite-ignore|(?:webpack|turbopack)[A-Z]/.test(source.text)) return comments;
  const hints = comments.filter((comment) => isBundlerHint(comment, source));
  const tied = new Set<Comment>();
  walk(program, (node) => {
    let index = firstIndexWhere(hints, (hint) => hint.start >= node.start);
    if (index === hints.length || hints[index].end > node.end) return false;
    const call = partsOfCall(node);
    for (; call !== undefined && hints[index]?.end <= node.end; index++) {
      const { start } = hints[index];
      if (start < call.opening || call.values.some((at) => at.start < start && start < at.end)) {
        continue;
      }
      addComments(node, [hints[index]], "arguments");
      tied.add(hints[index]);
    }
  });
  return comments.filter((comment) => !tied.has(comment));
}

function partsOfCall(node: Node): { opening: number; values: Node[] } | undefined {
  if (node.type === Type.ImportExpression) {
    return { opening: node.start, values: [node.source, ...(node.options ? [node.options] : [])] };
  }
  if (node.type !== Type.CallExpression && node.type !== Type.NewExpression) return undefined;
  return { opening: node.callee.end, values: node.arguments };
}
