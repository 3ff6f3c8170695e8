/** The string that a scalar stands for, with its lines folded and its escapes read. */
import { type BlockHeader, type Node, type Span, Type } from "./tree.ts";

const ESCAPED: Readonly<Record<string, string>> = {
  "0": "\0",
  a: "\x07",
  b: "\b",
  t: "\t",
  n: "\n",
  v: "\v",
  f: "\f",
  r: "\r",
  e: "\x1b",
  N: "\x85",
  _: "\xa0",
  L: "\u2028",
  P: "\u2029",
};

/** Takes each run of white space whole, so that a long one is not searched again and again. */
const WHITE_RUN = /[ \t\n]+/g;
const ESCAPE_OR_WHITE_RUN = /\\(?:x.{2}|u.{4}|U.{8}|\n[ \t\n]*|.)|[ \t\n]+/g;

export function scalarValue(node: Node, text: string): string {
  if (node.header) return blockValue(node, node.header, text);
  const source = text.slice(node.start, node.end);
  switch (node.type) {
    case Type.DoubleQuoted:
      return source
        .slice(1, -1)
        .replace(ESCAPE_OR_WHITE_RUN, (found) =>
          found[0] === "\\" ? unescape(found) : fold(found),
        );
    case Type.SingleQuoted:
      return source.slice(1, -1).replaceAll("''", "'").replace(WHITE_RUN, fold);
    default:
      return node.isMultiline ? source.replace(WHITE_RUN, fold) : source;
  }
}

/** One line break reads as a space, and each further one as itself. */
function fold(white: string): string {
  if (!white.includes("\n")) return white;
  return white.replace(/[ \t]/g, "").slice(1) || " ";
}

function unescape(escape: string): string {
  const letter = escape[1];
  if (letter === "\n") return escape.slice(2).replace(/[ \t]/g, "");
  if (escape.length > 2) return String.fromCodePoint(parseInt(escape.slice(2), 16));
  return ESCAPED[letter] ?? letter;
}

/** The lines of a block scalar less its indentation, with the empty ones at its end. */
export function blockLines(body: Span, indentation: number, text: string): string[] {
  if (body.start === body.end) return [];
  const lines = text
    .slice(body.start, body.end)
    .split("\n")
    .map((line) => line.slice(indentation));
  // Spaces that end the text without a line break count as a line only where all lines are empty.
  const isTerminated = text[body.end - 1] === "\n";
  if (lines.at(-1) === "" && (isTerminated || lines.some((line) => line !== ""))) lines.pop();
  return lines;
}

function blockValue(node: Node, header: BlockHeader, text: string): string {
  const lines = blockLines(header.body, header.indentation, text);
  const count = lines.findLastIndex((line) => line !== "") + 1;
  const content = lines.slice(0, count);
  const value = node.type === Type.Literal ? content.join("\n") : foldLines(content);
  if (header.chomping === "-") return value;
  const kept = header.chomping === "+" ? lines.length - count : 0;
  return value + "\n".repeat(kept + (count > 0 ? 1 : 0));
}

/** Line breaks next to a line that starts with white space are never folded. */
function foldLines(lines: readonly string[]): string {
  let value = "";
  let breaks = -1;
  let followsProse = false;
  for (const line of lines) {
    breaks++;
    if (line === "") continue;
    const isProse = line[0] !== " " && line[0] !== "\t";
    value += isProse && followsProse ? "\n".repeat(breaks - 1) || " " : "\n".repeat(breaks);
    value += line;
    breaks = 0;
    followsProse = isProse;
  }
  return value;
}
