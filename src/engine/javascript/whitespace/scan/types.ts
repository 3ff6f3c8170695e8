/** TypeScript's types. A token that cannot belong to one ends it, so a wrong guess does no harm. */
import { Role } from "../tokens.ts";
import { abandonAngles, closeBracket } from "./brackets.ts";
import { type Cursor, Shape } from "./cursor.ts";
import { roleOfAtom } from "./expressions.ts";
import { Expect, Kind, PARAMETERS } from "./frames.ts";
import { takeTemplate } from "./islands.ts";
import { matchesAt } from "./lexemes.ts";
import { isLeadingWord, VARIANCE_WORDS, wordSet } from "./words.ts";
import { skipTrivia } from "../../../text/trivia.ts";

const TYPE_OPERATORS = wordSet("typeof new keyof readonly infer unique asserts abstract");
const TYPE_STARTS = wordSet("( [ { < ` | & - ...");
const SEPARATORS = wordSet(", ) ]");
/** The start of a function type's parameters, as opposed to that of a type in parentheses. */
const PARAMETER_START = /[){[]|\.\.\.|[\w$]+\s*[:,?)=/]/y;

/** Takes the token before a type, such as the colon of an annotation. */
export function startType(cursor: Cursor, role: Role, after: Expect): void {
  cursor.push(Kind.Type, after);
  cursor.take(role, Expect.Type);
}

export function openAngles(cursor: Cursor, role: Role, after: Expect): void {
  cursor.open(Kind.Angles, role, Expect.Type, after).holdsTypes = true;
}

export function openTypeBracket(cursor: Cursor, role: Role, after: Expect): void {
  const isParenthesis = cursor.value === "(";
  const kind = isParenthesis ? Kind.Parentheses : Kind.Brackets;
  const frame = cursor.open(kind, role, Expect.Type, after);
  frame.holdsTypes = true;
  if (
    isParenthesis &&
    matchesAt(PARAMETER_START, cursor.text, skipTrivia(cursor.text, cursor.end))
  ) {
    frame.keyword = PARAMETERS;
  }
}

/** Steps out of the type if the token in hand is no part of it. */
export function leaveFinishedType(cursor: Cursor): void {
  const isComplete = cursor.expect === Expect.AfterType;
  if (isComplete ? continuesType(cursor) : startsType(cursor)) return;

  while (cursor.frame.kind === Kind.TypeTest || cursor.frame.kind === Kind.TypeBranch) cursor.pop();
  if (cursor.frame.kind === Kind.Type) {
    const { after } = cursor.pop();
    cursor.expect = isComplete ? after : Expect.Operand;
  } else if (!SEPARATORS.has(cursor.value)) {
    abandonAngles(cursor);
    cursor.expect = isComplete ? Expect.Operator : Expect.Operand;
  }
}

function startsType(cursor: Cursor): boolean {
  const { shape, value } = cursor;
  if (shape === Shape.Word) return value !== "function" && value !== "class";
  return shape !== Shape.Punctuator || TYPE_STARTS.has(value) || closesAngles(cursor);
}

function closesAngles({ value, frame }: Cursor): boolean {
  return value[0] === ">" && frame.bracket.kind === Kind.Angles;
}

function continuesType(cursor: Cursor): boolean {
  const { frame } = cursor;
  const isInBracket = frame.bracket.holdsTypes;
  switch (cursor.value) {
    case ".":
    case "|":
    case "&":
      return true;
    case "[":
    case "<":
    case "<<":
    case "extends":
    case "is":
      return !cursor.followsBreak || isInBracket;
    case "(":
      return cursor.previous === "import";
    case "=>":
      return cursor.previous === ")" && cursor.closed.keyword === PARAMETERS;
    case "?":
      return isInBracket || frame.kind === Kind.TypeTest;
    case ":":
      return isInBracket || frame.kind === Kind.TypeBranch;
    case "=":
    case "in":
    case "as":
      return isInBracket;
    default:
      return closesAngles(cursor);
  }
}

export function takeType(cursor: Cursor): void {
  if (cursor.shape !== Shape.Punctuator) {
    if (isTypeOperator(cursor)) cursor.take(Role.Keyword, Expect.Type);
    else cursor.take(roleOfAtom(cursor), Expect.AfterType);
    return;
  }
  switch (cursor.value) {
    case "(":
    case "[":
      return openTypeBracket(cursor, Role.OpenGroup, Expect.AfterType);
    case "{":
      cursor.open(Kind.TypeMembers, Role.OpenInline, Expect.Member, Expect.AfterType);
      return;
    case "<":
      return openAngles(cursor, Role.OpenGroup, Expect.Type);
    case "`":
      return takeTemplate(cursor, Expect.AfterType);
    case "-":
    case "...":
      return cursor.take(Role.Prefix, Expect.Type);
  }
  takeAfterType(cursor);
}

function isTypeOperator(cursor: Cursor): boolean {
  const { value } = cursor;
  if (cursor.previous === ".") return false;
  if (VARIANCE_WORDS.has(value)) return isLeadingWord(cursor.peekOnLine());
  if (!TYPE_OPERATORS.has(value)) return false;
  const next = cursor.peekOnLine();
  return isLeadingWord(next) || (TYPE_STARTS.has(next) && next !== "|" && next !== "&");
}

export function takeAfterType(cursor: Cursor): void {
  if (closesAngles(cursor)) {
    narrowToFirstCharacter(cursor);
    return closeBracket(cursor, Kind.Angles);
  }
  switch (cursor.value) {
    case ".":
      return cursor.take(Role.Dot, Expect.Type);
    case "(":
    case "[":
      return openTypeBracket(cursor, Role.OpenAttached, Expect.AfterType);
    case "<":
    case "<<":
      narrowToFirstCharacter(cursor);
      return openAngles(cursor, Role.OpenAttached, Expect.AfterType);
    case "extends":
      cursor.push(Kind.TypeTest);
      break;
    case "?":
      if (cursor.frame.kind !== Kind.TypeTest) return cursor.take(Role.Postfix, Expect.AfterType);
      cursor.pop();
      cursor.push(Kind.TypeBranch);
      break;
    case ":":
      if (cursor.frame.kind !== Kind.TypeBranch) return cursor.take(Role.Colon, Expect.Type);
      cursor.pop();
  }
  cursor.take(cursor.shape === Shape.Word ? Role.Keyword : Role.Infix, Expect.Type);
}

/** The `>>` of `A<B<C>>` is two tokens. */
function narrowToFirstCharacter(cursor: Cursor): void {
  cursor.value = cursor.value[0];
  cursor.end = cursor.start + 1;
}
