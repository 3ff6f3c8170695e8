import { Char } from "../text/char.ts";
import type { Comment } from "../text/comments/comment.ts";
import { ParseError } from "../text/errors.ts";

export enum Kind {
  Name,
  Number,
  String,
  BlockString,
  Punctuator,
  End,
}

export interface Token {
  readonly kind: Kind;
  readonly text: string;
  readonly start: number;
}

export interface Tokens {
  readonly text: string;
  /** The last one is the End. */
  readonly tokens: Token[];
  readonly comments: Comment[];
}

const NAME = /[A-Za-z_]\w*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
const PUNCTUATOR = /[!$&():=@[\]{|}]|\.\.\./y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4}|u\{0*(?:10[\da-fA-F]{4}|[\da-fA-F]{1,5})\})/y;

export function tokenize(text: string, filepath: string | undefined): Tokens {
  const tokens: Token[] = [];
  const comments: Comment[] = [];
  let start = 0;

  function fail(reason: string, offset = start): never {
    throw new ParseError(reason, text, offset, filepath);
  }

  function take(kind: Kind, end: number): true {
    tokens.push({ kind, text: text.slice(start, end), start });
    start = end;
    return true;
  }

  function takeMatch(kind: Kind, pattern: RegExp): boolean {
    pattern.lastIndex = start;
    return pattern.test(text) && take(kind, pattern.lastIndex);
  }

  function endOfBlockString(): number {
    let close = text.indexOf('"""', start + 3);
    while (close >= 0 && text[close - 1] === "\\") close = text.indexOf('"""', close + 3);
    return close >= 0 ? close + 3 : fail('This string is never closed: `"""` is missing.');
  }

  function endOfString(): number {
    for (let index = start + 1; index < text.length && text[index] !== "\n"; index++) {
      if (text[index] === '"') return index + 1;
      if (text[index] !== "\\") continue;
      ESCAPE.lastIndex = index;
      if (!ESCAPE.test(text)) fail("GraphQL has no such escape.", index);
      index++;
    }
    return fail("This string is not closed before the end of its line.");
  }

  while (start < text.length) {
    const code = text.charCodeAt(start);
    if (isIgnored(code)) start++;
    else if (code === Char.Hash) {
      const end = Math.min(text.indexOf("\n", start) >>> 0, text.length);
      comments.push({ kind: "line", start, end });
      start = end;
    } else if (code === Char.DoubleQuote) {
      if (text.startsWith('"""', start)) take(Kind.BlockString, endOfBlockString());
      else take(Kind.String, endOfString());
    } else if (
      !takeMatch(Kind.Name, NAME) &&
      !takeMatch(Kind.Punctuator, PUNCTUATOR) &&
      !takeMatch(Kind.Number, NUMBER)
    ) {
      const character = String.fromCodePoint(text.codePointAt(start)!);
      fail(
        /[-\d]/.test(character)
          ? "This is not a valid number."
          : `GraphQL has no ${JSON.stringify(character)}.`,
      );
    }
  }
  take(Kind.End, start);
  return { text, tokens, comments };
}

/** To GraphQL, a comma is white space. */
function isIgnored(code: number): boolean {
  return (
    code === Char.Space ||
    code === Char.LineFeed ||
    code === Char.Tab ||
    code === Char.Comma ||
    code === Char.ByteOrderMark
  );
}
