/** JSON as people write it: with comments, trailing commas, and JSON5's keys, quotes and numbers. */
import { Char, isDigit, isLineBreak, isSpace } from "../text/char.ts";
import { ParseError } from "../text/errors.ts";
import { DOCUMENT, Kind, type Node, Tree } from "./tree.ts";
import { endOfNumber, endOfWord, isValidEscape, valueOfWord } from "./values.ts";

const NAMED_NUMBERS = ["Infinity", "NaN"];
const NAMED_VALUES = ["true", "false", "null", "undefined", ...NAMED_NUMBERS];

export function parse(text: string, filepath: string | undefined): Tree {
  return new Parser(text, filepath).parseDocument();
}

class Parser {
  private readonly text: string;
  private readonly filepath: string | undefined;
  private readonly tree: Tree;
  private position = 0;

  constructor(text: string, filepath: string | undefined) {
    this.text = text;
    this.filepath = filepath;
    this.tree = new Tree(text);
  }

  parseDocument(): Tree {
    const { tree, text } = this;
    tree.open(Kind.Document, 0);
    this.peek(DOCUMENT, null);
    if (this.position < text.length) this.peek(DOCUMENT, this.parseValue());
    if (this.position < text.length) this.expected("the end of the file");
    tree.close(DOCUMENT, text.length);
    return tree;
  }

  /** Skips space and comments, and gives the character after them. */
  private peek(enclosing: Node, before: Node | null): number {
    const { text } = this;
    for (;;) {
      const code = text.charCodeAt(this.position);
      if (code === Char.Slash) {
        if (!this.readComment(enclosing, before)) return code;
      } else if (isSpace(code) || isLineBreak(code)) this.position++;
      else return code;
    }
  }

  private readComment(enclosing: Node, before: Node | null): boolean {
    const { text, tree, position: start } = this;
    const isBlock = text[start + 1] === "*";
    if (!isBlock && text[start + 1] !== "/") return false;
    let end = isBlock ? text.indexOf("*/", start + 2) + 2 : start;
    if (end < start + 2 && isBlock) this.fail("This comment is never closed: `*/` is missing.");
    while (!isBlock && end < text.length && !isLineBreak(text.charCodeAt(end))) end++;
    const kind = isBlock ? "block" : "line";
    tree.comments.push({ kind, start, end, enclosing, before, next: tree.size });
    this.position = end;
    return true;
  }

  private parseValue(): Node {
    switch (this.text.charCodeAt(this.position)) {
      case Char.OpenBrace:
        return this.parseList(Kind.Object, Char.CloseBrace);
      case Char.OpenBracket:
        return this.parseList(Kind.Array, Char.CloseBracket);
      case Char.Plus:
      case Char.Minus:
        return this.parseSigned();
      case Char.Backtick:
        return this.parseQuoted(Kind.Template);
      default:
        return this.parseString() ?? this.parseNumber() ?? this.parseWord("a value", NAMED_VALUES);
    }
  }

  private parseList(kind: Kind.Object | Kind.Array, closer: number): Node {
    const { tree } = this;
    const list = tree.open(kind, this.position++);
    let last: Node | null = null;
    for (let code = this.peek(list, last); code !== closer;) {
      if (kind === Kind.Object) last = this.parseMember();
      else if (code === Char.Comma) this.take(Kind.Hole, this.position);
      else last = this.parseValue();

      code = this.peek(list, last);
      if (code === closer) break;
      if (code !== Char.Comma) this.expected(`\`,\` or \`${String.fromCharCode(closer)}\``);
      this.position++;
      code = this.peek(list, last);
    }
    return tree.close(list, ++this.position);
  }

  private parseMember(): Node {
    const member = this.tree.open(Kind.Member, this.position);
    const key = this.parseString() ?? this.parseNumber() ?? this.parseWord("a key");
    if (this.peek(member, key) !== Char.Colon) this.expected("`:`");
    this.position++;
    this.peek(member, key);
    this.parseValue();
    return this.tree.close(member, this.position);
  }

  private parseSigned(): Node {
    const sign = this.tree.open(Kind.Sign, this.position++);
    this.peek(sign, null);
    if (this.parseNumber() === undefined) this.parseWord("a number", NAMED_NUMBERS);
    return this.tree.close(sign, this.position);
  }

  private parseString(): Node | undefined {
    const code = this.text.charCodeAt(this.position);
    const isQuote = code === Char.DoubleQuote || code === Char.SingleQuote;
    return isQuote ? this.parseQuoted(Kind.String) : undefined;
  }

  private parseQuoted(kind: Kind.String | Kind.Template): Node {
    const { text, position: start } = this;
    const quote = text.charCodeAt(start);
    for (let index = start + 1; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === quote) return this.take(kind, index + 1);
      if (code === Char.Backslash) {
        if (!isValidEscape(text, index))
          this.fail("This escape needs valid hexadecimal digits.", index);
        index++;
      } else if (kind === Kind.String) {
        if (code === Char.LineFeed) break;
      } else if (text.startsWith("${", index)) this.fail("JSON cannot contain `${…}`.");
    }
    return this.fail(
      kind === Kind.String
        ? "This string is not closed before the end of its line."
        : "This template is never closed: a backtick is missing.",
    );
  }

  private parseNumber(): Node | undefined {
    const { text, position } = this;
    const firstDigit = text.charCodeAt(position) === Char.Dot ? position + 1 : position;
    if (!isDigit(text.charCodeAt(firstDigit))) return undefined;
    const end = endOfNumber(text, position);
    if (isDigit(text.charCodeAt(end)) || endOfWord(text, end) > end) {
      this.fail("A name or digit cannot come right after this number.", end);
    }
    return this.take(Kind.Number, end);
  }

  private parseWord(expectation: string, allowed?: string[]): Node {
    const { text, position } = this;
    const end = endOfWord(text, position);
    const isAllowed = allowed?.includes(valueOfWord(text.slice(position, end))) ?? end > position;
    return isAllowed ? this.take(Kind.Word, end) : this.expected(expectation);
  }

  private take(kind: Kind, end: number): Node {
    const node = this.tree.open(kind, this.position);
    this.position = end;
    return this.tree.close(node, end);
  }

  private expected(what: string): never {
    const [token] =
      /^(?:[\w$.]+|\P{Z})/u.exec(this.text.slice(this.position, this.position + 40)) ?? [];
    const found =
      token === undefined
        ? "the end of the file"
        : /["']/.test(token)
          ? "a string"
          : token === "`"
            ? "a template"
            : `\`${token}\``;
    return this.fail(`Expected ${what} but found ${found}.`);
  }

  private fail(reason: string, offset = this.position): never {
    throw new ParseError(reason, this.text, offset, this.filepath);
  }
}
