/** Lays out the statements of a sheet, and the lines between them. */
import { type Doc, hardline, indent, text as asWritten } from "../doc/doc.ts";
import { Char } from "../text/char.ts";
import { printFrontMatter } from "../text/front-matter.ts";
import type { LanguageContext } from "../text/language.ts";
import { printAtRuleHead, printAtRuleEnd } from "./at-rule.ts";
import { endOfLine, isBlank } from "./characters.ts";
import { printDeclaration, printVariable } from "./declaration.ts";
import { isTakenForProperty, printMixinCall } from "./less.ts";
import { type Scope } from "./scope.ts";
import { printRuleHead } from "./selector.ts";
import { type Dialect, Kind, type Sheet, type Statement } from "./tree.ts";

const IGNORE_COMMENT = /^\/[/*]\s*prettier-ignore\s*(?:\*\/)?$/;

export function printSheet(sheet: Sheet, context: LanguageContext): Doc {
  const { text, frontMatter, statements } = sheet;
  const scope: Scope = {
    source: text,
    dialect: context.parser as Dialect,
    options: context.options,
    atRule: "",
    keepsCase: false,
  };
  const parts: Doc[] = [];
  if (frontMatter) parts.push(asWritten(printFrontMatter(frontMatter, context)), hardline);
  if (statements.length === 0) return parts;
  if (frontMatter) parts.push(hardline);
  parts.push(printStatements(statements, scope, []), hardline);
  return parts;
}

function printStatements(statements: Statement[], scope: Scope, parts: Doc[]): Doc[] {
  let previous: Statement | undefined;
  for (const statement of statements) {
    if (previous) separate(previous, statement, scope.source, parts);
    if (previous?.kind === Kind.Comment && IGNORE_COMMENT.test(previous.name)) {
      parts.push(asWritten(scope.source.slice(statement.start, statement.end)));
    } else {
      printStatement(statement, scope, parts);
    }
    previous = statement;
  }
  return parts;
}

function separate(previous: Statement, next: Statement, source: string, parts: Doc[]): void {
  const isElse = next.kind === Kind.AtRule && next.name === "else";
  if (
    (next.kind === Kind.Comment && !startsLine(source, next.start)) ||
    (isElse && previous.kind !== Kind.Comment)
  ) {
    parts.push(" ");
  } else {
    parts.push(hardline);
    if (isBeforeEmptyLine(source, previous.end)) parts.push(hardline);
  }
}

function startsLine(source: string, position: number): boolean {
  let code;
  do code = source.charCodeAt(--position);
  while (code === Char.Space || code === Char.Tab);
  return code === Char.LineFeed;
}

/** Looks past the stray semicolons and the `//` comment that may end the line. */
export function isBeforeEmptyLine(source: string, position: number): boolean {
  let code = source.charCodeAt(position);
  while (code === Char.Space || code === Char.Tab || code === Char.Semicolon) {
    code = source.charCodeAt(++position);
  }
  if (source.startsWith("//", position)) position = endOfLine(source, position);
  else if (code !== Char.LineFeed) return false;
  do code = source.charCodeAt(++position);
  while (code !== Char.LineFeed && isBlank(code));
  return code === Char.LineFeed;
}

function printStatement(statement: Statement, scope: Scope, parts: Doc[]): void {
  const { name, children } = statement;
  switch (statement.kind) {
    case Kind.Comment:
      parts.push(asWritten(name.trimEnd()));
      return;
    case Kind.Rule: {
      const keepsCase = name.startsWith(":export") || name.startsWith(":import");
      const isProperty = isTakenForProperty(name, scope);
      parts.push(isProperty ? asWritten(`${name} `) : printRuleHead(name, scope));
      printBlock(children!, keepsCase ? { ...scope, keepsCase } : scope, parts);
      if (isProperty) parts.push(";");
      return;
    }
    case Kind.Declaration:
      printDeclaration(statement, scope, parts);
      if (children) printBlock(children, scope, parts);
      if (!children || name.startsWith("--")) parts.push(";");
      return;
    case Kind.AtRule: {
      const inner = { ...scope, atRule: name.toLowerCase() };
      parts.push(printAtRuleHead(statement, inner));
      if (children) printBlock(children, inner, parts);
      else parts.push(printAtRuleEnd(statement, scope));
      return;
    }
    case Kind.Variable:
      parts.push(printVariable(statement, scope));
      if (children) printBlock(children, { ...scope, keepsCase: true }, parts);
      parts.push(";");
      return;
    case Kind.MixinCall:
      parts.push(printMixinCall(statement, scope), ";");
      return;
    case Kind.FunctionCall:
      parts.push(asWritten(name), ";");
  }
}

function printBlock(children: Statement[], scope: Scope, parts: Doc[]): void {
  parts.push("{");
  if (children.length > 0) parts.push(indent(printStatements(children, scope, [hardline])));
  parts.push(hardline, "}");
}
