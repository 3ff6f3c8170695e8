/**
 * Parses YAML 1.2: the documents, their markers and their directives. Keys may repeat and aliases
 * need no anchor, as in Prettier. Aliases are never expanded.
 */
import { Char } from "../../text/char.ts";
import {
  type Directive,
  type Document,
  isBlockCollection,
  type Marker,
  type Stream,
} from "../tree.ts";
import { After, readBlockNode, TEXT_AFTER_VALUE } from "./block.ts";
import { Scanner } from "./scanner.ts";

export function parseStream(text: string, filepath: string | undefined): Stream {
  const scanner = new Scanner(text, filepath);
  const documents: Document[] = [];
  do {
    documents.push(readDocument(scanner));
    scanner.skipToToken();
  } while (scanner.position < text.length);
  // Comments after the last `...` make no document of their own.
  const last = documents[documents.length - 1];
  last.comments = last.comments.concat(scanner.takeComments());
  return { text, documents, comments: scanner.allComments, areCommentsPlaced: false };
}

function readDocument(scanner: Scanner): Document {
  const head = readDirectives(scanner);
  if (isAtMarker(scanner, Char.Minus)) {
    for (const comment of scanner.takeComments()) head.push(comment);
  } else if (head.length > 0) {
    scanner.fail('A line with "---" must follow the directives.');
  }
  const startMarker = readMarker(scanner, Char.Minus);
  const root = readBlockNode(scanner, -1, After.DocumentStart);
  scanner.skipToToken();
  if (!scanner.isAtDocumentEnd()) {
    scanner.fail(
      scanner.isFirstOnLine
        ? 'This line does not continue what is above it. Check the indentation, or put "---" between.'
        : TEXT_AFTER_VALUE,
    );
  }
  const comments = scanner.takeComments();
  if (root && !isBlockCollection(root) && isAtMarker(scanner, Char.Minus)) {
    // After the line below such a value, comments are about the next document.
    const nextLine = scanner.endOfLine(root.end) + 1;
    const own = comments.findLastIndex(({ lineStart }) => lineStart <= nextLine) + 1;
    scanner.pendingComments = comments.splice(own);
  }
  const endMarker = readMarker(scanner, Char.Dot);
  if (endMarker && scanner.peek() !== Char.LineFeed) {
    scanner.fail('Only a comment may follow "..." on its line.');
  }
  return { head, startMarker, root, comments, closingComments: [], endMarker };
}

function isAtMarker(scanner: Scanner, code: Char): boolean {
  return scanner.peek() === code && scanner.isAtDocumentEnd();
}

function readMarker(scanner: Scanner, code: Char): Marker | undefined {
  if (!isAtMarker(scanner, code)) return undefined;
  const { position: start } = scanner;
  scanner.finishToken(start + 3);
  return { start, end: start + 3, comment: scanner.readTrailingComment() };
}

/** With the comments that come before each. */
function readDirectives(scanner: Scanner): Document["head"] {
  const head: Document["head"] = [];
  scanner.skipToToken();
  scanner.skipByteOrderMark();
  // In YAML 1.1 a document without directives has those of the one before.
  if (!scanner.isVersion11 || scanner.peek() === Char.Percent) {
    scanner.tagPrefixes.clear();
    scanner.isVersion11 = false;
  }
  while (scanner.peek() === Char.Percent && scanner.column() === 0) {
    for (const comment of scanner.takeComments()) head.push(comment);
    head.push(readDirective(scanner));
    scanner.skipToToken();
  }
  return head;
}

function readDirective(scanner: Scanner): Directive {
  const { text, position: start } = scanner;
  const [source] = text.slice(start, scanner.endOfLine(start)).split(/[ \t]#/, 1);
  const words = source.trimEnd().split(/[ \t]+/);
  if (words[0] === "%TAG") {
    if (words.length !== 3) scanner.fail("A %TAG directive takes a handle and a prefix.");
    scanner.tagPrefixes.set(words[1], words[2]);
  } else if (words[0] === "%YAML") {
    if (words.length !== 2 || !/^\d+\.\d+$/.test(words[1])) {
      scanner.fail("A %YAML directive takes one version, like 1.2.");
    }
    scanner.isVersion11 = words[1] === "1.1";
  }
  scanner.finishToken(start + source.length);
  return { start, end: scanner.position, words, comment: scanner.readTrailingComment() };
}
