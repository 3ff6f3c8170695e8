/** `rangeStart` and `rangeEnd`: formats the whole statements that a stretch of text touches. */
import { Type, type Node, type Range } from "../syntax/nodes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { walk } from "../syntax/walk.ts";
import { layOut } from "./layout.ts";
import type { FormatOptions } from "../../text/options.ts";
import { lastLineIndent } from "./source-text.ts";

export function formatRange(
  source: SourceFile,
  start: number,
  end: number,
  options: FormatOptions,
  parse: (code: string) => SourceFile,
): string {
  const { text } = source;
  const range = widen(source, start, end);
  if (range === undefined) return text;

  const margin = lastLineIndent(text.slice(0, range.start), options.tabWidth);
  const formatted = layOut(parse(text.slice(range.start, range.end)), options, margin);
  return text.slice(0, range.start) + formatted.trim() + text.slice(range.end);
}

function widen(source: SourceFile, from: number, to: number): Range | undefined {
  const selected = source.text.slice(from, to);
  const isBlank = selected.trim() === "";
  const start = isBlank ? from : to - selected.trimStart().length;
  const end = isBlank ? to : from + selected.trimEnd().length;
  const isUnit = source.language === "json" ? isJsonValue : isFormattableAlone;

  const first = pathTo(source.program, isUnit, (node) => node.start <= start && start < node.end);
  const last = isBlank
    ? first
    : pathTo(source.program, isUnit, (node) => node.start < end && end <= node.end);
  if (first.length === 0 || last.length === 0) return undefined;
  if (source.language === "json")
    return first.findLast((node) => isJsonValue(node) && last.includes(node));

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
function pathTo(
  program: Node,
  isUnit: (node: Node) => boolean,
  holds: (node: Node) => boolean,
): Node[] {
  const path: Node[] = [];
  walk(program, (node) => {
    if (node === program) return true;
    if (!holds(node)) return false;
    path.push(node);
  });
  while (path.length > 0 && !isUnit(path.at(-1)!)) path.pop();
  return path;
}

function isJsonValue({ type }: Node): boolean {
  return type !== Type.Property && type !== Type.ExpressionStatement && type !== Type.Identifier;
}

function isFormattableAlone({ type }: Node): boolean {
  return /(?:Statement|(?<!TypeParameter|Signature)Declaration)$|^TS(?:Declare|Module)/.test(
    Type[type],
  );
}
