/** Finds where a statement's head ends, past strings, comments, brackets and interpolations. */
import { Char } from "../text/char.ts";
import { ParseError } from "../text/errors.ts";
import {
  AT_WORD_ENDS,
  characterSet,
  endOfLine,
  isBlank,
  isQuote,
  skipBlanks,
  skipBlanksBack,
  skipUntil,
} from "./characters.ts";
import type { Dialect } from "./tree.ts";

const MARKS = characterSet(`"'#()/:;@[\\]{}`);
const URL_MARKS = characterSet("()#\\");
const LESS_INTERPOLATION = /@\{[^\s{};]*\}/y;

export class Scanner {
  readonly text: string;
  readonly dialect: Dialect;
  private readonly filepath: string | undefined;
  /** The first two colons of the last head that are outside all brackets, or -1. */
  colon = -1;
  secondColon = -1;
  /** The end of the last head, less the blanks and comments that trail it. */
  contentEnd = 0;

  constructor(text: string, dialect: Dialect, filepath: string | undefined) {
    this.text = text;
    this.dialect = dialect;
    this.filepath = filepath;
  }

  fail(reason: string, offset: number): never {
    throw new ParseError(reason, this.text, offset, this.filepath);
  }

  /** The place of the `;`, `{` or `}` that ends the head, or the end of the text. */
  scanHead(start: number, isCustomProperty: boolean): number {
    const { text } = this;
    const openers: number[] = [];
    let commentsStart = -1;
    let commentsEnd = -1;
    let position = start;
    this.colon = this.secondColon = -1;
    while ((position = skipUntil(MARKS, text, position)) < text.length) {
      const code = text.charCodeAt(position);
      if (code === Char.Colon) {
        if (openers.length === 0) this.noteColon(position);
      } else if (code === Char.Semicolon) {
        if (openers.length === 0) break;
      } else if (code === Char.OpenBrace) {
        if (isCustomProperty && this.colon >= 0) openers.push(position);
        else if (openers.length === 0) break;
      } else if (code === Char.CloseBrace && openers.length === 0) {
        break;
      } else if (code === Char.Slash) {
        const end = this.endOfComment(position);
        if (end > position && !this.isAddressIn(openers, position, end)) {
          const before = skipBlanksBack(text, position);
          if (before > commentsEnd) commentsStart = before;
          commentsEnd = end;
          position = end - 1;
        }
      } else {
        position = this.passMark(code, position, openers) - 1;
      }
      position++;
    }
    if (openers.length > 0) this.fail(`This "${text[openers[0]]}" is never closed.`, openers[0]);
    position = Math.min(position, text.length);
    const end = skipBlanksBack(text, position);
    this.contentEnd = Math.max(start, end <= commentsEnd ? commentsStart : end);
    return position;
  }

  /** `position` itself if no comment starts there. */
  endOfComment(position: number): number {
    const { text } = this;
    if (text.charCodeAt(position) !== Char.Slash) return position;
    const next = text.charCodeAt(position + 1);
    if (next === Char.Slash && this.dialect !== "css") {
      // Less takes `a//b` for one word.
      const isInWord = this.dialect === "less" && /[\w%-]/.test(text.charAt(position - 1));
      return isInWord ? position : endOfLine(text, position);
    }
    if (next !== Char.Asterisk) return position;
    const end = text.indexOf("*/", position + 2);
    return end < 0 ? this.fail("This comment is never closed.", position) : end + 2;
  }

  skipBlanksAndComments(position: number): number {
    for (;;) {
      position = skipBlanks(this.text, position);
      const end = this.endOfComment(position);
      if (end === position) return position;
      position = end;
    }
  }

  /** After `#{…}` in SCSS and `@{…}` in Less; `start` itself if there is none. */
  endOfInterpolation(start: number): number {
    const { text } = this;
    if (text.charCodeAt(start + 1) !== Char.OpenBrace) return start;
    if (this.dialect === "less") {
      LESS_INTERPOLATION.lastIndex = start;
      return LESS_INTERPOLATION.test(text) ? LESS_INTERPOLATION.lastIndex : start;
    }
    if (this.dialect !== "scss" || text.charCodeAt(start) !== Char.Hash) return start;
    for (let position = start + 2; position < text.length;) {
      const code = text.charCodeAt(position);
      if (code === Char.CloseBrace) return position + 1;
      if (isQuote(code)) position = this.endOfString(position);
      else if (code === Char.Hash) position = this.pastInterpolation(position);
      else position += code === Char.Backslash ? 2 : 1;
    }
    return this.fail('This "#{" is never closed.', start);
  }

  endOfString(start: number): number {
    const { text } = this;
    const quote = text.charCodeAt(start);
    for (let position = start + 1; position < text.length;) {
      const code = text.charCodeAt(position);
      if (code === quote) return position + 1;
      if (code === Char.Hash) position = this.pastInterpolation(position);
      else position += code === Char.Backslash ? 2 : 1;
    }
    return this.fail("This string is never closed.", start);
  }

  /** After the `)` of a `url(` without quotes, in which `//` and `'` are plain text; or else -1. */
  endOfBareUrl(opener: number): number {
    const { text } = this;
    if (opener < 3 || text.slice(opener - 3, opener).toLowerCase() !== "url") return -1;
    let position = skipBlanks(text, opener + 1);
    if (isQuote(text.charCodeAt(position))) return -1;
    while ((position = skipUntil(URL_MARKS, text, position)) < text.length) {
      const code = text.charCodeAt(position);
      if (code === Char.CloseParenthesis) return position + 1;
      if (code === Char.OpenParenthesis) break;
      position = code === Char.Hash ? this.pastInterpolation(position) : position + 2;
    }
    return -1;
  }

  /** Less reads no comment in `.a(http://b)`, where the parentheses close on their own line. */
  private isAddressIn(openers: number[], start: number, end: number): boolean {
    if (this.dialect !== "less" || openers.length === 0 || this.text[start + 1] !== "/")
      return false;
    const opener = openers[openers.length - 1];
    return end - opener < 1000 && /^\([^\n"'()]*\)/.test(this.text.slice(opener, end));
  }

  private pastInterpolation(position: number): number {
    return Math.max(position + 1, this.endOfInterpolation(position));
  }

  private noteColon(position: number): void {
    if (this.colon < 0) this.colon = position;
    else if (this.secondColon < 0 && !this.text.endsWith("progid", position)) {
      this.secondColon = position;
    }
  }

  /** Returns the position after the token that starts with `code`. */
  private passMark(code: number, position: number, openers: number[]): number {
    const { text } = this;
    switch (code) {
      case Char.DoubleQuote:
      case Char.SingleQuote:
        return this.endOfString(position);
      case Char.Backslash: {
        const next = text.charCodeAt(position + 1);
        return position + (next === Char.Slash || isBlank(next) ? 1 : 2);
      }
      case Char.Hash:
        return this.pastInterpolation(position);
      case Char.At:
        return Math.max(this.endOfInterpolation(position), skipUntil(AT_WORD_ENDS, text, position));
      case Char.OpenParenthesis: {
        const end = this.endOfBareUrl(position);
        if (end >= 0) return end;
        openers.push(position);
        break;
      }
      case Char.OpenBracket:
        openers.push(position);
        break;
      default: {
        const opener = openers.length > 0 ? text.charCodeAt(openers[openers.length - 1]) : 0;
        // In ASCII `)` is right after `(`, while `]` and `}` are two after their openers.
        if (opener === code - (code === Char.CloseParenthesis ? 1 : 2)) openers.pop();
      }
    }
    return position + 1;
  }
}
