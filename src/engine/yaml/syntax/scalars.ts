/** Finds where scalars end. `parent` is the column of the block collection around, or -1. */
import { Char } from "../../text/char.ts";
import { type BlockHeader, Node, Type } from "../tree.ts";
import { isBlank, isFlowIndicator, isWhite, type Scanner } from "./scanner.ts";

/** Each finds what may end a plain scalar. A search is far quicker than a loop in cold code. */
const BLOCK_PLAIN_STOP = /\n|:(?![^ \t\n])|[ \t]#|$/g;
const FLOW_PLAIN_STOP = /[\n,[\]{}]|:(?![^ \t\n,[\]{}])|[ \t]#|$/g;
const SINGLE_QUOTED_STOP = /['\n]/g;
const DOUBLE_QUOTED_STOP = /["\\\n]/g;
const ESCAPE =
  /\\(?:[0abtnvfreNLP_ "/\\\t]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|(?=\n))/y;
const BLOCK_INDICATORS = /[1-9][+-]?|[+-][1-9]?|/y;
const RESERVED_STARTS = ",[]{}#&*!|>%@`";

export function readPlain(scanner: Scanner, parent: number, isInFlow: boolean): Node {
  const { text, position: start } = scanner;
  if (RESERVED_STARTS.includes(text[start])) {
    scanner.fail(`A value cannot start with "${text[start]}". Put it in quotes.`);
  }
  const node = new Node(Type.Plain, start, start);
  const stops = isInFlow ? FLOW_PLAIN_STOP : BLOCK_PLAIN_STOP;
  for (let from = start, lineStart = scanner.lineStart; ;) {
    stops.lastIndex = from;
    const stop = stops.exec(text)!.index;
    let end = stop;
    while (end > from && isBlank(text.charCodeAt(end - 1))) end--;
    if (end === from) break;
    node.end = end;
    node.isMultiline = from > start;
    scanner.lineStart = lineStart;
    if (text.charCodeAt(stop) !== Char.LineFeed) break;

    from = stop;
    do {
      lineStart = from + 1;
      from = scanner.afterBlanks(lineStart);
    } while (from < text.length && text.charCodeAt(from) === Char.LineFeed);
    const isContinued =
      from < text.length &&
      scanner.afterSpaces(lineStart) - lineStart > parent &&
      text.charCodeAt(from) !== Char.Hash &&
      !scanner.isMarkerAt(lineStart);
    if (!isContinued) break;
  }
  const first = text.charCodeAt(start);
  const second = scanner.codeAt(start + 1);
  const isIndicator = first === Char.Minus || first === Char.Question || first === Char.Colon;
  if (isIndicator && (isWhite(second) || (isInFlow && isFlowIndicator(second)))) {
    scanner.fail(
      `This "${text[start]}" cannot stand here. If it is text, put it in quotes.`,
      start,
    );
  }
  scanner.finishToken(node.end);
  return node;
}

export function readQuoted(scanner: Scanner, parent: number): Node {
  const { text, position: start } = scanner;
  const isDouble = scanner.peek() === Char.DoubleQuote;
  const node = new Node(isDouble ? Type.DoubleQuoted : Type.SingleQuoted, start, start);
  const stops = isDouble ? DOUBLE_QUOTED_STOP : SINGLE_QUOTED_STOP;
  for (let from = start + 1; ;) {
    stops.lastIndex = from;
    if (!stops.test(text)) scanner.fail("This quote is never closed.", start);
    from = stops.lastIndex;
    const code = text.charCodeAt(from - 1);
    if (code === Char.LineFeed) {
      const content = scanner.afterSpaces(from);
      const isOutdented = content - from <= parent && scanner.codeAt(content) !== Char.LineFeed;
      if (isOutdented || scanner.isMarkerAt(from)) {
        scanner.fail("This quote is not closed, or its later lines are not indented.", start);
      }
      node.isMultiline = true;
      scanner.lineStart = from;
    } else if (code === Char.Backslash) {
      ESCAPE.lastIndex = from - 1;
      if (!ESCAPE.test(text)) {
        scanner.fail(
          "YAML has no such escape. Double the backslash, or use single quotes.",
          from - 1,
        );
      }
      from = ESCAPE.lastIndex;
    } else if (!isDouble && scanner.codeAt(from) === Char.SingleQuote) {
      from++;
    } else {
      scanner.finishToken((node.end = from));
      return node;
    }
  }
}

export function readBlockScalar(scanner: Scanner, parent: number): Node {
  const { text, position: start } = scanner;
  const type = scanner.peek() === Char.Bar ? Type.Literal : Type.Folded;
  BLOCK_INDICATORS.lastIndex = start + 1;
  const indicators = BLOCK_INDICATORS.exec(text)![0];
  scanner.finishToken(BLOCK_INDICATORS.lastIndex);
  const comment = scanner.readTrailingComment();
  if (scanner.peek() !== Char.LineFeed) {
    scanner.fail(`The text of a "${text[start]}" scalar must start on the next line.`);
  }

  const node = new Node(type, start, scanner.position);
  const bodyStart = Math.min(scanner.position + 1, text.length);
  const indicator = Number(indicators.replace(/[+-]/, ""));
  node.header = {
    chomping: indicators.replace(/\d/, "") as BlockHeader["chomping"],
    indicator,
    comment,
    indentation:
      indicator > 0
        ? Math.max(parent, 0) + indicator
        : detectIndentation(scanner, bodyStart, parent),
    body: { start: bodyStart, end: bodyStart },
  };
  readBody(scanner, node, node.header);
  scanner.finishToken(node.end);
  return node;
}

/** That of the first line with text. Infinity if the scalar has none. */
function detectIndentation(scanner: Scanner, bodyStart: number, parent: number): number {
  let widestEmpty = 0;
  for (let lineStart = bodyStart; lineStart < scanner.text.length;) {
    const content = scanner.afterSpaces(lineStart);
    const spaces = content - lineStart;
    if (scanner.codeAt(content) !== Char.LineFeed) {
      if (spaces <= parent || scanner.isMarkerAt(lineStart)) break;
      if (spaces < widestEmpty) {
        scanner.fail("An empty line above has more spaces than this first line of text.", content);
      }
      return spaces;
    }
    widestEmpty = Math.max(widestEmpty, spaces);
    lineStart = content + 1;
  }
  return Infinity;
}

function readBody(scanner: Scanner, node: Node, { body, indentation }: BlockHeader): void {
  const { length } = scanner.text;
  while (body.end < length) {
    const lineStart = body.end;
    const content = scanner.afterSpaces(lineStart);
    const isEmpty = scanner.codeAt(content) === Char.LineFeed;
    if (!isEmpty && (content - lineStart < indentation || scanner.isMarkerAt(lineStart))) {
      if (scanner.codeAt(content) === Char.Tab) scanner.fail(TAB_AS_INDENTATION, content);
      return;
    }
    const lineEnd = isEmpty ? content : scanner.endOfLine(content);
    if (lineEnd - lineStart > indentation || lineStart === body.start) node.end = lineEnd;
    body.end = Math.min(lineEnd + 1, length);
  }
}

export const TAB_AS_INDENTATION = "YAML is indented with spaces, and this is a tab.";
