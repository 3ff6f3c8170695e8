/** Addresses that GitHub links without any markup. Within them `*` and `_` are plain characters. */
import { Char } from "../../text/char.ts";
import { Class, classOf, isDigit, isLetter, isWhitespace } from "../characters.ts";
import { matchEnd } from "./finder.ts";

const PREFIX = /https?:\/\/|www\.(?=[^])/iy;
const TRAILING_PUNCTUATION = /(?:[!"')*,.:;?_~]|&[a-zA-Z]+;|\](?![([]))*/y;
const PLAIN_PATH = /[^\s!"&'()*,.:;<?\]_~]*/y;
const MAIL_DOMAIN = /(?:[\w-]|\.(?=[a-zA-Z\d]))+/y;

/** The offset after the `https://…` or `www.…` at `start`, or -1. */
export function bareUrlEnd(text: string, start: number): number {
  const prefixEnd = matchEnd(PREFIX, text, start);
  if (prefixEnd < 0) return -1;
  const before = start === 0 ? Char.Space : text.charCodeAt(start - 1);
  const hasScheme = text[prefixEnd - 1] === "/";
  if (hasScheme) {
    const first = text.charCodeAt(prefixEnd);
    if (isLetter(before) || first < Char.Space || classOf(first) !== Class.Word) return -1;
  } else if (!isWhitespace(before) && !"(*_[]~".includes(text[start - 1])) {
    return -1;
  }
  const domainEnd = findDomainEnd(text, hasScheme ? prefixEnd : start);
  return domainEnd < 0 ? -1 : findPathEnd(text, domainEnd);
}

/** No real domain is longer. The limit keeps `www._www._…` from being read again and again. */
const MAX_DOMAIN_LENGTH = 256;

function findDomainEnd(text: string, start: number): number {
  let end = start;
  for (; end < text.length; end++) {
    if (end - start > MAX_DOMAIN_LENGTH) return -1;
    const code = text.charCodeAt(end);
    if (code === Char.Dot || code === Char.Underscore) {
      const runEnd = matchEnd(TRAILING_PUNCTUATION, text, end);
      if (endsLink(text, runEnd)) break;
    } else if (code !== Char.Minus && classOf(code) !== Class.Word) {
      break;
    }
  }
  const domain = text.slice(start, end);
  const lastTwoParts = domain.lastIndexOf(".", domain.lastIndexOf(".") - 1) + 1;
  return domain.includes("_", lastTwoParts) ? -1 : end;
}

/** Punctuation at the end is no part of the link, except for parentheses that close its own. */
function findPathEnd(text: string, start: number): number {
  let unclosed = 0;
  let innerRunEnd = 0;
  for (let end = start; ; end++) {
    end = matchEnd(PLAIN_PATH, text, end);
    const code = text.charCodeAt(end);
    if (code === Char.OpenParenthesis) {
      unclosed++;
    } else if (code === Char.CloseParenthesis && unclosed > 0) {
      unclosed--;
    } else if (end >= innerRunEnd) {
      innerRunEnd = matchEnd(TRAILING_PUNCTUATION, text, end);
      if (endsLink(text, innerRunEnd)) return end;
    }
  }
}

function endsLink(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  return code === Char.LessThan || code === Char.CloseBracket || classOf(code) === Class.Space;
}

/** Where the mail address with its `@` at `sign` starts, or -1. It cannot start before `limit`. */
export function bareMailStart(text: string, sign: number, limit: number): number {
  let start = sign;
  while (start > 0 && isMailCharacter(text.charCodeAt(start - 1))) start--;
  return start < sign && start >= limit && text[start - 1] !== "/" ? start : -1;
}

export function bareMailEnd(text: string, sign: number): number {
  const end = matchEnd(MAIL_DOMAIN, text, sign + 1);
  return end >= 0 && text.slice(sign, end).includes(".") && isLetter(text.charCodeAt(end - 1))
    ? end
    : -1;
}

function isMailCharacter(code: number): boolean {
  if (isLetter(code) || isDigit(code)) return true;
  return code === Char.Plus || code === Char.Minus || code === Char.Dot || code === Char.Underscore;
}
