import {
  copyNode,
  Type,
  type Decorator,
  type ExportAllDeclaration,
  type ExportNamedDeclaration,
  type ExportSpecifier,
  type Identifier,
  type ImportAttribute,
  type ImportDeclaration,
  type ImportSpecifier,
  type ModuleName,
  type Statement,
} from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { advance } from "../tokenizer/tokenizer.ts";
import { isName, isWord, Token } from "../tokenizer/tokens.ts";
import { KEYWORDS } from "../words.ts";
import { parseDecorators } from "./classes.ts";
import { parseClassDeclaration, parseRequiredDeclaration } from "./declarations.ts";
import { parseAssignment } from "./expressions.ts";
import { parseFunctionDeclaration, startsAsyncFunction } from "./functions.ts";
import { lookAhead, peek, peekOnLine } from "./look-ahead.ts";
import {
  at,
  begin,
  beginAt,
  continuesList,
  eat,
  endStatement,
  expect,
  expected,
  finish,
  take,
  type Parser,
} from "./parser.ts";
import { parseIdentifier, parseString, parseWord } from "./terminals.ts";
import {
  parseImportEquals,
  parseInterface,
  parseTypeAlias,
  startsInterface,
} from "./typescript/declarations.ts";

function parseBracedList<T>(parser: Parser, parseItem: (parser: Parser) => T): T[] {
  const items: T[] = [];
  expect(parser, Token.OpenBrace);
  while (continuesList(parser, Token.CloseBrace, items.length === 0)) items.push(parseItem(parser));
  return items;
}

function parseModuleName(parser: Parser): ModuleName {
  return parser.token === Token.String ? parseString(parser) : parseWord(parser);
}

function parseAttribute(parser: Parser): ImportAttribute {
  const node = begin(parser, Type.ImportAttribute);
  node.key = parseModuleName(parser);
  expect(parser, Token.Colon);
  node.value = parseString(parser);
  return finish(parser, node);
}

/** `"source" with { type: "json" };` */
function parseSource<N extends ImportDeclaration | ExportNamedDeclaration | ExportAllDeclaration>(
  parser: Parser,
  node: N,
): N {
  node.source = parseString(parser);
  node.legacyAssert = parser.token === Token.Assert && !parser.hasNewlineBefore;
  if (node.legacyAssert || parser.token === Token.With) {
    advance(parser);
    node.attributes = parseBracedList(parser, parseAttribute);
  }
  return endStatement(parser, node);
}

/** Whether the word after `import` is a modifier. In `import type from "a"` it is the name. */
function isImportModifier(parser: Parser): boolean {
  advance(parser);
  if (parser.token === Token.From) return peek(parser) !== Token.String;
  return isName(parser.token) || at(parser, Token.OpenBrace) || at(parser, Token.Asterisk);
}

export function parseImport(parser: Parser): Statement {
  const node = take(parser, Type.ImportDeclaration);
  const specifiers: typeof node.specifiers = (node.specifiers = []);
  const { token } = parser;
  const mayBeModifier =
    token === Token.Source ||
    token === Token.Defer ||
    (token === Token.Type && parser.isTypeScript);
  if (mayBeModifier && lookAhead(parser, isImportModifier)) {
    if (token === Token.Type) node.typeOnly = true;
    else node.phase = token === Token.Source ? "source" : "defer";
    advance(parser);
  }
  if (isWord(parser.token)) {
    const specifier = begin(parser, Type.ImportDefaultSpecifier);
    specifier.local = parseIdentifier(parser);
    if (parser.isTypeScript && at(parser, Token.Assign)) {
      return parseImportEquals(parser, node, specifier.local);
    }
    specifiers.push(specifier);
  }
  parser.sawImportOrExport = true;
  if (token === Token.String) return parseSource(parser, node);

  if (specifiers.length === 0 || eat(parser, Token.Comma)) {
    if (at(parser, Token.Asterisk)) {
      const specifier = take(parser, Type.ImportNamespaceSpecifier);
      expect(parser, Token.As);
      specifier.local = parseIdentifier(parser);
      specifiers.push(finish(parser, specifier));
    } else {
      node.specifiers = specifiers.concat(parseBracedList(parser, parseImportSpecifier));
    }
  }
  expect(parser, Token.From);
  return parseSource(parser, node);
}

/** Counts the words of the specifier: `type a` and `type a as b` have an even number. */
function hasTypeModifier(parser: Parser): boolean {
  let count = 0;
  for (; isWord(parser.token) || parser.token === Token.String; count++) advance(parser);
  return count % 2 === 0;
}

function eatTypeModifier(parser: Parser): boolean {
  const isCandidate = parser.isTypeScript && parser.token === Token.Type;
  return isCandidate && lookAhead(parser, hasTypeModifier) && eat(parser, Token.Type);
}

function parseImportSpecifier(parser: Parser): ImportSpecifier {
  const node = begin(parser, Type.ImportSpecifier);
  node.typeOnly = eatTypeModifier(parser);
  const canBeLocal = isName(parser.token);
  node.imported = parseModuleName(parser);
  if (eat(parser, Token.As)) node.local = parseIdentifier(parser);
  else if (canBeLocal) node.local = copyNode(node.imported as Identifier);
  else expected(parser, "`as`");
  return finish(parser, node);
}

function parseExportSpecifier(parser: Parser): ExportSpecifier {
  const node = begin(parser, Type.ExportSpecifier);
  node.typeOnly = eatTypeModifier(parser);
  node.local = parseModuleName(parser);
  node.exported = eat(parser, Token.As) ? parseModuleName(parser) : copyNode(node.local);
  return finish(parser, node);
}

/** With `decorators` before `export`, the export and its class both start at the first of them. */
export function parseExport(parser: Parser, start: number, decorators: Decorator[] | null) {
  // The statements of a namespace are deeper than those of the file.
  if (parser.depth <= 1) parser.sawImportOrExport = true;
  advance(parser);
  if (eat(parser, Token.Default)) return parseExportDefault(parser, start, decorators);

  const node = beginAt(start, Type.ExportNamedDeclaration);
  node.specifiers = [];
  if (decorators !== null) {
    node.declaration = parseExportedClass(parser, decorators, true);
    return finish(parser, node);
  }
  if (parser.isTypeScript) {
    const statement = parseTypeScriptExport(parser, node);
    if (statement !== null) return statement;
  }
  if (eat(parser, Token.Asterisk)) {
    const all = beginAt(start, Type.ExportAllDeclaration);
    all.typeOnly = node.typeOnly;
    if (eat(parser, Token.As)) all.exported = parseModuleName(parser);
    expect(parser, Token.From);
    return parseSource(parser, all);
  }
  if (parser.token !== Token.OpenBrace) {
    node.declaration = parseRequiredDeclaration(parser, "export");
    return finish(parser, node);
  }
  node.specifiers = parseBracedList(parser, parseExportSpecifier);
  if (eat(parser, Token.From)) return parseSource(parser, node);
  for (const { local } of node.specifiers) {
    if (local.type !== Type.Identifier || KEYWORDS.includes(local.name)) {
      fail("Without `from`, only a variable can be exported.", local.start);
    }
  }
  return endStatement(parser, node);
}

/** `export =`, `export as namespace` and `export import`. Takes the `type` of `export type {`. */
function parseTypeScriptExport(parser: Parser, named: ExportNamedDeclaration): Statement | null {
  if (eat(parser, Token.Assign)) {
    const node = beginAt(named.start, Type.TSExportAssignment);
    node.expression = parseAssignment(parser);
    return endStatement(parser, node);
  }
  if (eat(parser, Token.As)) {
    const node = beginAt(named.start, Type.TSNamespaceExportDeclaration);
    expect(parser, Token.Namespace);
    node.id = parseIdentifier(parser);
    return endStatement(parser, node);
  }
  if (parser.token === Token.Import) {
    const alias = parseImport(parser);
    if (alias.type !== Type.TSImportEqualsDeclaration) {
      fail("Only `import name = …` can be exported.", alias.start);
    }
    named.declaration = alias;
    return finish(parser, named);
  }
  if (parser.token === Token.Type) {
    const following = peek(parser);
    named.typeOnly = following === Token.OpenBrace || following === Token.Asterisk;
    if (!named.typeOnly) {
      named.declaration = parseTypeAlias(parser);
      return finish(parser, named);
    }
    advance(parser);
  }
  return null;
}

function parseExportedClass(parser: Parser, before: Decorator[] | null, needsName: boolean) {
  if (before !== null && parser.token === Token.At) {
    fail("Decorators go before `export` or after it, not in both places.", parser.start);
  }
  const start = before?.[0].start ?? parser.start;
  return parseClassDeclaration(parser, start, before ?? parseDecorators(parser), needsName);
}

function parseExportDefault(parser: Parser, start: number, decorators: Decorator[] | null) {
  const node = beginAt(start, Type.ExportDefaultDeclaration);
  const { token, isTypeScript } = parser;
  const isAbstract = isTypeScript && token === Token.Abstract && peekOnLine(parser) === Token.Class;
  if (decorators !== null || token === Token.Class || token === Token.At || isAbstract) {
    node.declaration = parseExportedClass(parser, decorators, false);
  } else if (token === Token.Function || startsAsyncFunction(parser)) {
    node.declaration = parseFunctionDeclaration(parser, false);
  } else if (isTypeScript && startsInterface(parser)) {
    node.declaration = parseInterface(parser);
  } else {
    node.declaration = parseAssignment(parser);
    return endStatement(parser, node);
  }
  return finish(parser, node);
}
