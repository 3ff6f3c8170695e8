import { ParseError } from "../text/errors.ts";
import { Kind, type Token, type Tokens } from "./tokens.ts";
import type { Layout, List, Node, Part } from "./tree.ts";

/** Walks through the tokens, and makes nodes and lists of them. */
export class Reader {
  private readonly source: Tokens;
  private readonly filepath: string | undefined;
  private index = 0;

  constructor(source: Tokens, filepath: string | undefined) {
    this.source = source;
    this.filepath = filepath;
  }

  peek(ahead = 0): Token {
    return this.source.tokens[this.index + ahead] ?? this.source.tokens.at(-1)!;
  }

  is(text: string): boolean {
    return this.peek().text === text;
  }

  next(): Token {
    return this.source.tokens[this.index++];
  }

  eat(text: string): boolean {
    if (!this.is(text)) return false;
    this.index++;
    return true;
  }

  /** Gives `printed`, to stand for the token among a node's parts. */
  expect(text: string, printed = text): string {
    return this.eat(text) ? printed : this.expected(`\`${text}\``);
  }

  expected(what: string): never {
    const { kind, text, start } = this.peek();
    const isString = kind === Kind.String || kind === Kind.BlockString;
    const found =
      kind === Kind.End
        ? "the end of the file"
        : isString
          ? "a string"
          : `\`${text.slice(0, 40)}\``;
    throw new ParseError(
      `Expected ${what} but found ${found}.`,
      this.source.text,
      start,
      this.filepath,
    );
  }

  node(read: () => Part[]): Node {
    const { start } = this.peek();
    const parts = read();
    const last = this.peek(-1);
    return { start, end: last.start + last.text.length, parts };
  }

  name(): Node {
    const { kind, text, start } = this.peek();
    if (kind !== Kind.Name) this.expected("a name");
    this.index++;
    return { start, end: start + text.length, parts: [text] };
  }

  /** One item or more between two brackets. Nothing, where the first bracket is not there. */
  bracketed(
    layout: Layout,
    [open, close]: string,
    item: (reader: Reader) => Node,
    mayBeEmpty = false,
  ): List | "" {
    if (!this.eat(open)) return "";
    const nodes = mayBeEmpty ? [] : [item(this)];
    while (!this.eat(close)) nodes.push(item(this));
    return { layout, nodes };
  }

  /** `A | B`, which may also start with its separator. */
  separatedNames(layout: Layout, separator: string): List {
    this.eat(separator);
    const nodes = [this.name()];
    while (this.eat(separator)) nodes.push(this.name());
    return { layout, nodes };
  }
}
