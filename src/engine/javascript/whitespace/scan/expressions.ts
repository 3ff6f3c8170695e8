import { Role } from "../tokens.ts";
import { type Cursor, Shape } from "./cursor.ts";
import { openBody, startHead, takeHead, takeVariableKeyword } from "./declarations.ts";
import { Expect, Kind, PARAMETERS } from "./frames.ts";
import { takeJsx, takeTemplate } from "./islands.ts";
import { endOfWord } from "./lexemes.ts";
import { continuesModuleClause } from "./line-breaks.ts";
import { openBlock, takeCaseColon, takeStatement } from "./statements.ts";
import { startsTypeArguments } from "./type-arguments.ts";
import { openAngles, startType } from "./types.ts";
import { wordSet } from "./words.ts";
import { findRegexEnd } from "../../syntax/tokenizer/strings.ts";

const PREFIX_OPERATORS = wordSet("! ~ + - ++ -- ...");
const PREFIX_KEYWORDS = wordSet("return throw new typeof void delete");
/** After `yield` or `await`, these show that the word is a variable's name. */
const AFTER_VARIABLE = wordSet("= . , ; : ? ) ] } > & | % ^ in instanceof");
/** After a question mark, these show that it marks something as optional. */
const AFTER_OPTIONAL = wordSet(": , ) ] = ;");

/** The role of a word, a number or a string. */
export function roleOfAtom({ shape }: Cursor): Role {
  if (shape === Shape.Word) return Role.Word;
  return shape === Shape.Number ? Role.Number : Role.Literal;
}

export function takeOperand(cursor: Cursor): void {
  if (cursor.shape === Shape.Word) return takeOperandWord(cursor);
  if (cursor.shape !== Shape.Punctuator) return cursor.take(roleOfAtom(cursor), Expect.Operator);

  switch (cursor.value) {
    case "(":
      cursor.open(Kind.Parentheses, Role.OpenGroup, Expect.Operand, Expect.Operator);
      return;
    case "[":
      cursor.open(Kind.Brackets, Role.OpenGroup, Expect.Operand, Expect.Operator);
      return;
    case "{":
      return cursor.expect === Expect.ArrowBody
        ? openBlock(cursor, Expect.End)
        : openObject(cursor);
    case "`":
      return takeTemplate(cursor, Expect.Operator);
    case "/":
    case "/=":
      if (takeRegex(cursor)) return;
      break;
    case "<":
      if (!takeJsx(cursor)) openAngles(cursor, Role.OpenGroup, Expect.Operand);
      return;
    case "@":
      cursor.push(Kind.Decorator, Expect.Operand);
      return cursor.take(Role.Prefix, Expect.Operand);
    case "*":
      if (cursor.previous === "yield") return cursor.take(Role.Star, Expect.Operand);
  }
  if (PREFIX_OPERATORS.has(cursor.value)) cursor.take(Role.Prefix, Expect.Operand);
  else takeOperator(cursor);
}

function takeOperandWord(cursor: Cursor): void {
  const { value } = cursor;
  switch (value) {
    case "function":
    case "class":
      return startHead(cursor, Expect.Operator);
    case "var":
    case "let":
    case "const":
    case "using":
      if (cursor.frame.keyword === "for" && takeVariableKeyword(cursor)) return;
      break;
    case "yield":
    case "await":
      if (AFTER_VARIABLE.has(cursor.peekOnLine())) break;
      return cursor.take(Role.Keyword, Expect.Operand);
  }
  if (PREFIX_KEYWORDS.has(value)) cursor.take(Role.Keyword, Expect.Operand);
  else cursor.take(Role.Word, Expect.Operator);
}

function openObject(cursor: Cursor): void {
  const { frame } = cursor;
  const standsAlone = cursor.previous === "(" || cursor.previous === ",";
  if (standsAlone && frame.firstObject < 0) frame.firstObject = cursor.tokens.length;
  const role = standsAlone && frame.keyword === PARAMETERS ? Role.OpenInline : Role.OpenObject;
  cursor.open(Kind.Object, role, Expect.Member, Expect.Operator);
}

/** False when no slash on the line closes it. */
function takeRegex(cursor: Cursor): boolean {
  const { text, start } = cursor;
  if (start < cursor.noRegexBefore) return false;
  const last = findRegexEnd(text, start);
  if (text[last] !== "/") {
    cursor.noRegexBefore = last;
    return false;
  }
  cursor.value = "";
  cursor.end = endOfWord(text, last + 1);
  cursor.take(Role.Regex, Expect.Operator);
  return true;
}

export function takeAfterOperand(cursor: Cursor): void {
  const { frame, value } = cursor;
  if (frame.keyword === "do-while" && frame.kind === Kind.Control) {
    // The one statement that needs neither a semicolon nor a line break.
    cursor.endItem();
    return takeStatement(cursor);
  }
  if (cursor.shape === Shape.Punctuator) return takeOperator(cursor);

  if (frame.kind === Kind.ModuleClause && continuesModuleClause(cursor)) {
    cursor.take(Role.Keyword, Expect.ModuleClause);
  } else if (frame.kind === Kind.DeclarationHead) {
    takeHead(cursor);
  } else if (value === "in" || value === "instanceof" || isOfInLoop(cursor)) {
    cursor.take(Role.Keyword, Expect.Operand);
  } else if ((value === "as" || value === "satisfies") && cursor.mayBeTypeScript) {
    startType(cursor, Role.Keyword, Expect.Operator);
  } else {
    takeOperand(cursor);
  }
}

function isOfInLoop({ value, frame }: Cursor): boolean {
  return value === "of" && frame.bracket.keyword === "for";
}

function takeOperator(cursor: Cursor): void {
  const { frame } = cursor;
  switch (cursor.value) {
    case ".":
    case "?.":
      return cursor.take(Role.Dot, Expect.PropertyName);
    case "(":
      cursor.open(Kind.Parentheses, Role.OpenAttached, Expect.Operand, Expect.Operator);
      return;
    case "[":
      cursor.open(Kind.Brackets, Role.OpenAttached, Expect.Operand, Expect.Operator);
      return;
    case "{":
      // Without a head, this is a method that was cut out of its class.
      if (frame.kind === Kind.FunctionHead || frame.kind === Kind.DeclarationHead) openBody(cursor);
      else openBlock(cursor);
      return;
    case "`":
      return takeTemplate(cursor, Expect.Operator);
    case "++":
    case "--":
      return cursor.take(Role.Postfix, Expect.Operator);
    case "!":
      return cursor.take(Role.Postfix, cursor.expect);
    case "~":
    case "@":
    case "...":
      return takeOperand(cursor);
    case "=>":
      return takeArrow(cursor);
    case "=":
      if (cursor.previousRole === Role.CloseBrace) markAsPattern(cursor, cursor.closed.opener);
      break;
    case "?":
      if (AFTER_OPTIONAL.has(cursor.peek())) return cursor.take(Role.Postfix, Expect.End);
      cursor.push(Kind.Conditional);
      break;
    case ":":
      return takeColon(cursor);
    case "<":
      if (frame.kind === Kind.DeclarationHead || startsTypeArguments(cursor)) {
        return openAngles(cursor, Role.OpenAttached, Expect.Operator);
      }
  }
  cursor.take(Role.Infix, Expect.Operand);
}

/** Only at its arrow does `async ({ a }) =>` turn out not to be a call with an object. */
function takeArrow(cursor: Cursor): void {
  if (cursor.previous === ")") markAsParameters(cursor);
  cursor.take(Role.Infix, Expect.ArrowBody);
}

function markAsParameters(cursor: Cursor): void {
  const { tokens, text } = cursor;
  const { opener, firstObject } = cursor.closed;
  if (firstObject >= 0) markAsPattern(cursor, firstObject);
  if (opener > 0 && text.slice(tokens.starts[opener - 1], tokens.ends[opener - 1]) === "async") {
    tokens.roles[opener - 1] = Role.Keyword;
  }
}

function markAsPattern({ tokens }: Cursor, brace: number): void {
  if (tokens.roles[brace] === Role.OpenObject) tokens.roles[brace] = Role.OpenInline;
}

function takeColon(cursor: Cursor): void {
  const { frame, closed, expect } = cursor;
  const followsParentheses = cursor.previous === ")" && cursor.previousRole === Role.Close;
  // In `a ? (b): c => d` the colon is the conditional's. In `a ? (b: T): c => d : e` it cannot be.
  const isEmptyGroup =
    closed.opener === cursor.previousIndex - 1 &&
    cursor.tokens.roles[closed.opener] === Role.OpenGroup;
  const followsParameters = followsParentheses && (closed.keyword === PARAMETERS || isEmptyGroup);

  if (!followsParameters && frame.kind === Kind.Case) return takeCaseColon(cursor);
  if (!followsParameters && frame.kind === Kind.Conditional) {
    cursor.pop();
    return cursor.take(Role.Infix, Expect.Operand);
  }
  const isInList = frame.kind === Kind.Parentheses || frame.kind === Kind.Brackets;
  if (cursor.mayBeTypeScript && (followsParentheses || isInList || expect === Expect.End)) {
    if (followsParentheses) markAsParameters(cursor);
    else if (isInList) frame.keyword ||= PARAMETERS;
    return startType(cursor, Role.Colon, Expect.End);
  }
  cursor.take(Role.Colon, Expect.Operand);
}
