/**
 * Reduces the head of a statement to a text that is equal for two heads when they mean the same.
 * It cuts tokens as the CSS specification does, and shares no rule with the printers.
 */
import { Char } from "../text/char.ts";
import { isQuote, skipBlanks } from "./characters.ts";
import type { Scanner } from "./scanner.ts";
import { Kind, type Statement } from "./tree.ts";

enum Is {
  Name,
  Number,
  /** A string or a `url()`. */
  Literal,
  Mark,
}

interface Token {
  is: Is;
  text: string;
  hasSpaceBefore: boolean;
}

const ESCAPE = String.raw`\\(?:[\da-f]{1,6}\s?|[^])`;
const NUMBER = /((?:\d+(?:\.\d+|\.(?![.a-df-z]))?|\.\d+)(?:e[+-]?\d+)?)(%|[a-z]*)/iy;
const NAME = new RegExp(
  String.raw`u\+[\da-f?-]+|(?:[#$]|@@?|-(?=[a-z_\x80-\uffff\\-]))?(?:[\w\x80-\uffff]|--|${ESCAPE})(?:[\w\x80-\uffff-]|${ESCAPE})*`,
  "iy",
);
const CASELESS_NAME = /^(?:#[\da-f]{3,8}|initial|inherit|unset|revert|important)$/i;
const RULES_WITH_SELECTORS = /^(?:extend|nest|at-root|custom-selector)$/;

export function meaningOf(statement: Statement, scanner: Scanner): string {
  const { kind, name, start, headEnd } = statement;
  const comments: string[] = [];
  const read = (from: number) => readTokens(scanner, from, headEnd, comments);
  let meaning;
  if (kind === Kind.Declaration || kind === Kind.Variable) {
    const nameEnd = start + name.length + (kind === Kind.Variable ? 1 : 0);
    const isCaseless = kind === Kind.Declaration && !/^--|[$@#]/.test(name);
    const tokens = read(nameEnd);
    const value =
      tokens[1]?.text === "extend" ? joinSelector(tokens.slice(1)) : joinValue(tokens, scanner);
    meaning = `${isCaseless ? name.toLowerCase() : name} ${value}`;
  } else if (kind === Kind.AtRule) {
    const tokens = read(start + 1 + name.length);
    const keyword = name.toLowerCase();
    if (keyword === "media" || keyword === "custom-media") tokens.forEach(lowerPlainName);
    const isSelector = RULES_WITH_SELECTORS.test(name) && tokens[0]?.text !== "(";
    meaning = `${keyword} ${isSelector ? joinSelector(tokens) : joinValue(tokens, scanner, keyword)}`;
  } else {
    meaning = joinSelector(read(start));
  }
  return `${meaning}\0${comments.join("\0")}`;
}

function lowerPlainName(token: Token): void {
  if (token.is === Is.Name && !/^(?:--|[$@])/.test(token.text))
    token.text = token.text.toLowerCase();
}

function readTokens(scanner: Scanner, position: number, end: number, comments: string[]): Token[] {
  const { text } = scanner;
  const tokens: Token[] = [];
  let previousEnd = position;
  const add = (is: Is, meaning: string, tokenEnd: number) => {
    tokens.push({ is, text: meaning, hasSpaceBefore: position > previousEnd });
    position = previousEnd = tokenEnd;
  };
  while ((position = skipBlanks(text, position)) < end) {
    const code = text.charCodeAt(position);
    const commentEnd = scanner.endOfComment(position);
    const urlEnd = code === Char.OpenParenthesis ? scanner.endOfBareUrl(position) : -1;
    NUMBER.lastIndex = NAME.lastIndex = position;
    let match;
    if (commentEnd > position) {
      comments.push(text.slice(position, commentEnd).trimEnd());
      previousEnd += commentEnd - position;
      position = commentEnd;
    } else if (isQuote(code)) {
      const stringEnd = scanner.endOfString(position);
      add(Is.Literal, meaningOfString(text.slice(position + 1, stringEnd - 1)), stringEnd);
    } else if (
      urlEnd >= 0 &&
      !(scanner.dialect === "scss" && /^\(\s*\$/.test(text.slice(position, urlEnd)))
    ) {
      add(Is.Literal, `(${text.slice(position + 1, urlEnd - 1).trim()})`, urlEnd);
    } else if ((match = NUMBER.exec(text))) {
      add(Is.Number, Number(match[1]) + match[2].toLowerCase(), NUMBER.lastIndex);
    } else if ((match = NAME.exec(text))) {
      add(Is.Name, match[0].replace(/\s/g, " ").trimEnd(), Math.min(end, NAME.lastIndex));
    } else {
      add(Is.Mark, text[position], position + 1);
    }
  }
  return tokens;
}

function meaningOfString(content: string): string {
  const bare = content.replace(/\\[^]/g, (escape) =>
    isQuote(escape.charCodeAt(1)) ? escape[1] : escape,
  );
  return `"${bare.includes("#{") ? bare.replaceAll("'", '"') : bare}"`;
}

/** A blank between two parts is the descendant combinator. */
function joinSelector(tokens: Token[]): string {
  let result = "";
  let isInAttribute = false;
  if (tokens.at(-1)?.text === ",") tokens.pop();
  tokens.forEach((token, index) => {
    const previous = index > 0 ? tokens[index - 1].text : ",";
    let { text } = token;
    if (text === "[" || text === "]") isInAttribute = text === "[";
    if (isInAttribute && text !== "[") {
      result += token.is === Is.Literal ? text.slice(1, -1) : text;
      return;
    }
    const isCaseless =
      previous === ":" ||
      previous === "!" ||
      (tokens[index + 1]?.text === ":" && index + 2 === tokens.length) ||
      (/^(?:from|to)$/i.test(text) && previous === ",");
    if (isCaseless) lowerPlainName(token);
    text = token.text;
    const isSpaceIdle = /^[,>+~(]$/.test(previous) || /^[,>+~)\]!]$/.test(text) || previous === "!";
    result += (token.hasSpaceBefore && !isSpaceIdle ? " " : "\x01") + text;
  });
  return result;
}

function joinValue(tokens: Token[], { dialect }: Scanner, atRule = ""): string {
  let result = "";
  tokens.forEach((token, index) => {
    const previous: Token | undefined = tokens[index - 1];
    const next: Token | undefined = tokens[index + 1];
    const { text } = token;
    if (text === "," && (!next || next.text === ")" || next.text === "!")) return;
    const isCall =
      text === "(" &&
      !token.hasSpaceBefore &&
      previous?.is === Is.Name &&
      index > 1 &&
      atRule !== "supports" &&
      dialect === "css";
    result += (isCall ? "" : "\x01") + (CASELESS_NAME.test(text) ? text.toLowerCase() : text);
  });
  return result;
}
