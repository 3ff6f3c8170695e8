import { ASCII_NAME_PART, Char, isIdentifierPart, isIdentifierStart } from "../../../text/char.ts";
import { KEYWORDS } from "../words.ts";
import { fail, type Scanner } from "./scanner.ts";
import { readUnicodeEscape } from "./strings.ts";
import { Token, TOKEN_TEXT } from "./tokens.ts";

const HASH_MASK = 1023;

function addToHash(hash: number, code: number): number {
  return (hash * 31 + code) & 0xffffff;
}

/** An open-addressed table of keywords, so that finding one takes no substring. */
const keywordTokens = new Uint8Array(HASH_MASK + 1);
const keywordHashes = new Int32Array(HASH_MASK + 1);
for (let token = Token.Identifier + 1; token < Token.EscapedKeyword; token++) {
  const word = TOKEN_TEXT[token];
  let hash = 0;
  for (let index = 0; index < word.length; index++) hash = addToHash(hash, word.charCodeAt(index));
  let slot = hash & HASH_MASK;
  while (keywordTokens[slot] !== 0) slot = (slot + 1) & HASH_MASK;
  keywordTokens[slot] = token;
  keywordHashes[slot] = hash;
}

/** Reads the word at `start` into the scanner's `value` and `end`. */
export function scanWord(scanner: Scanner, start: number): Token {
  const { text } = scanner;
  let position = start;
  let hash = 0;
  for (; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code >= 128 || code === Char.Backslash) return scanUnusualWord(scanner, start);
    if (ASCII_NAME_PART[code] === 0) break;
    hash = addToHash(hash, code);
  }
  scanner.end = position;
  for (let slot = hash & HASH_MASK; keywordTokens[slot] !== 0; slot = (slot + 1) & HASH_MASK) {
    if (keywordHashes[slot] !== hash) continue;
    const word = TOKEN_TEXT[keywordTokens[slot]];
    if (word.length === position - start && text.startsWith(word, start)) {
      scanner.value = word;
      return keywordTokens[slot];
    }
  }
  scanner.value = text.slice(start, position);
  return Token.Identifier;
}

/** A word with an escape in it, or with a character beyond ASCII in or right after it. */
function scanUnusualWord(scanner: Scanner, start: number): Token {
  const { text } = scanner;
  let name = "";
  let hasEscape = false;
  let position = start;
  while (position < text.length) {
    const fits = position === start ? isIdentifierStart : isIdentifierPart;
    let codePoint = text.codePointAt(position)!;
    if (codePoint === Char.Backslash) {
      codePoint = text[position + 1] === "u" ? readUnicodeEscape(scanner, position + 2) : -1;
      if (codePoint < 0 || !fits(codePoint))
        fail("This escape cannot be part of a name.", position);
      hasEscape = true;
      position = scanner.end;
    } else if (fits(codePoint)) {
      position += codePoint > 0xffff ? 2 : 1;
    } else {
      break;
    }
    name += String.fromCodePoint(codePoint);
  }
  scanner.end = position;
  scanner.value = name;
  if (hasEscape) return KEYWORDS.includes(name) ? Token.EscapedKeyword : Token.Identifier;
  return Math.max(TOKEN_TEXT.indexOf(name), Token.Identifier);
}
