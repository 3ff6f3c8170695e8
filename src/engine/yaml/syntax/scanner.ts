/** A place in the text, and the steps over what lies between tokens. */
import { Char } from "../../text/char.ts";
import { ParseError } from "../../text/errors.ts";
import type { Comment } from "../tree.ts";

/** `{{` or `{%`, but not the `${{` of GitHub Actions, which is ordinary text. */
const TEMPLATE_TAG = /(?<!\$)\{[{%]/;

export class Scanner {
  readonly text: string;
  position = 0;
  lineStart = 0;
  /** The end of the last token. */
  tokenEnd = 0;
  /** The spaces that open the current line. */
  indentation = 0;
  /** After `skipToToken`, whether only white space comes before the token on its line. */
  isFirstOnLine = true;
  /** Those that `skipToToken` has passed and nobody has taken. */
  pendingComments: Comment[] = [];
  readonly allComments: Comment[] = [];
  /** The prefixes that the document's `%TAG` directives give to handles. */
  readonly tagPrefixes = new Map<string, string>();
  isVersion11 = false;
  /** The first `{{` or `{%` that stood where a node may start, or -1. */
  templateStart = -1;
  private readonly filepath: string | undefined;

  constructor(text: string, filepath: string | undefined) {
    this.text = text;
    this.filepath = filepath;
    this.startLine(0);
  }

  /** The end of the text reads as a line feed. */
  codeAt(offset: number): number {
    return offset < this.text.length ? this.text.charCodeAt(offset) : Char.LineFeed;
  }

  peek(): number {
    return this.codeAt(this.position);
  }

  column(): number {
    return this.position - this.lineStart;
  }

  /** Whether `-`, `?` or `:` is next, as an indicator and not as the start of a word. */
  isAtIndicator(code: Char): boolean {
    return this.peek() === code && isWhite(this.codeAt(this.position + 1));
  }

  isMarkerAt(lineStart: number): boolean {
    const code = this.codeAt(lineStart);
    return (
      (code === Char.Minus || code === Char.Dot) &&
      this.codeAt(lineStart + 1) === code &&
      this.codeAt(lineStart + 2) === code &&
      isWhite(this.codeAt(lineStart + 3))
    );
  }

  isAtDocumentEnd(): boolean {
    const { position } = this;
    return (
      position >= this.text.length || (position === this.lineStart && this.isMarkerAt(position))
    );
  }

  /** Moves past a token that ends at `end`. */
  finishToken(end: number): void {
    this.position = this.tokenEnd = end;
    this.isFirstOnLine = false;
  }

  endOfLine(offset: number): number {
    const end = this.text.indexOf("\n", offset);
    return end < 0 ? this.text.length : end;
  }

  afterSpaces(offset: number): number {
    while (this.codeAt(offset) === Char.Space) offset++;
    return offset;
  }

  afterBlanks(offset: number): number {
    while (isBlank(this.codeAt(offset))) offset++;
    return offset;
  }

  skipBlanks(): void {
    this.position = this.afterBlanks(this.position);
  }

  /** Skips blanks, comments and line breaks. */
  skipToToken(): void {
    const { text } = this;
    while (this.position < text.length) {
      const code = text.charCodeAt(this.position);
      if (code === Char.LineFeed) this.startLine(this.position + 1);
      else if (isBlank(code)) this.position++;
      else if (code === Char.Hash) this.pendingComments.push(this.readComment());
      else return;
    }
  }

  /** Any document may start with one, as when files were joined. */
  skipByteOrderMark(): void {
    if (this.peek() !== Char.ByteOrderMark || this.column() > 0) return;
    this.startLine(this.position + 1);
    this.skipToToken();
  }

  /** The comment that ends the current line, if only that is left of it. */
  readTrailingComment(): Comment | undefined {
    this.skipBlanks();
    return this.peek() === Char.Hash ? this.readComment() : undefined;
  }

  takeComments(): Comment[] {
    const comments = this.pendingComments;
    this.pendingComments = [];
    return comments;
  }

  /** In a template, a fault of syntax is only a symptom, so the error names the cause. */
  fail(reason: string, offset = this.position): never {
    const { text } = this;
    let tagStart = this.templateStart;
    if (tagStart < 0) {
      const lineStart = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
      const column = text.slice(lineStart, this.endOfLine(offset)).search(TEMPLATE_TAG);
      if (column < 0) throw new ParseError(reason, text, offset, this.filepath);
      tagStart = lineStart + column;
    }
    const cause =
      `This "${text.slice(tagStart, tagStart + 2)}" looks like a template tag (Helm, Jinja), and ` +
      "a template is not YAML until it is rendered. Add the file to .prettierignore.";
    throw new ParseError(cause, text, tagStart, this.filepath);
  }

  private startLine(lineStart: number): void {
    this.lineStart = lineStart;
    this.position = this.afterSpaces(lineStart);
    this.indentation = this.position - lineStart;
    this.isFirstOnLine = true;
  }

  private readComment(): Comment {
    const { position: start, lineStart, tokenEnd: follows } = this;
    if (start > lineStart && !isBlank(this.codeAt(start - 1))) {
      this.fail('A comment needs a space before its "#".');
    }
    this.position = this.endOfLine(start);
    const comment = { start, end: this.position, lineStart, follows };
    this.allComments.push(comment);
    return comment;
  }
}

export function isBlank(code: number): boolean {
  return code === Char.Space || code === Char.Tab;
}

export function isWhite(code: number): boolean {
  return code === Char.Space || code === Char.LineFeed || code === Char.Tab;
}

export function isFlowIndicator(code: number): boolean {
  return (
    code === Char.Comma ||
    code === Char.OpenBracket ||
    code === Char.CloseBracket ||
    code === Char.OpenBrace ||
    code === Char.CloseBrace
  );
}
