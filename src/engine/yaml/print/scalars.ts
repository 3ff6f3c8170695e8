/** Quotes, and the lines of scalars under `proseWrap`. */
import {
  align,
  type Doc,
  eagerFill,
  group,
  hardline,
  join,
  keepBlanks,
  line,
  text,
} from "../../doc/doc.ts";
import { isFlowScalar, type Node, Type } from "../tree.ts";
import { blockLines, scalarValue } from "../values.ts";
import type { Source } from "./source.ts";

/** A line may break only at a lone space, which is what the break reads as. */
const LONE_SPACE = /(?<=[^ ]) (?=[^ ])/;

export function printFlowScalar(node: Node, source: Source): Doc {
  const { proseWrap, singleQuote } = source.options;
  const written = source.slice(node);
  const quoted = node.type === Type.Plain ? written : requote(written, singleQuote);
  if (!node.isMultiline && proseWrap !== "always") return text(quoted);

  const quote = node.type === Type.Plain ? "" : quoted[0];
  const lines = quoted
    .slice(quote.length, quoted.length - quote.length)
    .split("\n")
    .map((line, index, { length }) => {
      const rest = index === 0 ? line : line.trimStart();
      return index === length - 1 ? rest : rest.trimEnd();
    });
  const isDouble = node.type === Type.DoubleQuoted;
  const paragraphs =
    proseWrap === "preserve"
      ? lines
      : unwrap(lines, (above) => !(isDouble && above.endsWith("\\")));
  const printed = paragraphs.map((paragraph) => printProse(paragraph, source));
  return group([quote, join(hardline, printed), quote]);
}

/** The quotes that need the fewest escapes, or else the preferred ones. */
function requote(written: string, prefersSingle: boolean): string {
  const content = written.slice(1, -1);
  if (written[0] === "'") {
    if (/["\\]/.test(content) || (prefersSingle && !content.includes("'"))) return written;
    return `"${content.replaceAll("''", "'")}"`;
  }
  if (/\\[^"]/.test(content)) return written;
  if (!content.includes('"') && (!prefersSingle || content.includes("'"))) return written;
  return `'${content.replaceAll('\\"', '"').replaceAll("'", "''")}'`;
}

/** Joins each line to the one above, where neither is empty and `mayJoin` agrees. */
function unwrap(lines: string[], mayJoin: (above: string, below: string) => boolean): string[] {
  const paragraphs: string[] = [];
  lines.forEach((below, index) => {
    const above = index === 0 ? "" : lines[index - 1];
    if (above && below && mayJoin(above, below)) paragraphs[paragraphs.length - 1] += ` ${below}`;
    else paragraphs.push(below);
  });
  return paragraphs;
}

function printProse(paragraph: string, { options }: Source): Doc {
  if (options.proseWrap !== "always") return text(paragraph);
  const words = paragraph.split(LONE_SPACE).map(text);
  return words.length === 1 ? words[0] : eagerFill(join(line, words));
}

/** Whether a node takes one line at any width. */
export function neverBreaks(node: Node | undefined, source: Source): boolean {
  if (!node || node.type === Type.Alias || node.type === Type.Empty) return true;
  if (!isFlowScalar(node)) return false;
  const { proseWrap } = source.options;
  if (proseWrap === "preserve") return !node.isMultiline;
  if (/\\$/m.test(source.slice(node))) return false;
  return !(proseWrap === "never" ? /[\n\r]/ : /[\n\r ]/).test(scalarValue(node, source.text));
}

/** Whether a node is a block scalar that keeps the empty lines at its end. */
export function keepsEmptyLines(node: Node | undefined): boolean {
  return node?.header?.chomping === "+";
}

export function endsInBlank(node: Node | undefined, { text }: Source): boolean {
  if (!node?.header || keepsEmptyLines(node) || node.header.indentation === Infinity) return false;
  return node.end > node.header.body.start && /[ \t]/.test(text[node.end - 1]);
}

export function printBlockScalar(node: Node, source: Source): Doc {
  const { indicator, chomping, comment, indentation, body } = node.header!;
  const { depth, options } = source;
  const header = [
    `${node.type === Type.Literal ? "|" : ">"}${indicator || ""}${chomping}`,
    comment ? [" ", source.printComment(comment)] : "",
  ];
  if (indicator > 0) {
    // The lines stay in their columns. Prettier counts one for each collection around them, which
    // may change the value: the safety check is there for that.
    const margin = indicator - 1 + depth;
    const lines = printBlockLines(node, blockLines(body, margin, source.text), source);
    return [header, align(-Infinity, align(margin, lines))];
  }
  // One level inside the collection, whatever the width of the "- " or ": " before the scalar.
  const lines = printBlockLines(node, blockLines(body, indentation, source.text), source);
  const indented = align(options.tabWidth, lines);
  return [header, depth === 0 ? indented : align(-1, indented)];
}

function printBlockLines(node: Node, lines: string[], source: Source): Doc {
  if (!keepsEmptyLines(node)) {
    // A scalar with no text keeps one of its empty lines.
    const least = node === source.lastLeaf ? 0 : 1;
    lines = lines.slice(0, Math.max(least, lines.findLastIndex((line) => line !== "") + 1));
  }
  const isProse = node.type === Type.Folded && source.options.proseWrap !== "preserve";
  if (isProse)
    lines = unwrap(lines, (above, below) => !/^\s|\s$/.test(above) && !/^\s/.test(below));

  const parts: Doc[] = [];
  for (const line of lines) {
    parts.push(hardline, isProse ? printProse(line, source) : text(line));
    if (line.endsWith(" ") || line.endsWith("\t")) parts.push(keepBlanks);
  }
  if (node === source.leafWithLooseEnd && parts.at(-1) === keepBlanks) parts.pop();
  const endsText = keepsEmptyLines(node) && node === source.lastLeaf && lines.length > 0;
  if (endsText) parts.push(align(-Infinity, hardline));
  return parts;
}
