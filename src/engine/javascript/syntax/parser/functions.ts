import {
  retype,
  Type,
  type BlockStatement,
  type FunctionDeclaration,
  type FunctionExpression,
  type Parameter,
  type Pattern,
  type TSDeclareFunction,
  type TSEmptyBodyFunctionExpression,
  type TSTypeAnnotation,
  type TSTypeParameterDeclaration,
} from "../nodes.ts";
import { isWord, Token } from "../tokenizer/tokens.ts";
import { parseDecorators } from "./classes.ts";
import { peekOnLine } from "./look-ahead.ts";
import {
  begin,
  beginAt,
  Context,
  continuesList,
  eat,
  endStatement,
  expect,
  finish,
  type Parser,
} from "./parser.ts";
import { parseBindingTarget, parseDefault, parseParameterSuffix, parseRest } from "./patterns.ts";
import { parseStatementList } from "./statements.ts";
import { parseIdentifier, parseWord } from "./terminals.ts";
import { parseTypeParameters } from "./typescript/generics.ts";
import { parseParameterModifiers } from "./typescript/modifiers.ts";
import { parseReturnType } from "./typescript/signatures.ts";

export interface Signature {
  typeParameters: TSTypeParameterDeclaration | null;
  params: Parameter[];
  returnType: TSTypeAnnotation | null;
}

export function functionContext(isAsync: boolean, isGenerator: boolean): Context {
  return Context.Function | (isAsync ? Context.Await : 0) | (isGenerator ? Context.Yield : 0);
}

export function startsAsyncFunction(parser: Parser): boolean {
  return parser.token === Token.Async && peekOnLine(parser) === Token.Function;
}

export function parseFunctionBody(parser: Parser): BlockStatement {
  const node = begin(parser, Type.BlockStatement);
  expect(parser, Token.OpenBrace);
  node.body = parseStatementList(parser, Token.CloseBrace, true);
  return finish(parser, node);
}

function parseParameterPattern(parser: Parser): Pattern {
  let target;
  if (parser.token === Token.Ellipsis) target = parseRest(parser);
  else if (parser.token === Token.This && parser.isTypeScript) target = parseWord(parser);
  else target = parseBindingTarget(parser);
  return parseDefault(parser, parseParameterSuffix(parser, target));
}

function parseParameter(parser: Parser): Parameter {
  const { start } = parser;
  const decorators = parseDecorators(parser);
  const property = parser.isTypeScript ? parseParameterModifiers(parser) : null;
  const pattern = parseParameterPattern(parser);
  if (property !== null) finish(parser, property).parameter = pattern;
  const parameter = property ?? pattern;
  if (decorators !== null) {
    // Every kind of node that a parameter can be has decorators.
    (parameter as Extract<Parameter, { decorators: unknown }>).decorators = decorators;
    parameter.start = start;
  }
  return parameter;
}

export function parseParameters(parser: Parser, open: Token, close: Token): Parameter[] {
  const parameters: Parameter[] = [];
  expect(parser, open);
  while (continuesList(parser, close, parameters.length === 0)) {
    parameters.push(parseParameter(parser));
  }
  return parameters;
}

/** `<T>(parameters): Type` */
export function parseSignature(parser: Parser, node: Signature): void {
  node.typeParameters = parseTypeParameters(parser);
  node.params = parseParameters(parser, Token.OpenParenthesis, Token.CloseParenthesis);
  if (parser.isTypeScript && parser.token === Token.Colon) {
    node.returnType = parseReturnType(parser, Token.Colon);
  }
}

/** Returns false for TypeScript's signature without a body. */
function parseSignatureAndBody(
  parser: Parser,
  node: FunctionDeclaration | FunctionExpression,
  mayLackBody: boolean,
): boolean {
  const outer = parser.context;
  parser.context = functionContext(node.async, node.generator);
  parseSignature(parser, node);
  const hasBody = !mayLackBody || parser.token === Token.OpenBrace;
  if (hasBody) node.body = parseFunctionBody(parser);
  parser.context = outer;
  finish(parser, node);
  return hasBody;
}

function parseHead(
  parser: Parser,
  node: FunctionDeclaration | FunctionExpression,
  needsName: boolean,
): void {
  if (eat(parser, Token.Async)) node.async = true;
  expect(parser, Token.Function);
  if (eat(parser, Token.Asterisk)) node.generator = true;
  if (needsName || isWord(parser.token)) node.id = parseIdentifier(parser);
}

export function parseFunctionExpression(parser: Parser): FunctionExpression {
  const node = begin(parser, Type.FunctionExpression);
  parseHead(parser, node, false);
  parseSignatureAndBody(parser, node, false);
  return node;
}

export function parseFunctionDeclaration(
  parser: Parser,
  needsName: boolean,
): FunctionDeclaration | TSDeclareFunction {
  const node = begin(parser, Type.FunctionDeclaration);
  parseHead(parser, node, needsName);
  if (parseSignatureAndBody(parser, node, parser.isTypeScript)) return node;
  return endStatement(parser, retype(node, Type.TSDeclareFunction));
}

/** What follows a method's key. */
export function parseMethod(
  parser: Parser,
  isAsync: boolean,
  isGenerator: boolean,
): FunctionExpression | TSEmptyBodyFunctionExpression {
  const node = beginAt(parser.start, Type.FunctionExpression);
  if (isAsync) node.async = true;
  if (isGenerator) node.generator = true;
  if (parseSignatureAndBody(parser, node, parser.isTypeScript)) return node;
  return retype(node, Type.TSEmptyBodyFunctionExpression);
}
