/** Closing brackets, commas and semicolons, which mean much the same whatever came before. */
import { Role } from "../tokens.ts";
import type { Cursor } from "./cursor.ts";
import { Expect, type Frame, Kind } from "./frames.ts";
import { resumeIsland } from "./islands.ts";

/** False when the token in hand is none of them. */
export function takeSeparator(cursor: Cursor): boolean {
  switch (cursor.value) {
    case ")":
      closeBracket(cursor, Kind.Parentheses);
      return true;
    case "]":
      closeBracket(cursor, Kind.Brackets);
      return true;
    case "}":
      closeBrace(cursor);
      return true;
    case ",":
      takeComma(cursor);
      return true;
    case ";":
      takeSemicolon(cursor);
      return true;
  }
  return false;
}

export function closeBracket(cursor: Cursor, kind: Kind): void {
  if (kind !== Kind.Angles) abandonAngles(cursor);
  const { bracket } = cursor.frame;
  if (bracket.kind === kind) close(cursor, bracket, Role.Close);
  else cursor.take(Role.Stray, Expect.Operator);
}

function closeBrace(cursor: Cursor): void {
  const { brace } = cursor.frame;
  if (brace === cursor.root) {
    // A fragment that starts inside a block.
    cursor.unwindTo(brace);
    cursor.startItem(0);
    cursor.take(Role.Stray, Expect.Statement);
  } else if (brace.kind === Kind.Substitution) {
    cursor.unwindTo(brace.parent);
    resumeIsland(cursor);
  } else {
    close(cursor, brace, Role.CloseBrace);
  }
}

function close(cursor: Cursor, bracket: Frame, role: Role): void {
  cursor.unwindTo(bracket);
  cursor.closed = cursor.pop();
  cursor.take(role, bracket.after);
  if (bracket.after === Expect.Statement) cursor.endItem();
}

/** A `<` that is never closed was a comparison after all. */
export function abandonAngles(cursor: Cursor): void {
  while (cursor.frame.bracket.kind === Kind.Angles) {
    const { bracket } = cursor.frame;
    cursor.unwindTo(bracket.parent);
    cursor.tokens.roles[bracket.opener] = Role.Infix;
  }
}

function takeComma(cursor: Cursor): void {
  while (cursor.frame.kind >= Kind.Conditional && cursor.frame.kind !== Kind.DeclarationHead) {
    cursor.pop();
  }
  cursor.take(Role.Comma, expectAfterComma(cursor.frame));
}

function expectAfterComma(frame: Frame): Expect {
  switch (frame.kind) {
    case Kind.Object:
    case Kind.TypeMembers:
      return Expect.Member;
    case Kind.Declaration:
      return Expect.Binding;
    case Kind.ModuleClause:
      return Expect.ModuleClause;
    case Kind.DeclarationHead:
      return Expect.Head;
    default:
      return frame.holdsTypes ? Expect.Type : Expect.Operand;
  }
}

function takeSemicolon(cursor: Cursor): void {
  const { bracket, brace } = cursor.frame;
  if (bracket.keyword === "for") {
    cursor.unwindTo(bracket);
    return cursor.take(Role.Semicolon, Expect.Operand);
  }
  abandonAngles(cursor);
  if (cursor.frame.bracket !== brace) cursor.unwindTo(brace);

  const { expect } = cursor;
  if (expect === Expect.Statement) leaveControls(cursor);
  cursor.take(expect <= Expect.Continuation ? Role.Semicolon : Role.Terminator, expect);
  cursor.endItem();
}

/** The statement that just ended also ends the `if`s and loops whose body it was. */
function leaveControls(cursor: Cursor): void {
  while (cursor.frame.kind === Kind.Control) cursor.pop();
}
