/** The operators of the type language, from conditional types down to `T[K]`. */
import { Type, type TSType, type TSTypeAnnotation } from "../../nodes.ts";
import { advance } from "../../tokenizer/tokenizer.ts";
import { isName, Token } from "../../tokenizer/tokens.ts";
import { guess, peek } from "../look-ahead.ts";
import {
  at,
  begin,
  beginAt,
  Context,
  descend,
  eat,
  expect,
  finish,
  take,
  type Parser,
} from "../parser.ts";
import { parseIdentifier } from "../terminals.ts";
import { parsePrimaryType } from "./primary-types.ts";
import { parseFunctionType, startsFunctionType } from "./signatures.ts";

/** `: Type` */
export function parseTypeAnnotation(parser: Parser): TSTypeAnnotation {
  const node = take(parser, Type.TSTypeAnnotation);
  node.typeAnnotation = parseType(parser);
  return finish(parser, node);
}

function parseTypeWith(parser: Parser, context: Context): TSType {
  const outer = parser.context;
  parser.context = context;
  const type = parseTypeInContext(parser);
  parser.context = outer;
  return type;
}

export function parseType(parser: Parser): TSType {
  return parseTypeWith(parser, parser.context & ~Context.NoConditionalType);
}

function parseConstraint(parser: Parser): TSType {
  expect(parser, Token.Extends);
  return parseTypeWith(parser, parser.context | Context.NoConditionalType);
}

function parseTypeInContext(parser: Parser): TSType {
  descend(parser);
  const { start } = parser;
  let type = startsFunctionType(parser) ? parseFunctionType(parser) : parseList(parser, Token.Bar);
  const isConditional =
    parser.token === Token.Extends &&
    !parser.hasNewlineBefore &&
    !(parser.context & Context.NoConditionalType);
  if (isConditional) {
    const node = beginAt(start, Type.TSConditionalType);
    node.checkType = type;
    node.extendsType = parseConstraint(parser);
    expect(parser, Token.Question);
    node.trueType = parseTypeInContext(parser);
    expect(parser, Token.Colon);
    node.falseType = parseTypeInContext(parser);
    type = finish(parser, node);
  }
  parser.depth--;
  return type;
}

function parseListItem(parser: Parser, separator: Token): TSType {
  return separator === Token.Bar ? parseList(parser, Token.Ampersand) : parseOperator(parser);
}

/** A union or, with `&` as the separator, an intersection. */
function parseList(parser: Parser, separator: Token): TSType {
  const { start } = parser;
  eat(parser, separator);
  const first = parseListItem(parser, separator);
  if (parser.token !== separator) return first;
  const node = beginAt(start, separator === Token.Bar ? Type.TSUnionType : Type.TSIntersectionType);
  node.types = [first];
  while (eat(parser, separator)) node.types.push(parseListItem(parser, separator));
  return finish(parser, node);
}

function parseOperator(parser: Parser): TSType {
  const { token } = parser;
  if (token === Token.Infer && isName(peek(parser))) return parseInfer(parser);
  if (token !== Token.Keyof && token !== Token.Readonly && token !== Token.Unique) {
    return parseIndexed(parser);
  }
  const operator = parser.value as "keyof" | "readonly" | "unique";
  const node = take(parser, Type.TSTypeOperator);
  node.operator = operator;
  descend(parser);
  node.typeAnnotation = parseOperator(parser);
  parser.depth--;
  return finish(parser, node);
}

/** In `infer T extends U ? X : Y` the `extends` starts a conditional type, where one may stand. */
function parseInferConstraint(parser: Parser): TSType | null {
  const constraint = parseConstraint(parser);
  const isCondition = at(parser, Token.Question) && !(parser.context & Context.NoConditionalType);
  return isCondition ? null : constraint;
}

function parseInfer(parser: Parser): TSType {
  const node = take(parser, Type.TSInferType);
  const parameter = begin(parser, Type.TSTypeParameter);
  parameter.name = parseIdentifier(parser);
  if (parser.token === Token.Extends) parameter.constraint = guess(parser, parseInferConstraint);
  node.typeParameter = finish(parser, parameter);
  return finish(parser, node);
}

function parseIndexed(parser: Parser): TSType {
  const { start } = parser;
  let type = parsePrimaryType(parser);
  while (parser.token === Token.OpenBracket && !parser.hasNewlineBefore) {
    advance(parser);
    if (eat(parser, Token.CloseBracket)) {
      const array = beginAt(start, Type.TSArrayType);
      array.elementType = type;
      type = finish(parser, array);
    } else {
      const access = beginAt(start, Type.TSIndexedAccessType);
      access.objectType = type;
      access.indexType = parseType(parser);
      expect(parser, Token.CloseBracket);
      type = finish(parser, access);
    }
  }
  return type;
}
