/** Return types and function types. */
import { Type, type TSType, type TSTypeAnnotation } from "../../nodes.ts";
import { advance } from "../../tokenizer/tokenizer.ts";
import { isName, Token } from "../../tokenizer/tokens.ts";
import { parseParameters } from "../functions.ts";
import { lookAhead, peek, peekOnLine } from "../look-ahead.ts";
import { at, begin, eat, expect, finish, take, type Parser } from "../parser.ts";
import { parseBindingTarget } from "../patterns.ts";
import { parseIdentifier } from "../terminals.ts";
import { parseTypeParameters } from "./generics.ts";
import { parseType } from "./types.ts";

function isPredicateSubject(token: Token | -1): boolean {
  return token === Token.This || (token !== -1 && isName(token));
}

/** `x is T`, `asserts x`, `asserts x is T`, or an ordinary type. */
function parseTypeOrPredicate(parser: Parser): TSType {
  const following = isPredicateSubject(parser.token) ? peekOnLine(parser) : -1;
  const isAssertion =
    parser.token === Token.Asserts &&
    isPredicateSubject(following) &&
    (following !== Token.Is || lookAhead(parser, isSubjectNamedIs));
  if (!isAssertion && following !== Token.Is) return parseType(parser);

  const node = begin(parser, Type.TSTypePredicate);
  if (isAssertion) node.asserts = eat(parser, Token.Asserts);
  node.parameterName = at(parser, Token.This)
    ? take(parser, Type.TSThisType)
    : parseIdentifier(parser);
  if (!parser.hasNewlineBefore && eat(parser, Token.Is)) {
    const annotation = begin(parser, Type.TSTypeAnnotation);
    annotation.typeAnnotation = parseType(parser);
    node.typeAnnotation = finish(parser, annotation);
  }
  return finish(parser, node);
}

/** `asserts is is T` and `asserts is;` assert about a parameter called `is`. */
function isSubjectNamedIs(parser: Parser): boolean {
  advance(parser);
  const following = peekOnLine(parser);
  return following === Token.Is || following === -1 || following === Token.Semicolon;
}

/** `opener` is `:` or `=>`. */
export function parseReturnType(parser: Parser, opener: Token): TSTypeAnnotation {
  const node = begin(parser, Type.TSTypeAnnotation);
  expect(parser, opener);
  node.typeAnnotation = parseTypeOrPredicate(parser);
  return finish(parser, node);
}

/** Tells `(a: T) => U` from a type in parentheses by its first parameter. */
function startsParameterList(parser: Parser): boolean {
  advance(parser);
  const { token } = parser;
  if (token === Token.CloseParenthesis || token === Token.Ellipsis) return true;
  if (isName(token) || token === Token.This) advance(parser);
  else if (token === Token.OpenBrace || token === Token.OpenBracket) parseBindingTarget(parser);
  else return false;
  if (eat(parser, Token.CloseParenthesis)) return at(parser, Token.Arrow);
  return (
    at(parser, Token.Colon) ||
    at(parser, Token.Comma) ||
    at(parser, Token.Question) ||
    at(parser, Token.Assign)
  );
}

export function startsFunctionType(parser: Parser): boolean {
  const { token } = parser;
  if (token === Token.OpenParenthesis) return lookAhead(parser, startsParameterList);
  if (token === Token.Abstract) return peek(parser) === Token.New;
  return token === Token.LessThan || token === Token.New;
}

export function parseFunctionType(parser: Parser): TSType {
  const isConstructor = parser.token === Token.New || parser.token === Token.Abstract;
  const node = begin(parser, isConstructor ? Type.TSConstructorType : Type.TSFunctionType);
  if (node.type === Type.TSConstructorType) {
    node.abstract = eat(parser, Token.Abstract);
    advance(parser);
  }
  node.typeParameters = parseTypeParameters(parser);
  node.params = parseParameters(parser, Token.OpenParenthesis, Token.CloseParenthesis);
  node.returnType = parseReturnType(parser, Token.Arrow);
  return finish(parser, node);
}
