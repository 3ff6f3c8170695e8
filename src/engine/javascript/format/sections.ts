/**
 * Top-level statements on lines of their own do not affect each other's layout. So after an edit,
 * only the sections that are not yet known to be formatted need any work.
 */
import { copyNode, Type, type Node, type Range } from "../syntax/nodes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { formatSource } from "./format.ts";
import { layOut } from "./layout.ts";
import type { FormatOptions } from "../../text/options.ts";

/** One or more statements with the comments above them, up to and including a line break. */
interface Section extends Range {
  statements: Node[];
}

export interface SectionsResult {
  text: string;
  /** Stands for each section that needed no change. Good for the same options and kind of file. */
  settled: Set<string>;
}

/** The same text as `formatSource` gives. `known` comes from an earlier result. */
export function formatBySection(
  source: SourceFile,
  options: FormatOptions,
  known: ReadonlySet<string>,
): SectionsResult {
  const settled = new Set<string>();
  if (!isDivisible(source, options)) return { text: formatSource(source, options), settled };

  const commentsUpTo = createCutter(source.comments);
  const castsUpTo = createCutter(source.jsdocCasts);
  let text = "";
  let previousEnd = 0;
  for (const { start, end, statements } of splitIntoSections(source)) {
    const original = source.text.slice(start, end);
    const key = `${describeReading(source, statements[0])} ${original}`;
    const program = Object.assign(copyNode(source.program), { start, end, body: statements });
    const part = { ...source, program, comments: commentsUpTo(end), jsdocCasts: castsUpTo(end) };
    const formatted = known.has(key) ? original : layOut(part, options);
    if (formatted === original) settled.add(key);
    text += source.text.slice(previousEnd, start) + formatted;
    previousEnd = end;
  }
  return { text, settled };
}

function isDivisible(
  { text, language, program, comments }: SourceFile,
  options: FormatOptions,
): boolean {
  const { requirePragma, insertPragma, checkIgnorePragma, rangeStart, rangeEnd } = options;
  if (requirePragma || insertPragma || checkIgnorePragma) return false;
  if (rangeStart > 0 || rangeEnd < text.length || options.endOfLine.startsWith("cr")) return false;
  // In another file, `<!--` could be three operators.
  if (comments.some(({ kind }) => kind === "html")) return false;
  return language !== "json" && program.body.length > 0 && !/^\ufeff|\r/.test(text);
}

/** What besides its text decides how a section parses. */
function describeReading({ language, program }: SourceFile, first: Node): string {
  const isDirective = first.type === Type.ExpressionStatement && first.directive !== null;
  return `${language} ${program.sourceType}${isDirective ? " directive" : ""}`;
}

/** A statement's end, unless its semicolon stands apart, and then at most one empty line. */
const BOUNDARY = /(?<![\s/];)\n\n?(?=\S)/y;

function splitIntoSections({ text, program: { body } }: SourceFile): Section[] {
  const sections: Section[] = [];
  let start = 0;
  let first = 0;
  for (let next = 1; next < body.length; next++) {
    const { type, end } = body[next - 1];
    if (type === Type.EmptyStatement || body[next].type === Type.EmptyStatement) continue;
    BOUNDARY.lastIndex = end;
    if (!BOUNDARY.test(text)) continue;
    sections.push({ start, end: end + 1, statements: body.slice(first, next) });
    start = BOUNDARY.lastIndex;
    first = next;
  }
  return [...sections, { start, end: text.length, statements: body.slice(first) }];
}

/** Each call takes the items that end by `end` and have not been taken. */
function createCutter<Item extends Range>(items: Item[]): (end: number) => Item[] {
  let next = 0;
  return (end) => {
    const first = next;
    while (next < items.length && items[next].end <= end) next++;
    return items.slice(first, next);
  };
}
