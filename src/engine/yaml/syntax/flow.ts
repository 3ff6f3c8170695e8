/** What may stand between brackets: aliases, plain and quoted scalars, and more brackets. */
import { Char } from "../../text/char.ts";
import { Entry, isFlowCollection, Node, outerStart, type Properties, Type } from "../tree.ts";
import { checkTaggedContent } from "./core-tags.ts";
import { isAtProperty, joinProperties, readAlias, readProperties } from "./properties.ts";
import { readPlain, readQuoted } from "./scalars.ts";
import { isFlowIndicator, isWhite, type Scanner } from "./scanner.ts";

/** The specification's bound on how far a parser has to look ahead for a colon. */
const MAX_KEY_LENGTH = 1024;

/** `parent` is the column of the block collection around, or -1. */
export function readFlowContent(scanner: Scanner, parent: number, isInFlow: boolean): Node {
  switch (scanner.peek()) {
    case Char.Asterisk:
      return readAlias(scanner);
    case Char.SingleQuote:
    case Char.DoubleQuote:
      return readQuoted(scanner, parent);
    case Char.OpenBracket:
    case Char.OpenBrace:
      return readCollection(scanner, parent, isInFlow);
    default:
      return readPlain(scanner, parent, isInFlow);
  }
}

/** Properties with no content make a node of their own. */
export function withProperties(
  scanner: Scanner,
  content: Node | undefined,
  properties: Properties | undefined,
): Node | undefined {
  if (!properties) return content;
  const node = content ?? new Node(Type.Empty, properties.end, properties.end);
  if (node.type === Type.Alias) {
    scanner.fail("An alias cannot have a tag or an anchor.", properties.start);
  }
  node.properties = properties;
  checkTaggedContent(scanner, node);
  return node;
}

/** With the scanner at the colon after a key that has no `?`. */
export function checkImplicitKey(scanner: Scanner, keyStart: number): void {
  if (keyStart < scanner.lineStart) {
    scanner.fail(
      'This ":" would end a key that starts on an earlier line. Check the indentation, or use quotes.',
    );
  }
  if (scanner.position - keyStart > MAX_KEY_LENGTH) {
    scanner.fail(`A key of over ${MAX_KEY_LENGTH} characters needs a "?" before it.`, keyStart);
  }
}

function readCollection(scanner: Scanner, parent: number, isNested: boolean): Node {
  const { text, position: start } = scanner;
  const isMapping = scanner.peek() === Char.OpenBrace;
  const closer = isMapping ? Char.CloseBrace : Char.CloseBracket;
  if (isMapping && scanner.templateStart < 0 && /[{%#]/.test(text[start + 1] ?? "")) {
    scanner.templateStart = start;
  }
  const node = new Node(isMapping ? Type.FlowMapping : Type.FlowSequence, start, start);
  const brackets = { start, parent, isNested };
  const entries: Entry[] = [];
  scanner.finishToken(start + 1);
  skipInside(scanner, brackets);
  while (scanner.peek() !== closer) {
    entries.push(readEntry(scanner, brackets, isMapping));
    if (scanner.peek() === Char.Comma) {
      scanner.finishToken(scanner.position + 1);
      skipInside(scanner, brackets);
    } else if (scanner.peek() !== closer) {
      scanner.fail(`Expected a "," or a "${String.fromCharCode(closer)}" here.`);
    }
  }
  scanner.finishToken((node.end = scanner.position + 1));
  node.entries = entries;
  return node;
}

interface Brackets {
  start: number;
  parent: number;
  isNested: boolean;
}

function skipInside(scanner: Scanner, { start, parent, isNested }: Brackets): void {
  scanner.skipToToken();
  if (scanner.isAtDocumentEnd())
    scanner.fail(`This "${scanner.text[start]}" is never closed.`, start);
  if (!scanner.isFirstOnLine || scanner.indentation > parent) return;
  // The last bracket may stand under its key, as people write it in JSON.
  const code = scanner.peek();
  const isCloser = code === Char.CloseBracket || code === Char.CloseBrace;
  if (isCloser && !isNested && scanner.indentation === parent) return;
  scanner.fail(
    `This "${scanner.text[start]}" is not closed, or its later lines are not indented.`,
    start,
  );
}

function isAtFlowIndicator(scanner: Scanner, code: Char): boolean {
  if (scanner.peek() !== code) return false;
  const next = scanner.codeAt(scanner.position + 1);
  return isWhite(next) || isFlowIndicator(next);
}

function readEntry(scanner: Scanner, brackets: Brackets, isInMapping: boolean): Entry {
  const entry = new Entry(scanner.position, 0, true);
  if (isAtFlowIndicator(scanner, Char.Question)) {
    entry.isExplicit = true;
    scanner.finishToken(entry.start + 1);
    skipInside(scanner, brackets);
  }
  const first = readNode(scanner, brackets);
  if (first) entry.end = first.end;
  // As in JSON, the colon after a quote or a bracket needs no space.
  const isClosed = first && (isFlowCollection(first) || isQuoted(first));
  if (isClosed ? scanner.peek() === Char.Colon : isAtFlowIndicator(scanner, Char.Colon)) {
    if (first && !isInMapping && !entry.isExplicit) checkImplicitKey(scanner, outerStart(first));
    entry.key = first;
    entry.colon = scanner.position;
    scanner.finishToken(entry.colon + 1);
    skipInside(scanner, brackets);
    entry.value = readNode(scanner, brackets);
    entry.end = entry.value?.end ?? entry.colon + 1;
  } else if (!first && !entry.isExplicit) {
    scanner.fail(`Expected a value before this "${scanner.text[scanner.position]}".`);
  } else if (isInMapping || entry.isExplicit) {
    entry.key = first;
  } else {
    entry.isPair = false;
    entry.value = first;
  }
  return entry;
}

function isQuoted({ type }: Node): boolean {
  return type === Type.SingleQuoted || type === Type.DoubleQuoted;
}

/** Leaves the scanner at the token after it. */
function readNode(scanner: Scanner, brackets: Brackets): Node | undefined {
  let properties: Properties | undefined;
  while (isAtProperty(scanner)) {
    properties = joinProperties(scanner, properties, readProperties(scanner, true));
    skipInside(scanner, brackets);
  }
  const code = scanner.peek();
  const isEmpty =
    code === Char.Comma ||
    code === Char.CloseBracket ||
    code === Char.CloseBrace ||
    isAtFlowIndicator(scanner, Char.Colon);
  const content = isEmpty ? undefined : readFlowContent(scanner, brackets.parent, true);
  skipInside(scanner, brackets);
  return withProperties(scanner, content, properties);
}
