/** Automatic semicolon insertion. In doubt a break matters: keeping one never changes a program. */
import { Flag, Role } from "../tokens.ts";
import { type Cursor, Shape } from "./cursor.ts";
import { Expect, Kind } from "./frames.ts";
import { LINE_BOUND_WORDS, VARIANCE_WORDS, wordSet } from "./words.ts";

/** Punctuators that no operand can be followed by. */
const OPENERS = wordSet("{ ++ -- ! ~ @");
/** Punctuators that can begin a statement or a member, and can also go on with an expression. */
const AMBIGUOUS = wordSet("( [ ` < + - * / /=");
const ARITHMETIC = wordSet("+ - * / /=");
/** They seem to need an operand, but may have ended a type or followed a variable named `yield`. */
const DOUBTFUL_ENDS = wordSet("++ -- void > >> >>>");

/** Marks the gap before the token in hand, and ends the statement if a line break there does. */
export function weighLineBreak(cursor: Cursor): void {
  if (!breakMatters(cursor)) return;
  cursor.flags |= Flag.BreakMatters;
  if (cursor.followsBreak && cursor.frame.bracket.holdsItems && breakEndsItem(cursor)) {
    cursor.endItem();
  }
}

function breakMatters(cursor: Cursor): boolean {
  const { value, expect, previous } = cursor;
  if (cursor.shape === Shape.Punctuator && !OPENERS.has(value) && !AMBIGUOUS.has(value)) {
    return value === "=>";
  }
  if (cursor.previousRole === Role.Keyword && LINE_BOUND_WORDS.has(previous)) return true;
  if (expect === Expect.Type && VARIANCE_WORDS.has(previous)) return true;
  if (expect < Expect.Operator) {
    if (expect !== Expect.Operand) return cursor.previousRole === Role.Stray;
    return DOUBTFUL_ENDS.has(previous) && (cursor.mayBeTypeScript || previous[0] !== ">");
  }
  if (value === "{" && isInHead(cursor)) return false;
  return !(expect === Expect.Operator && ARITHMETIC.has(value));
}

function breakEndsItem(cursor: Cursor): boolean {
  const { value, frame } = cursor;
  if (value === "=>" || frame.kind === Kind.Decorator) return false;
  if (isInHead(cursor) && (value === "extends" || value === "implements")) return false;
  switch (cursor.expect) {
    case Expect.Operand:
      return cursor.previous === "return" || cursor.previous === "yield";
    case Expect.Operator:
      return !AMBIGUOUS.has(value) && value !== "in" && value !== "instanceof";
    case Expect.End:
      return frame.kind !== Kind.ModuleClause || !continuesModuleClause(cursor);
    case Expect.AfterKey:
      return value !== "(" && value !== "<" && value !== "!";
    case Expect.Head:
      // `declare module "a"` needs no body.
      return cursor.previousRole === Role.Literal;
    default:
      return false;
  }
}

function isInHead({ frame }: Cursor): boolean {
  return frame.kind === Kind.FunctionHead || frame.kind === Kind.DeclarationHead;
}

/** The `from` after `import { a }`, and the `with {` after the name of the module. */
export function continuesModuleClause(cursor: Cursor): boolean {
  const { value } = cursor;
  if (value === "from") return /["']/.test(cursor.peek());
  return (value === "with" || value === "assert") && cursor.peek() === "{";
}
