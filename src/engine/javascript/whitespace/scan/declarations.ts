/** Variables, functions, classes, imports and exports, and TypeScript's declarations. */
import { Role } from "../tokens.ts";
import { type Cursor, Shape } from "./cursor.ts";
import { roleOfAtom, takeAfterOperand, takeOperand } from "./expressions.ts";
import { Expect, Kind, PARAMETERS } from "./frames.ts";
import { matchesAt } from "./lexemes.ts";
import { openBlock } from "./statements.ts";
import { openAngles, startType } from "./types.ts";
import { isLeadingWord } from "./words.ts";
import { skipTrivia } from "../../../text/trivia.ts";

const EXPORT_LIST = /[{*]/y;

/** At the start of a statement. False when the word in hand declares nothing. */
export function takeDeclarationKeyword(cursor: Cursor): boolean {
  switch (cursor.value) {
    case "function":
    case "class":
      startHead(cursor, Expect.Statement);
      return true;
    case "const":
      if (cursor.peek() !== "enum") return takeVariableKeyword(cursor);
      cursor.take(Role.Keyword, Expect.Continuation);
      return true;
    case "var":
    case "let":
    case "using":
      return takeVariableKeyword(cursor);
    case "import":
      if (cursor.peek() === "(" || cursor.peek() === ".") return false;
      startModuleClause(cursor);
      return true;
    case "export":
      takeExport(cursor);
      return true;
    case "async":
    case "abstract":
    case "declare":
      if (!isLeadingWord(cursor.peekOnLine())) return false;
      cursor.take(Role.Keyword, Expect.Continuation);
      return true;
    case "enum":
    case "interface":
    case "namespace":
    case "module":
    case "type": {
      const next = cursor.previous === "export" ? cursor.peek() : cursor.peekOnLine();
      if (!isLeadingWord(next) && next !== '"' && next !== "'") return false;
      startHead(cursor, Expect.Statement);
      return true;
    }
  }
  return false;
}

/** False for a variable that is itself named `let` or `using`. */
export function takeVariableKeyword(cursor: Cursor): boolean {
  if (cursor.value === "let" || cursor.value === "using") {
    const next = cursor.peekOnLine();
    const isPattern = cursor.value === "let" && (next === "{" || next === "[");
    if (!isPattern && !isLeadingWord(next)) return false;
  }
  cursor.push(Kind.Declaration);
  cursor.take(Role.Keyword, Expect.Binding);
  return true;
}

export function takeBinding(cursor: Cursor): void {
  if (cursor.shape === Shape.Word) {
    cursor.value = "";
    cursor.take(Role.Word, Expect.End);
  } else if (cursor.value === "{") {
    cursor.open(Kind.Object, Role.OpenInline, Expect.Member, Expect.End);
  } else if (cursor.value === "[") {
    cursor.open(Kind.Brackets, Role.OpenGroup, Expect.Operand, Expect.End);
  } else {
    takeOperand(cursor);
  }
}

/** Takes `function`, `class`, `interface` or the like. `after` is what follows the body. */
export function startHead(cursor: Cursor, after: Expect): void {
  const { value } = cursor;
  cursor.push(value === "function" ? Kind.FunctionHead : Kind.DeclarationHead, after, value);
  cursor.take(Role.Keyword, Expect.Head);
}

export function takeHead(cursor: Cursor): void {
  const { value, frame } = cursor;
  switch (value) {
    case "{":
      return openBody(cursor);
    case "<":
      return openAngles(cursor, Role.OpenAttached, Expect.Head);
    case "*":
      return cursor.take(Role.Star, Expect.Head);
    case ".":
      return cursor.take(Role.Dot, Expect.Head);
    case "(":
      cursor.open(Kind.Parentheses, Role.OpenAttached, Expect.Operand, Expect.End).keyword =
        PARAMETERS;
      return;
    case "=":
      cursor.pop();
      return startType(cursor, Role.Infix, Expect.End);
    case "extends":
      return cursor.take(Role.Keyword, frame.keyword === "class" ? Expect.Operand : Expect.Head);
    case "implements":
      return cursor.take(Role.Keyword, Expect.Head);
  }
  if (cursor.shape !== Shape.Punctuator) return cursor.take(roleOfAtom(cursor), Expect.Head);
  cursor.pop();
  cursor.expect = Expect.Operator;
  takeAfterOperand(cursor);
}

/** Takes the brace that ends a head. */
export function openBody(cursor: Cursor): void {
  const { keyword, after } = cursor.pop();
  const kind = KIND_OF_BODY.get(keyword);
  if (kind === undefined) openBlock(cursor, after);
  else
    cursor.open(
      kind,
      kind === Kind.Object ? Role.OpenObject : Role.OpenBlock,
      Expect.Member,
      after,
    );
}

const KIND_OF_BODY = new Map([
  ["class", Kind.Class],
  ["interface", Kind.TypeMembers],
  ["enum", Kind.Object],
]);

function takeExport(cursor: Cursor): void {
  const word = cursor.peek();
  let next = skipTrivia(cursor.text, cursor.end);
  if (word === "type") next = skipTrivia(cursor.text, next + word.length);
  const isClause = word === "default" || word === "as" || word === "=";
  if (isClause || matchesAt(EXPORT_LIST, cursor.text, next)) startModuleClause(cursor);
  else cursor.take(Role.Keyword, Expect.Continuation);
}

function startModuleClause(cursor: Cursor): void {
  cursor.push(Kind.ModuleClause);
  cursor.take(Role.Keyword, Expect.ModuleClause);
}

export function takeModuleClause(cursor: Cursor): void {
  const { value, previous } = cursor;
  if (previous === "export" && (value === "default" || value === "as")) {
    cursor.pop();
    // The `namespace A` of `export as namespace A` has no body.
    cursor.take(Role.Keyword, value === "as" ? Expect.Binding : Expect.DefaultExport);
  } else if (cursor.shape === Shape.Word || value === "*") {
    cursor.take(Role.Keyword, Expect.ModuleClause);
  } else if (cursor.shape === Shape.String) {
    cursor.take(Role.Literal, Expect.End);
  } else if (value === "{") {
    cursor.open(Kind.Object, Role.OpenInline, Expect.Member, Expect.End);
  } else {
    cursor.pop();
    takeOperand(cursor);
  }
}
