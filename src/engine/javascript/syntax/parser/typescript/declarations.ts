import { Char } from "../../../../text/char.ts";
import {
  Type,
  type Declaration,
  type Expression,
  type Identifier,
  type ImportDeclaration,
  type NodeOf,
  type TSEnumMember,
  type TSInterfaceDeclaration,
  type TSModuleDeclaration,
} from "../../nodes.ts";
import { fail } from "../../tokenizer/scanner.ts";
import { advance } from "../../tokenizer/tokenizer.ts";
import { isName, Token } from "../../tokenizer/tokens.ts";
import { significantCharacterAt } from "../../tokenizer/trivia.ts";
import { parseClassDeclaration, parseRequiredDeclaration } from "../declarations.ts";
import { parseAssignment } from "../expressions.ts";
import { lookAhead, peek, peekOnLine } from "../look-ahead.ts";
import {
  at,
  begin,
  beginAt,
  continuesList,
  eat,
  endStatement,
  expect,
  finish,
  take,
  type Parser,
} from "../parser.ts";
import { parsePrimary } from "../primary.ts";
import { parseStatementList } from "../statements.ts";
import { parseNamedMember } from "../subscripts.ts";
import { parseIdentifier, parseString, parseWord } from "../terminals.ts";
import { parseTypeArguments, parseTypeParameters, startsAngle } from "./generics.ts";
import { parseTypeMembers } from "./members.ts";
import { parseEntityName } from "./primary-types.ts";
import { parseType } from "./types.ts";

/** Null, with nothing read, if the current word is only a name here. */
export function parseTypeScriptDeclaration(parser: Parser): Declaration | null {
  switch (parser.token) {
    case Token.Interface:
      return startsInterface(parser) ? parseInterface(parser) : null;
    case Token.Type:
      return isBeforeDeclaredName(parser) ? parseTypeAlias(parser) : null;
    case Token.Enum:
      return parseEnum(parser);
    case Token.Const:
      return isConstEnum(parser) ? parseEnum(parser) : null;
    case Token.Namespace:
      return isBeforeDeclaredName(parser) ? parseNamespace(parser) : null;
    case Token.Module:
      if (!isBeforeDeclaredName(parser) && peekOnLine(parser) !== Token.String) return null;
      return parseNamespace(parser);
    case Token.Global:
      return peek(parser) === Token.OpenBrace ? parseNamespace(parser) : null;
    case Token.Abstract:
      if (peekOnLine(parser) !== Token.Class) return null;
      return parseClassDeclaration(parser, parser.start, null, true);
    case Token.Declare:
      return isBeforeDeclaration(parser) ? parseAmbient(parser) : null;
    default:
      return null;
  }
}

function isConstEnum(parser: Parser): boolean {
  // Looking at one character first spares nearly every `const` a peek.
  const first = significantCharacterAt(parser.text, parser.end);
  return first === Char.LowerE && peek(parser) === Token.Enum;
}

/** `type T` declares, but `type as T` casts a variable called `type`. */
function isBeforeDeclaredName(parser: Parser): boolean {
  const following = peekOnLine(parser);
  if (following !== Token.As && following !== Token.Satisfies) {
    return following !== -1 && isName(following);
  }
  const keyword = parser.token;
  return lookAhead(parser, () => {
    advance(parser);
    advance(parser);
    if (keyword === Token.Type) return at(parser, Token.Assign) || at(parser, Token.LessThan);
    return [Token.OpenBrace, Token.Extends, Token.LessThan, Token.Dot].includes(parser.token);
  });
}

// prettier-ignore
const AFTER_DECLARE: readonly (Token | -1)[] = [
  Token.Abstract, Token.Async, Token.Class, Token.Const, Token.Enum, Token.Function, Token.Global,
  Token.Interface, Token.Let, Token.Module, Token.Namespace, Token.Type, Token.Using, Token.Var,
];

function isBeforeDeclaration(parser: Parser): boolean {
  return AFTER_DECLARE.includes(peekOnLine(parser));
}

function parseAmbient(parser: Parser): Declaration {
  const { start } = parser;
  advance(parser);
  const node = parseRequiredDeclaration(parser, "declare");
  if (node.type !== Type.TSImportEqualsDeclaration) node.declare = true;
  node.start = start;
  return node;
}

export function startsInterface(parser: Parser): boolean {
  return parser.token === Token.Interface && isBeforeDeclaredName(parser);
}

export function parseInterface(parser: Parser): TSInterfaceDeclaration {
  const node = take(parser, Type.TSInterfaceDeclaration);
  node.id = parseIdentifier(parser);
  node.typeParameters = parseTypeParameters(parser);
  const hasParents = eat(parser, Token.Extends);
  node.extends = hasParents ? parseHeritageList(parser, Type.TSInterfaceHeritage) : [];
  node.body = begin(parser, Type.TSInterfaceBody);
  node.body.body = parseTypeMembers(parser);
  finish(parser, node.body);
  return finish(parser, node);
}

/** The `a.B<T>, C` after `implements`, or after an interface's `extends`. */
export function parseHeritageList<T extends Type.TSInterfaceHeritage | Type.TSClassImplements>(
  parser: Parser,
  type: T,
): NodeOf<T>[] {
  const list = [];
  do {
    const node = begin<Type.TSInterfaceHeritage | Type.TSClassImplements>(parser, type);
    let expression: Expression = parseIdentifier(parser);
    while (eat(parser, Token.Dot)) expression = parseNamedMember(parser, expression, node.start);
    node.expression = expression;
    if (startsAngle(parser)) node.typeArguments = parseTypeArguments(parser);
    list.push(finish(parser, node) as NodeOf<T>);
  } while (eat(parser, Token.Comma));
  return list;
}

export function parseTypeAlias(parser: Parser): Declaration {
  const node = take(parser, Type.TSTypeAliasDeclaration);
  node.id = parseIdentifier(parser);
  node.typeParameters = parseTypeParameters(parser);
  expect(parser, Token.Assign);
  if (parser.token === Token.Identifier && parser.value === "intrinsic") {
    if (peek(parser) === Token.Semicolon || parser.hasNewlineBeforePeeked) {
      const keyword = (node.typeAnnotation = take(parser, Type.TSKeywordType));
      keyword.name = "intrinsic";
      return endStatement(parser, node);
    }
  }
  node.typeAnnotation = parseType(parser);
  return endStatement(parser, node);
}

function parseEnum(parser: Parser): Declaration {
  const node = begin(parser, Type.TSEnumDeclaration);
  node.const = eat(parser, Token.Const);
  expect(parser, Token.Enum);
  node.id = parseIdentifier(parser);
  const body = (node.body = begin(parser, Type.TSEnumBody));
  body.members = [];
  expect(parser, Token.OpenBrace);
  while (continuesList(parser, Token.CloseBrace, body.members.length === 0)) {
    body.members.push(parseEnumMember(parser));
  }
  finish(parser, body);
  return finish(parser, node);
}

function parseEnumMember(parser: Parser): TSEnumMember {
  const node = begin(parser, Type.TSEnumMember);
  if (eat(parser, Token.OpenBracket)) {
    node.computed = true;
    node.id = parseAssignment(parser);
    expect(parser, Token.CloseBracket);
  } else {
    const isLiteral = parser.token === Token.String || parser.token === Token.Number;
    node.id = isLiteral ? parsePrimary(parser) : parseWord(parser);
  }
  if (eat(parser, Token.Assign)) node.initializer = parseAssignment(parser);
  return finish(parser, node);
}

function parseNamespace(parser: Parser): Declaration {
  const node = begin(parser, Type.TSModuleDeclaration);
  node.kind = parser.value as TSModuleDeclaration["kind"];
  if (node.kind !== "global") advance(parser);
  const id = parser.token === Token.String ? parseString(parser) : parseEntityName(parser);
  node.id = id.type === Type.ThisExpression ? fail("A namespace needs a name.", id.start) : id;
  if (id.type === Type.StringLiteral && parser.token !== Token.OpenBrace) {
    return endStatement(parser, node);
  }
  const block = (node.body = begin(parser, Type.TSModuleBlock));
  expect(parser, Token.OpenBrace);
  block.body = parseStatementList(parser, Token.CloseBrace, true);
  finish(parser, block);
  return finish(parser, node);
}

/** Reads from the `=` of `import a = b.c` or `import a = require("b")` on. */
export function parseImportEquals(parser: Parser, head: ImportDeclaration, id: Identifier) {
  const node = beginAt(head.start, Type.TSImportEqualsDeclaration);
  node.typeOnly = head.typeOnly;
  node.id = id;
  advance(parser);
  if (parser.token === Token.Require && peek(parser) === Token.OpenParenthesis) {
    parser.sawImportOrExport = true;
    const reference = take(parser, Type.TSExternalModuleReference);
    advance(parser);
    reference.expression = parseAssignment(parser);
    expect(parser, Token.CloseParenthesis);
    node.moduleReference = finish(parser, reference);
  } else {
    node.moduleReference = parseEntityName(parser);
  }
  return endStatement(parser, node);
}
