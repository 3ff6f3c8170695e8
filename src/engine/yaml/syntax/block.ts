/** Collections that are held together by indentation. */
import { Char } from "../../text/char.ts";
import { Entry, Node, type Properties, Type } from "../tree.ts";
import { checkImplicitKey, readFlowContent, withProperties } from "./flow.ts";
import { joinProperties, readProperties } from "./properties.ts";
import { readBlockScalar, TAB_AS_INDENTATION } from "./scalars.ts";
import { isBlank, type Scanner } from "./scanner.ts";

/** What a node comes after, which decides what it may be. */
export enum After {
  /** A collection must start on a new line. */
  DocumentStart,
  /** A collection may start on the same line. */
  Dash,
  /** `?`, or the `:` that answers it. As for a dash, and a sequence needs no indentation. */
  ExplicitIndicator,
  /** A collection must start on a new line, but a sequence needs no indentation. */
  Key,
}

/** `parent` is the column of the collection around, or -1. */
export function readBlockNode(scanner: Scanner, parent: number, after: After): Node | undefined {
  // Properties on a line of their own belong to the collection below, not to its first key.
  let above: Properties | undefined;
  for (;;) {
    scanner.skipToToken();
    if (isPastNode(scanner, parent, after)) return withProperties(scanner, undefined, above);
    const { position: start, lineStart } = scanner;
    const mayOpen =
      scanner.isFirstOnLine || after === After.Dash || after === After.ExplicitIndicator;
    const isSequence = scanner.isAtIndicator(Char.Minus);
    if (isSequence || scanner.isAtIndicator(Char.Question)) {
      if (!mayOpen) {
        scanner.fail(`A ${isSequence ? "list" : "mapping"} must start on a line of its own.`);
      }
      checkNoTabBefore(scanner, start);
      const collection = isSequence
        ? readSequence(scanner)
        : readMapping(scanner, readPair(scanner));
      return withProperties(scanner, collection, above);
    }

    const isBracket = scanner.peek() === Char.OpenBracket || scanner.peek() === Char.OpenBrace;
    if (scanner.isFirstOnLine && scanner.indentation === 0 && !isBracket)
      checkNoTabBefore(scanner, start);
    const own = readProperties(scanner, false);
    const code = scanner.peek();
    if (code === Char.LineFeed || code === Char.Hash) {
      above = joinProperties(scanner, above, own);
      continue;
    }
    const isBlockScalar = code === Char.Bar || code === Char.GreaterThan;
    const content = isBlockScalar
      ? readBlockScalar(scanner, parent)
      : readKeyOrValue(scanner, parent);
    if (isBlockScalar || !scanner.isAtIndicator(Char.Colon)) {
      return withProperties(scanner, content, joinProperties(scanner, above, own));
    }
    checkImplicitKey(scanner, start);
    if (!mayOpen) {
      scanner.fail('A second ": " on a line cannot start a mapping. If it is text, use quotes.');
    }
    checkNoTabBefore(scanner, start);
    const first = new Entry(start, start - lineStart, true);
    first.key = withProperties(scanner, content, own);
    readValue(scanner, first, After.Key);
    return withProperties(scanner, readMapping(scanner, first), above);
  }
}

function isPastNode(scanner: Scanner, parent: number, after: After): boolean {
  if (scanner.isAtDocumentEnd()) return true;
  if (!scanner.isFirstOnLine || scanner.indentation > parent) return false;
  const isUnindentedSequence =
    scanner.indentation === parent && after !== After.Dash && scanner.isAtIndicator(Char.Minus);
  return !isUnindentedSequence;
}

/** Leaves the scanner where the colon is if it was a key. */
function readKeyOrValue(scanner: Scanner, parent: number): Node | undefined {
  if (scanner.isAtIndicator(Char.Colon)) return undefined;
  const content = readFlowContent(scanner, parent, false);
  scanner.skipBlanks();
  return content;
}

function checkNoTabBefore(scanner: Scanner, start: number): void {
  for (let offset = start - 1; offset >= 0 && isBlank(scanner.codeAt(offset)); offset--) {
    if (scanner.codeAt(offset) === Char.Tab) scanner.fail(TAB_AS_INDENTATION, offset);
  }
}

/** Whether the next token stands under the entries of a collection. */
function isAtColumn(scanner: Scanner, column: number): boolean {
  scanner.skipToToken();
  if (scanner.isAtDocumentEnd()) return false;
  if (!scanner.isFirstOnLine) scanner.fail(TEXT_AFTER_VALUE);
  if (scanner.column() > scanner.indentation) checkNoTabBefore(scanner, scanner.position);
  if (scanner.indentation > column) {
    scanner.fail("This line is not indented like any of the keys or items above it.");
  }
  return scanner.indentation === column;
}

export const TEXT_AFTER_VALUE =
  "The value has ended before this. If it is all text, put it in quotes.";

function readSequence(scanner: Scanner): Node {
  const column = scanner.column();
  const entries: Entry[] = [];
  do {
    const entry = new Entry(scanner.position, column, false);
    scanner.finishToken(entry.end);
    entry.value = readBlockNode(scanner, column, After.Dash);
    if (entry.value) entry.end = entry.value.end;
    entries.push(entry);
  } while (isAtColumn(scanner, column) && scanner.isAtIndicator(Char.Minus));
  return collectionOf(Type.Sequence, entries);
}

function readMapping(scanner: Scanner, first: Entry): Node {
  const entries = [first];
  while (isAtColumn(scanner, first.column)) entries.push(readPair(scanner));
  return collectionOf(Type.Mapping, entries);
}

function collectionOf(type: Type, entries: Entry[]): Node {
  const node = new Node(type, entries[0].start, entries[entries.length - 1].end);
  node.entries = entries;
  return node;
}

function readPair(scanner: Scanner): Entry {
  const column = scanner.column();
  const entry = new Entry(scanner.position, column, true);
  if (scanner.isAtIndicator(Char.Question)) {
    entry.isExplicit = true;
    scanner.finishToken(entry.end);
    entry.key = readBlockNode(scanner, column, After.ExplicitIndicator);
    if (entry.key) entry.end = entry.key.end;
    if (isAtColumn(scanner, column) && scanner.isAtIndicator(Char.Colon)) {
      readValue(scanner, entry, After.ExplicitIndicator);
    }
    return entry;
  }

  if (scanner.isAtIndicator(Char.Minus)) {
    scanner.fail("An item of a list cannot stand among the keys of a mapping.");
  }
  const properties = readProperties(scanner, false);
  const content = scanner.peek() === Char.LineFeed ? undefined : readKeyOrValue(scanner, column);
  if (!scanner.isAtIndicator(Char.Colon)) {
    scanner.fail('This stands among keys, but no ": " follows it.', entry.start);
  }
  checkImplicitKey(scanner, entry.start);
  entry.key = withProperties(scanner, content, properties);
  readValue(scanner, entry, After.Key);
  return entry;
}

function readValue(scanner: Scanner, entry: Entry, after: After): void {
  entry.colon = scanner.position;
  scanner.finishToken(entry.colon + 1);
  entry.value = readBlockNode(scanner, entry.column, after);
  entry.end = entry.value?.end ?? entry.colon + 1;
}
