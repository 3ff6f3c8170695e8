/** Lays out the statements of a sheet, and the lines between them. */
import { deferred, type Doc, hardline, indent, text as asWritten } from "../doc/doc.ts";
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
/** Documents that are built as they are rendered die young, which spares the garbage collector. */
const STATEMENTS_PER_BATCH = 64;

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
  // A host looks through the whole document, so it gets it in one piece.
  const batchSize = context.host ? Infinity : STATEMENTS_PER_BATCH;
  parts.push(printStatements(statements, scope, [], batchSize), hardline);
  return parts;
}

function printStatements(
  statements: Statement[],
  scope: Scope,
  parts: Doc[],
  batchSize = Infinity,
  first = 0,
): Doc[] {
  const { source } = scope;
  for (let index = first; index < statements.length; index++) {
    const statement = statements[index];
    const previous = index > 0 ? statements[index - 1] : undefined;
    if (previous && sharesLine(previous, statement, source)) {
      parts.push(" ");
    } else if (index - first >= batchSize) {
      parts.push(deferred(() => printStatements(statements, scope, [], batchSize, index)));
      break;
    } else if (previous) {
      parts.push(hardline);
      if (isBeforeEmptyLine(source, previous.end)) parts.push(hardline);
    }
    if (previous?.kind === Kind.Comment && IGNORE_COMMENT.test(previous.name)) {
      parts.push(asWritten(source.slice(statement.start, statement.end)));
    } else {
      printStatement(statement, scope, parts);
    }
  }
  return parts;
}

function sharesLine(previous: Statement, next: Statement, source: string): boolean {
  if (next.kind === Kind.Comment) return !startsLine(source, next.start);
  return next.kind === Kind.AtRule && next.name === "else" && previous.kind !== Kind.Comment;
}

function startsLine(source: string, position: number): boolean {
  let code;
  do code = source.charCodeAt(--position);
  while (code === Char.Space || code === Char.Tab);
  return code === Char.LineFeed;
}

/** Looks past the stray semicolons and the `//` comment that may end the line. */
function isBeforeEmptyLine(source: string, position: number): boolean {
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
