/** The members of objects, classes, enums and object types. */
import { Role } from "../tokens.ts";
import { type Cursor, Shape } from "./cursor.ts";
import { takeHead } from "./declarations.ts";
import { roleOfAtom, takeAfterOperand, takeOperand } from "./expressions.ts";
import { Expect, Kind } from "./frames.ts";
import { openBlock } from "./statements.ts";
import { openTypeBracket, startType } from "./types.ts";

export function takeMember(cursor: Cursor): void {
  if (cursor.expect === Expect.Member) cursor.startItem(0);
  const { frame } = cursor;
  if (cursor.shape !== Shape.Punctuator) {
    const isQuotedKey = cursor.shape === Shape.String && frame.kind === Kind.Object;
    return cursor.take(isQuotedKey ? Role.QuotedKey : roleOfAtom(cursor), Expect.AfterKey);
  }
  switch (cursor.value) {
    case "[":
      if (frame.kind === Kind.TypeMembers) openTypeBracket(cursor, Role.OpenGroup, Expect.AfterKey);
      else cursor.open(Kind.Brackets, Role.OpenGroup, Expect.Operand, Expect.AfterKey);
      return;
    case "*":
    case "+":
    case "-":
      return cursor.take(Role.Prefix, Expect.MemberName);
    case "@":
      cursor.push(Kind.Decorator, Expect.MemberName);
      return cursor.take(Role.Prefix, Expect.Operand);
    case "(":
    case "<":
      return startMethod(cursor);
  }
  takeOperand(cursor);
}

export function takeAfterKey(cursor: Cursor): void {
  const { value } = cursor;
  if (cursor.shape !== Shape.Punctuator || value === "[" || value === "*") {
    // What looked like the name was a modifier, such as `get` or `static`.
    if (cursor.previousRole === Role.Word) cursor.tokens.roles[cursor.previousIndex] = Role.Keyword;
    // The `"b"` of `export { a as "b" }` is not a key.
    if (cursor.previous === "as") return cursor.take(roleOfAtom(cursor), Expect.AfterKey);
    return takeMember(cursor);
  }
  switch (value) {
    case "(":
    case "<":
      return startMethod(cursor);
    case "{":
      return openBlock(cursor);
    case "?":
    case "!":
    case "+":
    case "-":
      return cursor.take(Role.Postfix, Expect.AfterKey);
    case ":":
      if (cursor.frame.kind === Kind.Object) return cursor.take(Role.Colon, Expect.Operand);
      return startType(cursor, Role.Colon, Expect.End);
  }
  takeAfterOperand(cursor);
}

function startMethod(cursor: Cursor): void {
  cursor.push(Kind.FunctionHead, cursor.frame.kind === Kind.Object ? Expect.End : Expect.Statement);
  takeHead(cursor);
}
