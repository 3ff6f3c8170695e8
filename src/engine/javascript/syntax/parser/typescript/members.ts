/** What stands between the braces of an interface, an object type or a mapped type. */
import {
  retype,
  Type,
  type MappedModifier,
  type TSIndexSignature,
  type TSType,
  type TypeMember,
} from "../../nodes.ts";
import { fail } from "../../tokenizer/scanner.ts";
import { advance } from "../../tokenizer/tokenizer.ts";
import { isName, Token } from "../../tokenizer/tokens.ts";
import { significantCharacterAt } from "../../tokenizer/trivia.ts";
import { parseParameters, parseSignature } from "../functions.ts";
import { lookAhead, peek } from "../look-ahead.ts";
import { eatAccessorKind, parseKey } from "../objects.ts";
import { at, begin, eat, endStatement, expect, finish, take, type Parser } from "../parser.ts";
import { parseIdentifier } from "../terminals.ts";
import { actsAsModifier } from "./modifiers.ts";
import { parseType, parseTypeAnnotation } from "./types.ts";

export function parseObjectType(parser: Parser): TSType {
  if (startsMappedType(parser)) return parseMappedType(parser);
  const node = begin(parser, Type.TSTypeLiteral);
  node.members = parseTypeMembers(parser);
  return finish(parser, node);
}

export function parseTypeMembers(parser: Parser): TypeMember[] {
  const members = [];
  expect(parser, Token.OpenBrace);
  while (!eat(parser, Token.CloseBrace)) members.push(endTypeMember(parser, parseMember(parser)));
  return members;
}

/** A member's range includes its `,` or `;`. */
export function endTypeMember<N extends TypeMember>(parser: Parser, member: N): N {
  return eat(parser, Token.Comma) ? finish(parser, member) : endStatement(parser, member);
}

function startsSignature(token: Token): boolean {
  return token === Token.OpenParenthesis || token === Token.LessThan;
}

function parseMember(parser: Parser): TypeMember {
  const isConstruct = parser.token === Token.New && startsSignature(peek(parser));
  if (isConstruct || startsSignature(parser.token)) {
    const signature = isConstruct
      ? take(parser, Type.TSConstructSignatureDeclaration)
      : begin(parser, Type.TSCallSignatureDeclaration);
    parseSignature(parser, signature);
    return signature;
  }
  const node = begin(parser, Type.TSPropertySignature);
  if (parser.token === Token.Readonly && actsAsModifier(parser)) {
    node.readonly = eat(parser, Token.Readonly);
  }
  if (startsIndexSignature(parser)) {
    return parseIndexSignature(parser, retype(node, Type.TSIndexSignature));
  }
  const accessorKind = eatAccessorKind(parser);
  parseKey(parser, node);
  if (eat(parser, Token.Question)) node.optional = true;
  if (accessorKind === null && !startsSignature(parser.token)) {
    if (parser.token === Token.Colon) node.typeAnnotation = parseTypeAnnotation(parser);
    return node;
  }
  if (node.readonly) fail("A method cannot be `readonly`.", node.start);
  const method = retype(node, Type.TSMethodSignature);
  method.kind = accessorKind ?? "method";
  parseSignature(parser, method);
  return method;
}

/** `[key: string]` rather than the computed key `[key]`. */
function isIndexParameter(parser: Parser): boolean {
  advance(parser);
  if (parser.token === Token.CloseBracket || parser.token === Token.Ellipsis) return true;
  if (!isName(parser.token)) return false;
  advance(parser);
  if (at(parser, Token.Question)) return peek(parser) === Token.Colon;
  return at(parser, Token.Colon) || at(parser, Token.Comma);
}

export function startsIndexSignature(parser: Parser): boolean {
  return parser.token === Token.OpenBracket && lookAhead(parser, isIndexParameter);
}

export function parseIndexSignature(parser: Parser, node: TSIndexSignature): TSIndexSignature {
  node.parameters = parseParameters(parser, Token.OpenBracket, Token.CloseBracket);
  if (parser.token === Token.Colon) node.typeAnnotation = parseTypeAnnotation(parser);
  return node;
}

function isMappedKey(parser: Parser): boolean {
  advance(parser);
  parseMappedModifier(parser, Token.Readonly);
  return eat(parser, Token.OpenBracket) && isName(parser.token) && peek(parser) === Token.In;
}

function startsMappedType(parser: Parser): boolean {
  const first = String.fromCharCode(significantCharacterAt(parser.text, parser.end));
  return "[r+-".includes(first) && lookAhead(parser, isMappedKey);
}

function parseMappedModifier(parser: Parser, modifier: Token): MappedModifier | null {
  if (parser.token !== Token.Plus && parser.token !== Token.Minus) {
    return eat(parser, modifier) ? "" : null;
  }
  const sign = parser.token === Token.Plus ? "+" : "-";
  advance(parser);
  expect(parser, modifier);
  return sign;
}

function parseMappedType(parser: Parser): TSType {
  const node = take(parser, Type.TSMappedType);
  node.readonlyModifier = parseMappedModifier(parser, Token.Readonly);
  expect(parser, Token.OpenBracket);
  node.key = parseIdentifier(parser);
  expect(parser, Token.In);
  node.constraint = parseType(parser);
  if (eat(parser, Token.As)) node.nameType = parseType(parser);
  expect(parser, Token.CloseBracket);
  node.optionalModifier = parseMappedModifier(parser, Token.Question);
  if (eat(parser, Token.Colon)) node.typeAnnotation = parseType(parser);
  if (!eat(parser, Token.Semicolon)) eat(parser, Token.Comma);
  expect(parser, Token.CloseBrace);
  return finish(parser, node);
}
