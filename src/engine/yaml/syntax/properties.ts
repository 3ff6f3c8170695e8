/** Tags, anchors and aliases. */
import { Char } from "../../text/char.ts";
import { CORE_TAG, Node, type Properties, Type } from "../tree.ts";
import { isFlowIndicator, isWhite, type Scanner } from "./scanner.ts";

const NAME = /[^ \t\n,[\]{}]*/y;
const TAG = /!<[^ \t\n>]*>?|!(?:[\w#;/?:@&=+$.!~*'()-]|%[\da-fA-F]{2})*/y;

export function isAtProperty(scanner: Scanner): boolean {
  const code = scanner.peek();
  return code === Char.Ampersand || code === Char.Exclamation;
}

/** Those that follow on the current line, and the blanks after them. */
export function readProperties(scanner: Scanner, isInFlow: boolean): Properties | undefined {
  let properties: Properties | undefined;
  while (isAtProperty(scanner)) {
    const { position: start } = scanner;
    const isAnchor = scanner.peek() === Char.Ampersand;
    const word = isAnchor ? readName(scanner) : readTag(scanner);
    const next = scanner.peek();
    if (!isWhite(next) && !(isInFlow && isFlowIndicator(next))) {
      scanner.fail(`${isAnchor ? "An anchor" : "A tag"} must be followed by a space.`);
    }
    properties = joinProperties(scanner, properties, {
      start,
      end: scanner.position,
      tag: isAnchor ? "" : word,
      anchor: isAnchor ? word : "",
      isAnchorFirst: isAnchor,
      fullTag: isAnchor ? "" : resolveTag(scanner, word, start),
    });
    scanner.skipBlanks();
  }
  return properties;
}

export function joinProperties(
  scanner: Scanner,
  first: Properties | undefined,
  second: Properties | undefined,
): Properties | undefined {
  if (!first || !second) return first ?? second;
  if (first.tag && second.tag) scanner.fail("A value can have only one tag.", second.start);
  if (first.anchor && second.anchor)
    scanner.fail("A value can have only one anchor.", second.start);
  return {
    start: first.start,
    end: second.end,
    tag: first.tag || second.tag,
    anchor: first.anchor || second.anchor,
    isAnchorFirst: first.isAnchorFirst,
    fullTag: first.fullTag || second.fullTag,
  };
}

export function readAlias(scanner: Scanner): Node {
  const { position: start } = scanner;
  readName(scanner);
  return new Node(Type.Alias, start, scanner.position);
}

/** With its `&` or `*`. */
function readName(scanner: Scanner): string {
  const { text, position: start } = scanner;
  NAME.lastIndex = start + 1;
  NAME.test(text);
  if (NAME.lastIndex === start + 1) {
    scanner.fail(`A name must follow this "${text[start]}". If it is text, put it in quotes.`);
  }
  scanner.finishToken(NAME.lastIndex);
  return text.slice(start, scanner.position);
}

function readTag(scanner: Scanner): string {
  TAG.lastIndex = scanner.position;
  const [tag] = TAG.exec(scanner.text)!;
  scanner.finishToken(TAG.lastIndex);
  return tag;
}

function resolveTag(scanner: Scanner, tag: string, start: number): string {
  if (tag === "!") return tag;
  if (tag.startsWith("!<")) {
    if (!tag.endsWith(">") || /^!<!{0,2}>$/.test(tag)) {
      scanner.fail('A tag that starts with "!<" needs a name and a ">".', start);
    }
    return tag.slice(2, -1);
  }
  const handle = tag.slice(0, tag.lastIndexOf("!") + 1);
  if (handle === tag) scanner.fail(`A name must follow the tag handle "${handle}".`, start);
  const prefix =
    scanner.tagPrefixes.get(handle) ??
    (handle === "!" ? "!" : handle === "!!" ? CORE_TAG : undefined) ??
    scanner.fail(`No %TAG directive declares the handle "${handle}".`, start);
  return prefix + tag.slice(handle.length);
}
