/** Cuts tokens as a browser or a compiler does. It shares no rule with the printers. */
import { Char } from "../text/char.ts";
import { isQuote, skipBlanks } from "./characters.ts";
import { Scanner } from "./scanner.ts";

export enum Is {
  Name,
  Number,
  /** A string, or the parentheses of a `url()` without quotes. */
  Literal,
  /** One character, or the `#{` or `@{` of an interpolation. */
  Mark,
}

export interface Token {
  is: Is;
  start: number;
  written: string;
  /** The same for all spellings: `.50PX` and `0.5px`, or `'a'` and `"a"`. */
  text: string;
  hasSpaceBefore: boolean;
}

const ESCAPE = String.raw`\\(?:[\da-f]{1,6}\s?|[^])`;
const NUMBER = /((?:\d+(?:\.\d+|\.(?![.a-df-z]))?|\.\d+)(?:e[+-]?\d+)?)(%|[a-z]*)/iy;
const PREFIX = String.raw`[#$]|@@?|-(?=[a-z_\x80-\uffff\\])`;
const NAME = new RegExp(
  String.raw`u\+[\da-f?-]+|(?:${PREFIX})?(?:[\w\x80-\uffff]|--|${ESCAPE})(?:[\w\x80-\uffff-]|${ESCAPE})*`,
  "iy",
);

export class TokenReader extends Scanner {
  /** Those that it has passed so far. */
  readonly comments: { text: string; start: number }[] = [];

  noteComment(start: number, end: number): void {
    this.comments.push({ text: this.text.slice(start, end).trimEnd(), start });
  }

  read(position: number, end: number): Token[] {
    const { text } = this;
    const tokens: Token[] = [];
    for (let hasSpace = false; position < end;) {
      const start = skipBlanks(text, position);
      if (start >= end) break;
      hasSpace ||= start > position;
      position = this.endOfComment(start);
      if (position > start && position <= end) {
        this.noteComment(start, position);
        continue;
      }
      const token = this.readToken(start, end, hasSpace);
      tokens.push(token);
      position = start + token.written.length;
      hasSpace = false;
    }
    return tokens;
  }

  private readToken(start: number, limit: number, hasSpaceBefore: boolean): Token {
    const { text } = this;
    const code = text.charCodeAt(start);
    const token = (is: Is, end: number, spell?: (written: string) => string): Token => {
      const written = text.slice(start, Math.min(end, limit));
      return { is, start, written, text: spell ? spell(written) : written, hasSpaceBefore };
    };
    if (isQuote(code)) return token(Is.Literal, this.endOfString(start), meaningOfString);
    const urlEnd = code === Char.OpenParenthesis ? this.endOfBareUrl(start) : -1;
    // What starts with a variable is an expression.
    if (urlEnd >= 0 && !(this.dialect === "scss" && text[skipBlanks(text, start + 1)] === "$")) {
      return token(Is.Literal, urlEnd, (url) => `(${url.slice(1, -1).trim()})`);
    }
    NUMBER.lastIndex = NAME.lastIndex = start;
    const number = NUMBER.exec(text);
    if (number) {
      return token(Is.Number, NUMBER.lastIndex, () => Number(number[1]) + number[2].toLowerCase());
    }
    if (NAME.test(text)) return token(Is.Name, NAME.lastIndex, meaningOfName);
    const opens = (code === Char.Hash || code === Char.At) && text[start + 1] === "{";
    return token(Is.Mark, start + (opens ? 2 : 1));
  }
}

/** Any one blank may end an escape such as `\31`. */
function meaningOfName(name: string): string {
  return name.includes("\\") ? name.replace(/\s/g, " ").trimEnd() : name;
}

function meaningOfString(literal: string): string {
  const content = literal
    .slice(1, -1)
    .replace(/\\(["'])|\\[^]/g, (escape, quote?: string) => quote ?? escape);
  return `"${content.replace(/#\{[^{}]*\}/g, (expression) => expression.replaceAll("'", '"'))}"`;
}
