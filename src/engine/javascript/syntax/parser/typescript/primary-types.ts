import { Char } from "../../../../text/char.ts";
import {
  Type,
  type EntityName,
  type TSImportType,
  type TSLiteralType,
  type TSType,
  type TypeKeyword,
} from "../../nodes.ts";
import { advance } from "../../tokenizer/tokenizer.ts";
import { isName, isWord, Token } from "../../tokenizer/tokens.ts";
import { significantCharacterAt } from "../../tokenizer/trivia.ts";
import { lookAhead, peek } from "../look-ahead.ts";
import {
  at,
  begin,
  beginAt,
  continuesList,
  eat,
  expect,
  expected,
  finish,
  take,
  type Parser,
} from "../parser.ts";
import {
  parseBoolean,
  parseMemberName,
  parseNumber,
  parseString,
  parseTemplateParts,
  parseWord,
} from "../terminals.ts";
import { parseOptionalTypeArguments } from "./generics.ts";
import { parseObjectType } from "./members.ts";
import { parseType } from "./types.ts";
import { parseImportOptions } from "../primary.ts";

// prettier-ignore
const TYPE_KEYWORDS: ReadonlySet<string> = new Set<TypeKeyword>([
  "any", "bigint", "boolean", "never", "null", "number", "object", "string", "symbol", "undefined",
  "unknown", "void",
]);

export function parsePrimaryType(parser: Parser): TSType {
  switch (parser.token) {
    case Token.String:
      return literalType(parseString(parser));
    case Token.Number:
    case Token.BigInt:
      return literalType(parseNumber(parser));
    case Token.True:
    case Token.False:
      return literalType(parseBoolean(parser));
    case Token.Minus:
      return parseNegativeNumber(parser);
    case Token.Backtick:
      return parseTemplateType(parser);
    case Token.This:
      return take(parser, Type.TSThisType);
    case Token.Typeof:
      return parseTypeQuery(parser);
    case Token.Import:
      return parseImportType(parser);
    case Token.OpenBrace:
      return parseObjectType(parser);
    case Token.OpenBracket:
      return parseTuple(parser);
    case Token.OpenParenthesis: {
      advance(parser);
      const type = parseType(parser);
      expect(parser, Token.CloseParenthesis);
      type.parenthesized = true;
      return type;
    }
    default:
      return parseNamedType(parser);
  }
}

function parseNamedType(parser: Parser): TSType {
  const { token, value } = parser;
  const isKeyword = isWord(token) && TYPE_KEYWORDS.has(value);
  if (isKeyword && significantCharacterAt(parser.text, parser.end) !== Char.Dot) {
    const keyword = take(parser, Type.TSKeywordType);
    keyword.name = value as TypeKeyword;
    return keyword;
  }
  // `const` is the type in `as const`.
  if (!isName(token) && token !== Token.Const) expected(parser, "a type");
  const node = begin(parser, Type.TSTypeReference);
  node.typeName = parseEntityName(parser);
  node.typeArguments = parseOptionalTypeArguments(parser);
  return finish(parser, node);
}

/** `a.b.c` */
export function parseEntityName(parser: Parser): EntityName {
  const { start } = parser;
  let name: EntityName = at(parser, Token.This)
    ? take(parser, Type.ThisExpression)
    : parseWord(parser);
  while (eat(parser, Token.Dot)) {
    const qualified = beginAt(start, Type.TSQualifiedName);
    qualified.left = name;
    qualified.right = parseMemberName(parser);
    name = finish(parser, qualified);
  }
  return name;
}

function literalType(literal: TSLiteralType["literal"]): TSType {
  const node = beginAt(literal.start, Type.TSLiteralType);
  node.literal = literal;
  node.end = literal.end;
  return node;
}

function parseNegativeNumber(parser: Parser): TSType {
  const node = take(parser, Type.UnaryExpression);
  if (!at(parser, Token.Number) && !at(parser, Token.BigInt)) expected(parser, "a number");
  node.operator = "-";
  node.argument = parseNumber(parser);
  return literalType(finish(parser, node));
}

function parseTemplateType(parser: Parser): TSType {
  const node = begin(parser, Type.TSTemplateLiteralType);
  node.types = [];
  node.quasis = parseTemplateParts(parser, () => node.types.push(parseType(parser)));
  if (node.types.length > 0) return finish(parser, node);
  const literal = beginAt(node.start, Type.TemplateLiteral);
  literal.quasis = node.quasis;
  literal.expressions = [];
  return literalType(finish(parser, literal));
}

function parseTypeQuery(parser: Parser): TSType {
  const node = take(parser, Type.TSTypeQuery);
  node.exprName = at(parser, Token.Import) ? parseImportType(parser) : parseEntityName(parser);
  node.typeArguments = parseOptionalTypeArguments(parser);
  return finish(parser, node);
}

function parseImportType(parser: Parser): TSImportType {
  const node = take(parser, Type.TSImportType);
  expect(parser, Token.OpenParenthesis);
  node.source = parseType(parser);
  node.options = parseImportOptions(parser);
  if (eat(parser, Token.Dot)) node.qualifier = parseEntityName(parser);
  node.typeArguments = parseOptionalTypeArguments(parser);
  return finish(parser, node);
}

function parseTuple(parser: Parser): TSType {
  const node = take(parser, Type.TSTupleType);
  node.elementTypes = [];
  while (continuesList(parser, Token.CloseBracket, node.elementTypes.length === 0)) {
    node.elementTypes.push(parseTupleElement(parser));
  }
  return finish(parser, node);
}

function startsLabel(parser: Parser): boolean {
  if (!isWord(parser.token)) return false;
  const following = peek(parser);
  if (following !== Token.Question) return following === Token.Colon;
  return lookAhead(parser, () => (advance(parser), peek(parser) === Token.Colon));
}

function parseTupleElement(parser: Parser): TSType {
  const { start } = parser;
  if (parser.token === Token.Ellipsis) {
    const rest = take(parser, Type.TSRestType);
    rest.typeAnnotation = parseTupleElement(parser);
    return finish(parser, rest);
  }
  if (startsLabel(parser)) {
    const member = begin(parser, Type.TSNamedTupleMember);
    member.label = parseWord(parser);
    member.optional = eat(parser, Token.Question);
    expect(parser, Token.Colon);
    member.elementType = parseTupleElement(parser);
    return finish(parser, member);
  }
  const type = parseType(parser);
  if (!eat(parser, Token.Question)) return type;
  const optional = beginAt(start, Type.TSOptionalType);
  optional.typeAnnotation = type;
  return finish(parser, optional);
}
