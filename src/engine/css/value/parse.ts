/** Cuts a value into terms where Prettier does, which is not always where a browser would. */
import { Char } from "../../text/char.ts";
import {
  BLANKS,
  characterSet,
  endOfLine,
  endOfParentheses,
  endOfString,
  isDigit,
  isIn,
  isQuote,
  skipBlanks,
  skipUntil,
} from "../characters.ts";
import type { Dialect } from "../tree.ts";
import { type Item, List, Term, Type } from "./tree.ts";

const WORD_ENDS = characterSet(`${BLANKS}"'(){},:*+@`);
const WORD_MARKS = characterSet(`${BLANKS}"'(){},:*+@/\\`);
const AT_WORD_ENDS = characterSet(`${BLANKS}"'(){},;/\\@`);
const DIGITS = /[+-]?(?:\d+(?:\.\d+|\.(?!\.\.(?!\.)))?|\.\d+)(?:e[+-]?\d+)?/iy;
const UNIT_ENDS = characterSet(`${BLANKS}"'(){},:*+@/-`);
const CODE_POINTS = /u\+[\da-f?-]*/iy;

/** Undefined if its parentheses or quotes do not pair up. */
export function parseValue(text: string, dialect: Dialect): List | undefined {
  return new ValueParser(text, dialect).parseList(false);
}

/** The length of the sign and the digits that a number starts with. */
export function endOfDigits(text: string, start: number): number {
  DIGITS.lastIndex = start;
  return DIGITS.test(text) ? DIGITS.lastIndex : start;
}

class ValueParser {
  private readonly text: string;
  private readonly dialect: Dialect;
  private position = 0;
  private depth = 0;

  constructor(text: string, dialect: Dialect) {
    this.text = text;
    this.dialect = dialect;
  }

  parseList(isNested: boolean): List | undefined {
    const { text } = this;
    const list = new List();
    let item: Item = [];
    for (;;) {
      const start = skipBlanks(text, this.position);
      const code = start < text.length ? text.charCodeAt(start) : 0;
      if (start >= text.length || code === Char.CloseParenthesis) {
        this.position = start + 1;
        if (item.length > 0) list.items.push(item);
        return isNested === start < text.length ? list : undefined;
      }
      if (code === Char.Comma) {
        list.items.push(item);
        list.commas++;
        item = [];
        this.position = start + 1;
        continue;
      }
      const term = this.parseTerm(start, code, item.at(-1), list.items.length === 0);
      if (!term) return undefined;
      item.push(term);
      this.position = term.end;
    }
  }

  private parseTerm(start: number, code: number, previous: Term | undefined, isFirstItem: boolean) {
    const { text } = this;
    const next = start + 1 < text.length ? text.charCodeAt(start + 1) : 0;
    switch (code) {
      case Char.OpenParenthesis: {
        // The parentheses of `#{(a)}` are laid out like those of a call.
        const isCall = previous?.text === "{" && previous.end === start;
        return this.withList(this.term(isCall ? Type.Call : Type.Group, start, start));
      }
      case Char.DoubleQuote:
      case Char.SingleQuote:
        return this.termIfClosed(Type.String, start, endOfString(text, start));
      case Char.OpenBrace:
      case Char.CloseBrace:
        return this.term(Type.Brace, start, start + 1);
      case Char.Colon:
        return this.term(Type.Colon, start, start + 1);
      case Char.At:
        return this.term(Type.AtWord, start, skipUntil(AT_WORD_ENDS, text, start + 1));
      case Char.Slash:
        if (next === Char.Slash) return this.term(Type.LineComment, start, endOfLine(text, start));
        if (next !== Char.Asterisk) return this.term(Type.Operator, start, start + 1);
        return this.termIfClosed(Type.Comment, start, text.indexOf("*/", start + 2) + 2);
      case Char.Asterisk:
        return this.term(Type.Operator, start, start + 1);
      case Char.Plus:
      case Char.Minus:
        if (code === Char.Minus && next === Char.Minus) break;
        if (!this.isSign(start, previous, isFirstItem)) {
          return this.term(Type.Operator, start, start + 1);
        }
        return this.parseWord(start, start + 1);
    }
    return this.parseWord(start, start);
  }

  /** Whether a `+` or a `-` belongs to the word or number after it. */
  private isSign(start: number, previous: Term | undefined, isFirstItem: boolean): boolean {
    const { text } = this;
    if (start + 1 >= text.length || isIn(UNIT_ENDS, text.charCodeAt(start + 1))) return false;
    if (previous) return previous.type === Type.Operator && !text.startsWith("#{", start + 1);
    return isFirstItem && this.depth === 0;
  }

  /** `body` is where the word goes on after its sign. */
  private parseWord(start: number, body: number): Term | undefined {
    const { text } = this;
    const code = text.charCodeAt(body);
    if (isDigit(code) || code === Char.Dot) {
      const digitsEnd = endOfDigits(text, body);
      // `.8em/.9em` is one number with a long unit, while `0.8em/.9em` is a division.
      if (digitsEnd > body && code === Char.Dot)
        return this.term(Type.Number, start, this.endOfWord(digitsEnd));
      if (digitsEnd > body) return this.parseNumber(start, digitsEnd);
    } else if ((code | 32) === Char.LowerU && text.charCodeAt(body + 1) === Char.Plus) {
      CODE_POINTS.lastIndex = body;
      CODE_POINTS.test(text);
      return this.term(Type.Opaque, start, CODE_POINTS.lastIndex);
    }
    const end = this.endOfWord(body);
    if (text.charCodeAt(end) !== Char.OpenParenthesis) return this.term(Type.Word, start, end);
    const call = this.term(Type.Call, start, end);
    return (call.text.toLowerCase() === "url" && this.parseBareUrl(call)) || this.withList(call);
  }

  private parseNumber(start: number, digitsEnd: number): Term {
    const { text } = this;
    let end = skipUntil(UNIT_ENDS, text, digitsEnd);
    if (text.startsWith("--", end)) return this.term(Type.Word, start, this.endOfWord(end));
    const isWord = end > digitsEnd && /[!;>~|&[\]]\D*$/.test(text.slice(digitsEnd, end).slice(-32));
    if (isWord) end = this.endOfWord(end);
    return this.term(isWord ? Type.Word : Type.Number, start, end);
  }

  private endOfWord(position: number): number {
    const { text } = this;
    while ((position = skipUntil(WORD_MARKS, text, position)) < text.length) {
      const code = text.charCodeAt(position);
      const next = text.charCodeAt(position + 1);
      if (isIn(WORD_ENDS, code) || (code === Char.Slash && next === Char.Asterisk)) break;
      const isEscape =
        code === Char.Backslash &&
        (isQuote(next) ||
          next === Char.Backslash ||
          next === Char.OpenParenthesis ||
          next === Char.CloseParenthesis);
      position += isEscape ? 2 : 1;
    }
    return position;
  }

  private parseBareUrl({ text: name, start, end: opener, hasSpaceBefore }: Term): Term | undefined {
    const { text } = this;
    const first = skipBlanks(text, opener + 1);
    if (isQuote(text.charCodeAt(first))) return undefined;
    if (this.dialect === "scss" && text.charCodeAt(first) === Char.Dollar) return undefined;
    let end = text.indexOf(")", first) + 1;
    const address = text.slice(first, end);
    if (/^[\w.-]+\(|^[^#]*(["']).*\1/.test(address)) return undefined;
    if (address.includes("(") || address.endsWith("\\)")) end = endOfParentheses(text, opener);
    if (end <= 0) return undefined;
    const url = new Term(
      Type.Opaque,
      `${name}(${text.slice(first, end - 1).trimEnd()})`,
      start,
      hasSpaceBefore,
    );
    url.end = end;
    return url;
  }

  private withList(term: Term): Term | undefined {
    this.position = term.end + 1;
    this.depth++;
    term.list = this.parseList(true);
    this.depth--;
    term.end = this.position;
    return term.list && term;
  }

  private termIfClosed(type: Type, start: number, end: number): Term | undefined {
    return end > start + 1 ? this.term(type, start, end) : undefined;
  }

  private term(type: Type, start: number, end: number): Term {
    return new Term(type, this.text.slice(start, end), start, start > this.position);
  }
}
