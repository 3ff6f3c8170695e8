/** The operands that need no operator. */
import { Type, type Expression, type Identifier, type MetaProperty } from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { advance } from "../tokenizer/tokenizer.ts";
import { isName, Token } from "../tokenizer/tokens.ts";
import { parseClass, parseDecorators } from "./classes.ts";
import { parseAssignment, parseExpression } from "./expressions.ts";
import { parseFunctionExpression, startsAsyncFunction } from "./functions.ts";
import { parseJsx } from "./jsx.ts";
import { parseObject } from "./objects.ts";
import {
  at,
  beginAt,
  continuesList,
  descend,
  eat,
  expect,
  expected,
  finish,
  take,
  type Parser,
} from "./parser.ts";
import { parseArguments, parseSpread, parseSubscripts } from "./subscripts.ts";
import {
  parseBoolean,
  parseIdentifier,
  parseNumber,
  parseRegExp,
  parseString,
  parseTemplate,
  parseWord,
} from "./terminals.ts";

export function parsePrimary(parser: Parser): Expression {
  const { token, start } = parser;
  switch (token) {
    case Token.String:
      return parseString(parser);
    case Token.Number:
    case Token.BigInt:
      return parseNumber(parser);
    case Token.This:
      return take(parser, Type.ThisExpression);
    case Token.Null:
      return take(parser, Type.NullLiteral);
    case Token.True:
    case Token.False:
      return parseBoolean(parser);
    case Token.OpenParenthesis:
      return parseParenthesized(parser);
    case Token.OpenBracket:
      return parseArray(parser);
    case Token.OpenBrace:
      return parseObject(parser);
    case Token.Function:
      return parseFunctionExpression(parser);
    case Token.Async:
      return startsAsyncFunction(parser) ? parseFunctionExpression(parser) : parseWord(parser);
    case Token.Class:
    case Token.At:
      return parseClass(parser, beginAt(start, Type.ClassExpression), parseDecorators(parser));
    case Token.New:
      return parseNew(parser);
    case Token.Backtick:
      return parseTemplate(parser, false);
    case Token.Slash:
    case Token.SlashAssign:
      return parseRegExp(parser);
    case Token.Super:
      return parseSuper(parser);
    case Token.Import:
      return parseImportExpression(parser);
    case Token.LessThan:
      if (parser.allowsJsx) return parseJsx(parser);
  }
  return isName(token) ? parseIdentifier(parser) : expected(parser, "an expression");
}

/** Whether the `(` that is the current token opens a JSDoc cast. */
export function followsCastComment(parser: Parser): boolean {
  const { comments, text } = parser;
  if (comments.length === 0 || parser.isTypeScript) return false;
  const comment = comments[comments.length - 1];
  return (
    comment.start >= parser.previousEnd &&
    text.startsWith("/**", comment.start) &&
    /@(?:type|satisfies)\b/.test(text.slice(comment.start, comment.end))
  );
}

/** Call right after the `)`. */
export function markParenthesized(
  parser: Parser,
  expression: Expression,
  start: number,
  isCast: boolean,
): Expression {
  expression.parenthesized = true;
  if (isCast) parser.jsdocCasts.push({ start, end: parser.previousEnd, expression });
  return expression;
}

function parseParenthesized(parser: Parser): Expression {
  const { start } = parser;
  const isCast = followsCastComment(parser);
  advance(parser);
  const expression = parseExpression(parser);
  expect(parser, Token.CloseParenthesis);
  return markParenthesized(parser, expression, start, isCast);
}

function parseArray(parser: Parser): Expression {
  const node = take(parser, Type.ArrayExpression);
  const elements: typeof node.elements = [];
  while (continuesList(parser, Token.CloseBracket, elements.length === 0)) {
    if (parser.token === Token.Comma) elements.push(null);
    else if (parser.token === Token.Ellipsis) elements.push(parseSpread(parser));
    else elements.push(parseAssignment(parser));
  }
  node.elements = elements;
  return finish(parser, node);
}

function parseSuper(parser: Parser): Expression {
  const node = take(parser, Type.Super);
  const { token } = parser;
  const isCalled =
    token === Token.OpenParenthesis || (token === Token.LessThan && parser.isTypeScript);
  if (!isCalled && token !== Token.Dot && token !== Token.OpenBracket) {
    expected(parser, "`(`, `.` or `[` after `super`");
  }
  // It can only become the object or callee of what follows.
  return node as unknown as Expression;
}

function parseMetaProperty(parser: Parser, meta: Identifier, name: string): MetaProperty {
  const node = beginAt(meta.start, Type.MetaProperty);
  if (parser.text.slice(parser.start, parser.end) !== name) expected(parser, `\`${name}\``);
  node.meta = meta;
  node.property = parseWord(parser);
  return finish(parser, node);
}

function parseNew(parser: Parser): Expression {
  const keyword = parseWord(parser);
  if (eat(parser, Token.Dot)) return parseMetaProperty(parser, keyword, "target");

  const node = beginAt(keyword.start, Type.NewExpression);
  const { start } = parser;
  descend(parser);
  const primary = parsePrimary(parser);
  parser.depth--;
  if (primary.type === Type.ImportExpression && !primary.parenthesized) {
    fail("`new` cannot be applied to `import()`.", start);
  }
  const callee = parseSubscripts(parser, primary, start, false);
  if (callee.type === Type.TSInstantiationExpression && !callee.parenthesized) {
    node.callee = callee.expression;
    node.typeArguments = callee.typeArguments;
  } else {
    node.callee = callee;
  }
  node.arguments = parser.token === Token.OpenParenthesis ? parseArguments(parser) : [];
  return finish(parser, node);
}

function parseImportExpression(parser: Parser): Expression {
  const keyword = parseWord(parser);
  const node = beginAt(keyword.start, Type.ImportExpression);
  if (eat(parser, Token.Dot)) {
    if (eat(parser, Token.Source)) node.phase = "source";
    else if (eat(parser, Token.Defer)) node.phase = "defer";
    else {
      parser.sawImportOrExport = true;
      return parseMetaProperty(parser, keyword, "meta");
    }
  }
  expect(parser, Token.OpenParenthesis);
  node.source = parseAssignment(parser);
  node.options = parseImportOptions(parser);
  return finish(parser, node);
}

/** What follows the source in `import(source, options)`, the closing parenthesis included. */
export function parseImportOptions(parser: Parser): Expression | null {
  let options: Expression | null = null;
  if (eat(parser, Token.Comma) && !at(parser, Token.CloseParenthesis)) {
    options = parseAssignment(parser);
    eat(parser, Token.Comma);
  }
  expect(parser, Token.CloseParenthesis);
  return options;
}
