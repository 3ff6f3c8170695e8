import { Char } from "../../../../text/char.ts";
import {
  Type,
  type TSTypeParameter,
  type TSTypeParameterDeclaration,
  type TSTypeParameterInstantiation,
} from "../../nodes.ts";
import { fail } from "../../tokenizer/scanner.ts";
import { advance, shortenToken } from "../../tokenizer/tokenizer.ts";
import { isWord, PRECEDENCE, startsExpression, Token } from "../../tokenizer/tokens.ts";
import { guess, peek } from "../look-ahead.ts";
import { at, begin, continuesList, eat, finish, take, type Parser } from "../parser.ts";
import { parseIdentifier } from "../terminals.ts";
import { parseType } from "./types.ts";

export function startsAngle({ token }: Parser): boolean {
  return token === Token.LessThan || token === Token.ShiftLeft;
}

export function parseTypeArguments(parser: Parser): TSTypeParameterInstantiation {
  shortenToken(parser, Token.LessThan);
  const node = take(parser, Type.TSTypeParameterInstantiation);
  node.params = [];
  while (continuesList(parser, Token.GreaterThan, node.params.length === 0)) {
    node.params.push(parseType(parser));
  }
  if (node.params.length === 0) fail("A list of type arguments cannot be empty.", node.start);
  return finish(parser, node);
}

/** The type arguments of a type, which must start on the same line. */
export function parseOptionalTypeArguments(parser: Parser): TSTypeParameterInstantiation | null {
  return startsAngle(parser) && !parser.hasNewlineBefore ? parseTypeArguments(parser) : null;
}

function canFollowTypeArguments({ token, hasNewlineBefore }: Parser): boolean {
  switch (token) {
    case Token.OpenParenthesis:
    case Token.Backtick:
      return true;
    case Token.Plus:
    case Token.Minus:
    case Token.LessThan:
    case Token.GreaterThan:
      return false;
    default:
      return hasNewlineBefore || PRECEDENCE[token] !== 0 || !startsExpression(token);
  }
}

/** Null, without a fault, when the first type is not followed by `,` or `>`, as in `i < n;`. */
function parseTypeArgumentsOfExpression(parser: Parser): TSTypeParameterInstantiation | null {
  shortenToken(parser, Token.LessThan);
  const node = take(parser, Type.TSTypeParameterInstantiation);
  node.params = [];
  do node.params.push(parseType(parser));
  while (eat(parser, Token.Comma) && !at(parser, Token.GreaterThan));
  // `a < b >= c` compares.
  if (!at(parser, Token.GreaterThan) || parser.text.charCodeAt(parser.end) === Char.Equals) {
    return null;
  }
  advance(parser);
  return canFollowTypeArguments(parser) ? finish(parser, node) : null;
}

/** After an expression, `<` is a comparison unless what follows reads as type arguments. */
export function guessTypeArguments(parser: Parser): TSTypeParameterInstantiation | null {
  return guess(parser, parseTypeArgumentsOfExpression);
}

export function parseTypeParameters(parser: Parser): TSTypeParameterDeclaration | null {
  if (parser.token !== Token.LessThan || !parser.isTypeScript) return null;
  const node = take(parser, Type.TSTypeParameterDeclaration);
  node.params = [];
  while (continuesList(parser, Token.GreaterThan, node.params.length === 0)) {
    node.params.push(parseTypeParameter(parser));
  }
  if (node.params.length === 0) fail("A list of type parameters cannot be empty.", node.start);
  return finish(parser, node);
}

function isOutModifier(parser: Parser): boolean {
  if (parser.token !== Token.Out) return false;
  const following = peek(parser);
  return isWord(following) && following !== Token.Extends;
}

function parseTypeParameter(parser: Parser): TSTypeParameter {
  const node = begin(parser, Type.TSTypeParameter);
  for (; ; advance(parser)) {
    if (parser.token === Token.Const) node.const = true;
    else if (parser.token === Token.In) node.in = true;
    else if (isOutModifier(parser)) node.out = true;
    else break;
  }
  node.name = parseIdentifier(parser);
  if (eat(parser, Token.Extends)) node.constraint = parseType(parser);
  if (eat(parser, Token.Assign)) node.default = parseType(parser);
  return finish(parser, node);
}
