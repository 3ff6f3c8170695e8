import { Flag, Role } from "../tokens.ts";
import { type Cursor, Shape } from "./cursor.ts";
import { takeDeclarationKeyword } from "./declarations.ts";
import { takeOperand } from "./expressions.ts";
import { Expect, type Frame, Kind } from "./frames.ts";
import { matchesAt } from "./lexemes.ts";
import { isLeadingWord } from "./words.ts";

/** `{"a": …` and `{a: 1, b: …` are no valid blocks, so they are pasted data. */
const DATA_OBJECT = /\{\s*(?:"[^"\n]*"|'[^'\n]*'|\d+|[\w$]+\s*:[^,;{}()?]*,\s*[\w$]+)\s*:/y;

export function takeStatement(cursor: Cursor): void {
  if (cursor.expect === Expect.Statement) {
    if (continueControl(cursor)) return;
    cursor.startItem(cursor.frame.level);
  }
  const isDefaultExport = cursor.expect === Expect.DefaultExport;

  if (cursor.value === "{" && !isDefaultExport) {
    if (!matchesAt(DATA_OBJECT, cursor.text, cursor.start)) return openBlock(cursor);
  } else if (cursor.value === "@") {
    cursor.push(Kind.Decorator, Expect.Continuation);
    return cursor.take(Role.Prefix, Expect.Operand);
  } else if (cursor.shape === Shape.Word) {
    if (takeStatementKeyword(cursor) || takeDeclarationKeyword(cursor)) return;
    if (!isDefaultExport && cursor.peek() === ":") cursor.push(Kind.Case, Expect.Continuation);
  }
  takeOperand(cursor);
}

export function openBlock(cursor: Cursor, after = Expect.Statement): void {
  cursor.open(Kind.Block, Role.OpenBlock, Expect.Statement, after);
}

/** Leaves each `if` and loop that the last statement ended, up to one that this token goes on with. */
function continueControl(cursor: Cursor): boolean {
  const { value } = cursor;
  while (cursor.frame.kind === Kind.Control) {
    const control = cursor.pop();
    if (!isNextPart(control, value)) continue;

    const hasBraces = control.level === cursor.frame.level && cursor.previous === "}";
    cursor.level = cursor.frame.level;
    cursor.flags |= hasBraces ? Flag.JoinsBrace : Flag.StartsItem;
    if (value === "while") {
      cursor.push(Kind.Control, Expect.Statement, "do-while");
      cursor.take(Role.Keyword, Expect.Header);
    } else {
      takeStatementKeyword(cursor);
    }
    return true;
  }
  return false;
}

function isNextPart({ keyword }: Frame, word: string): boolean {
  switch (word) {
    case "else":
      return keyword === "if";
    case "while":
      return keyword === "do";
    case "catch":
    case "finally":
      return keyword === "try" || keyword === "catch";
    default:
      return false;
  }
}

function takeStatementKeyword(cursor: Cursor): boolean {
  const { value } = cursor;
  switch (value) {
    case "if":
    case "for":
    case "while":
    case "with":
    case "switch":
    case "catch":
      cursor.push(Kind.Control, Expect.Statement, value);
      cursor.take(Role.Keyword, Expect.Header);
      return true;
    case "else":
    case "do":
    case "try":
    case "finally":
      cursor.push(Kind.Control, Expect.Statement, value);
      cursor.take(Role.Keyword, Expect.Body);
      return true;
    case "case":
    case "default":
      cursor.level = 0;
      cursor.frame.bracket.level = 1;
      cursor.push(Kind.Case, Expect.Statement);
      cursor.take(Role.Keyword, Expect.Operand);
      return true;
    case "break":
    case "continue":
      cursor.take(Role.Keyword, isLeadingWord(cursor.peekOnLine()) ? Expect.Binding : Expect.End);
      return true;
    case "debugger":
      cursor.take(Role.Word, Expect.End);
      return true;
  }
  return false;
}

export function takeHeader(cursor: Cursor): void {
  const { keyword } = cursor.frame;
  if (cursor.value === "await") return cursor.take(Role.Keyword, Expect.Header);
  if (cursor.value !== "(") return takeBody(cursor);

  const after = keyword === "do-while" ? Expect.End : Expect.Body;
  cursor.open(Kind.Parentheses, Role.OpenGroup, Expect.Operand, after).keyword = keyword;
}

/** A body without braces gets a line and a level of its own, except the `if` of `else if`. */
export function takeBody(cursor: Cursor): void {
  if (cursor.value === "{") return openBlock(cursor);
  if (cursor.value === "if" && cursor.frame.keyword === "else") cursor.pop();
  else cursor.startItem(++cursor.frame.level);
  cursor.expect = Expect.Continuation;
  takeStatement(cursor);
}

/** The colon of a case or a label. A block stays on the line of either. */
export function takeCaseColon(cursor: Cursor): void {
  const { after } = cursor.pop();
  cursor.take(Role.Colon, cursor.peek() === "{" ? Expect.Continuation : after);
}
