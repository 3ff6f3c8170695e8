/** `rangeStart` and `rangeEnd`: formats the whole statements that a stretch of text touches. */
import { Type, type Node, type Range } from "../syntax/nodes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { walk } from "../syntax/walk.ts";
import { spliceFormatted, trimRange } from "../../text/range.ts";
import type { LanguageContext } from "../../text/language.ts";
import { parseToFormat } from "./dialect.ts";
import { layOut } from "./layout.ts";

export function formatRange(
  source: SourceFile,
  start: number,
  end: number,
  context: LanguageContext,
): string {
  const { text } = source;
  const range = widen(source, start, end);
  if (range === undefined) return text;
  const doc = layOut(parseToFormat(text.slice(range.start, range.end), context), context);
  return spliceFormatted(text, range.start, range.end, doc, context.options);
}

function widen(source: SourceFile, from: number, to: number): Range | undefined {
  const { start, end } = trimRange(source.text, from, to);
  const first = pathTo(source.program, (node) => node.start <= start && start < node.end);
  const last =
    end === undefined
      ? first
      : pathTo(source.program, (node) => node.start < end && end <= node.end);
  if (first.length === 0 || last.length === 0) return undefined;

  // Each end grows to the largest node around it that stays clear of the other end.
  const head = first.at(-1)!;
  const tail = last.at(-1)!;
  const outerTail = last.find((node) => node.start >= head.start) ?? tail;
  const outerHead = first.find((node) => node.end <= tail.end) ?? head;
  if (head === tail) return head;
  return {
    start: Math.min(outerHead.start, outerTail.start),
    end: Math.max(outerHead.end, outerTail.end),
  };
}

/** The nodes from the top down to the innermost unit that `holds` the offset. */
function pathTo(program: Node, holds: (node: Node) => boolean): Node[] {
  const path: Node[] = [];
  walk(program, (node) => {
    if (node === program) return true;
    if (!holds(node)) return false;
    path.push(node);
  });
  while (path.length > 0 && !isFormattableAlone(path.at(-1)!)) path.pop();
  return path;
}

function isFormattableAlone({ type }: Node): boolean {
  return /(?:Statement|(?<!TypeParameter|Signature)Declaration)$|^TS(?:Declare|Module)/.test(
    Type[type],
  );
}
