/**
 * Splits any text into tokens and gives each a role. It follows the grammar of JavaScript, JSX and
 * TypeScript just far enough to tell a regular expression from a division and a block from an
 * object, and to see where statements end. What fits no rule becomes a token all the same.
 */
import { Char, isDigit } from "../../../text/char.ts";
import { languageOf } from "../../syntax/language.ts";
import { Flag, Role, type TokenList } from "../tokens.ts";
import { takeSeparator } from "./brackets.ts";
import { Cursor, Shape } from "./cursor.ts";
import { takeBinding, takeHead, takeModuleClause } from "./declarations.ts";
import { takeAfterOperand, takeOperand } from "./expressions.ts";
import { Expect, Kind } from "./frames.ts";
import { closeOpenIslands } from "./islands.ts";
import * as lexemes from "./lexemes.ts";
import { weighLineBreak } from "./line-breaks.ts";
import { takeAfterKey, takeMember } from "./members.ts";
import { takeBody, takeHeader, takeStatement } from "./statements.ts";
import { leaveFinishedType, takeAfterType, takeType } from "./types.ts";
import { endOfLine } from "../../../text/trivia.ts";

enum Punctuation {
  None,
  Single,
  /** It may form a longer punctuator with others of its kind. */
  Combining,
}

/** By character code. */
const PUNCTUATION = new Uint8Array(128);
for (const mark of "(){}[];,:~@`") PUNCTUATION[mark.charCodeAt(0)] = Punctuation.Single;
for (const mark of ".=<>+-*/%&|^!?") PUNCTUATION[mark.charCodeAt(0)] = Punctuation.Combining;

export function scanTokens(text: string, filepath: string | undefined): TokenList {
  const cursor = new Cursor(text, filepath === undefined ? undefined : languageOf(filepath));
  do {
    while (readComments(cursor)) {
      readToken(cursor);
      takeToken(cursor);
    }
  } while (!closeOpenIslands(cursor));
  return cursor.tokens;
}

/** Lists the comments before the next token. False at the end of the text. */
function readComments(cursor: Cursor): boolean {
  const { text } = cursor;
  let position = cursor.end;
  cursor.flags = 0;
  cursor.level = 0;
  for (;;) {
    const start = lexemes.endOfSpace(text, position);
    if (start > position && lexemes.countLineBreaks(text, position, start, 1) > 0)
      cursor.flags = Flag.FollowsBreak;
    cursor.start = start;

    const role = roleOfComment(cursor, start);
    if (role === undefined) return start < text.length;
    if (role === Role.BlockComment) {
      const close = text.indexOf("*/", start + 2);
      position = close < 0 ? text.length : close + 2;
      cursor.tokens.add(close < 0 ? Role.Unterminated : role, start, position, 0, 0);
      if (lexemes.countLineBreaks(text, start, position, 1) > 0) cursor.flags = Flag.FollowsBreak;
    } else {
      position = endOfLine(text, start);
      cursor.tokens.add(role, start, position, 0, 0);
    }
  }
}

function roleOfComment(cursor: Cursor, start: number): Role | undefined {
  const { text } = cursor;
  switch (text.charCodeAt(start)) {
    case Char.Slash:
      if (text[start + 1] === "/") return Role.LineComment;
      return text[start + 1] === "*" ? Role.BlockComment : undefined;
    case Char.Hash:
      return text[start + 1] === "!" && cursor.tokens.length === 0 ? Role.FixedComment : undefined;
    case Char.LessThan:
      if (!text.startsWith("<!--", start)) return undefined;
      return cursor.expect === Expect.Operator ? Role.FixedComment : Role.LineComment;
    case Char.Minus:
      if (!cursor.followsBreak && cursor.previousIndex >= 0) return undefined;
      return text.startsWith("-->", start) ? Role.LineComment : undefined;
  }
  return undefined;
}

function readToken(cursor: Cursor): void {
  const { text, start } = cursor;
  const first = text.charCodeAt(start);
  const punctuation = first < PUNCTUATION.length ? PUNCTUATION[first] : Punctuation.None;
  cursor.value = "";
  if (isDigit(first) || (first === Char.Dot && isDigit(text.charCodeAt(start + 1)))) {
    cursor.shape = Shape.Number;
    cursor.end = lexemes.endOfNumber(text, start);
  } else if (punctuation !== Punctuation.None) {
    const mayGoOn =
      punctuation === Punctuation.Combining &&
      PUNCTUATION[text.charCodeAt(start + 1)] === punctuation;
    setValue(cursor, Shape.Punctuator, mayGoOn ? lexemes.endOfPunctuator(text, start) : start + 1);
  } else if (first === Char.DoubleQuote || first === Char.SingleQuote) {
    const last = lexemes.findStringEnd(text, start);
    const isClosed = text.charCodeAt(last) === first;
    cursor.shape = isClosed ? Shape.String : Shape.Unknown;
    cursor.end = isClosed ? last + 1 : last;
  } else {
    const end = lexemes.endOfWord(text, first === Char.Hash ? start + 1 : start);
    setValue(cursor, end > start ? Shape.Word : Shape.Unknown, Math.max(end, start + 1));
  }
}

function setValue(cursor: Cursor, shape: Shape, end: number): void {
  cursor.shape = shape;
  cursor.end = end;
  cursor.value = cursor.text.slice(cursor.start, end);
}

function takeToken(cursor: Cursor): void {
  if (cursor.expect === Expect.Type || cursor.expect === Expect.AfterType)
    leaveFinishedType(cursor);
  weighLineBreak(cursor);
  if (cursor.frame.kind === Kind.Decorator) leaveFinishedDecorator(cursor);

  if (cursor.shape === Shape.Unknown) return takeUnknown(cursor);
  if (cursor.shape === Shape.Punctuator && takeSeparator(cursor)) return;

  switch (cursor.expect) {
    case Expect.Statement:
    case Expect.Continuation:
    case Expect.DefaultExport:
      return takeStatement(cursor);
    case Expect.Body:
      return takeBody(cursor);
    case Expect.Header:
      return takeHeader(cursor);
    case Expect.Operand:
    case Expect.ArrowBody:
      return takeOperand(cursor);
    case Expect.PropertyName:
      if (cursor.shape !== Shape.Word) return takeOperand(cursor);
      // `a.return` is no keyword to the token after it.
      cursor.value = "";
      return cursor.take(Role.Word, Expect.Operator);
    case Expect.Operator:
    case Expect.End:
      return takeAfterOperand(cursor);
    case Expect.Binding:
      return takeBinding(cursor);
    case Expect.Head:
      return takeHead(cursor);
    case Expect.ModuleClause:
      return takeModuleClause(cursor);
    case Expect.Member:
    case Expect.MemberName:
      return takeMember(cursor);
    case Expect.AfterKey:
      return takeAfterKey(cursor);
    case Expect.Type:
      return takeType(cursor);
    case Expect.AfterType:
      return takeAfterType(cursor);
  }
}

/** `@a.b(c) class {}`: a decorator ends at the first token that is no part of a call. */
function leaveFinishedDecorator(cursor: Cursor): void {
  const { value } = cursor;
  if (cursor.expect !== Expect.Operator) return;
  if (value === "." || value === "(" || value === "<" || value === "!") return;
  cursor.expect = cursor.pop().after;
  if (cursor.followsBreak) cursor.startItem(cursor.frame.level);
}

function takeUnknown(cursor: Cursor): void {
  const isString = cursor.value === "";
  if (cursor.expect === Expect.Statement) cursor.startItem(cursor.frame.level);
  cursor.take(isString ? Role.Unterminated : Role.Stray, Expect.Operator);
}
