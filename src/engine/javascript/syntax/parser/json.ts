/** JSON as people write it: with comments, trailing commas, and JSON5's keys, quotes and numbers. */
import { Type, type Expression, type Property, type Statement } from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { isWord, Token } from "../tokenizer/tokens.ts";
import {
  begin,
  continuesList,
  descend,
  expect,
  expected,
  finish,
  take,
  type Parser,
} from "./parser.ts";
import { parseBoolean, parseNumber, parseString, parseTemplate, parseWord } from "./terminals.ts";

export function parseJsonDocument(parser: Parser): Statement[] {
  if (parser.token === Token.EndOfFile) return [];
  const statement = begin(parser, Type.ExpressionStatement);
  statement.expression = parseValue(parser);
  finish(parser, statement);
  if (parser.start < parser.text.length) expected(parser, "the end of the file");
  return [statement];
}

function isNamedNumber({ token, value }: Parser): boolean {
  return token === Token.Identifier && (value === "Infinity" || value === "NaN");
}

function parseValue(parser: Parser): Expression {
  switch (parser.token) {
    case Token.String:
      return parseString(parser);
    case Token.Number:
      return parseNumber(parser);
    case Token.True:
    case Token.False:
      return parseBoolean(parser);
    case Token.Null:
      return take(parser, Type.NullLiteral);
    case Token.OpenBrace:
      return parseObject(parser);
    case Token.OpenBracket:
      return parseArray(parser);
    case Token.Plus:
    case Token.Minus:
      return parseSigned(parser, parser.token === Token.Plus ? "+" : "-");
    case Token.Backtick: {
      const template = parseTemplate(parser, false);
      if (template.expressions.length > 0) fail("JSON cannot contain `${…}`.", template.start);
      return template;
    }
  }
  const isUndefined = parser.token === Token.Identifier && parser.value === "undefined";
  return isNamedNumber(parser) || isUndefined ? parseWord(parser) : expected(parser, "a value");
}

function parseSigned(parser: Parser, sign: "+" | "-"): Expression {
  const node = take(parser, Type.UnaryExpression);
  if (parser.token !== Token.Number && !isNamedNumber(parser)) expected(parser, "a number");
  node.operator = sign;
  node.argument = parseValue(parser);
  return finish(parser, node);
}

function parseArray(parser: Parser): Expression {
  descend(parser);
  const node = take(parser, Type.ArrayExpression);
  const elements: typeof node.elements = (node.elements = []);
  while (continuesList(parser, Token.CloseBracket, elements.length === 0)) {
    elements.push(parser.token === Token.Comma ? null : parseValue(parser));
  }
  parser.depth--;
  return finish(parser, node);
}

function parseObject(parser: Parser): Expression {
  descend(parser);
  const node = take(parser, Type.ObjectExpression);
  const properties: typeof node.properties = (node.properties = []);
  while (continuesList(parser, Token.CloseBrace, properties.length === 0)) {
    properties.push(parseProperty(parser));
  }
  parser.depth--;
  return finish(parser, node);
}

function parseProperty(parser: Parser): Property {
  const node = begin(parser, Type.Property);
  node.kind = "init";
  if (parser.token === Token.String) node.key = parseString(parser);
  else if (parser.token === Token.Number) node.key = parseNumber(parser);
  else node.key = isWord(parser.token) ? parseWord(parser) : expected(parser, "a key");
  expect(parser, Token.Colon);
  node.value = parseValue(parser);
  return finish(parser, node);
}
