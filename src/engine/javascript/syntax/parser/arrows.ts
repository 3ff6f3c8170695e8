/**
 * An arrow's parameters look like an expression until the `=>`. They are read once, as
 * expressions, and turned into patterns afterwards, so nested arrows take linear time.
 */
import {
  Type,
  type Argument,
  type ArrowFunctionExpression,
  type Expression,
  type Identifier,
  type Pattern,
  type TSTypeAnnotation,
} from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { advance } from "../tokenizer/tokenizer.ts";
import { isName, Token } from "../tokenizer/tokens.ts";
import { isAwaitOperator, parseAssignment } from "./expressions.ts";
import { functionContext, parseFunctionBody, parseSignature } from "./functions.ts";
import { guess, lookAhead, peek, peekOnLine } from "./look-ahead.ts";
import { at, beginAt, check, continuesList, expect, finish, Limit, type Parser } from "./parser.ts";
import { parseDefault, parseParameterSuffix, parseRest, toParameter } from "./patterns.ts";
import { followsCastComment, markParenthesized } from "./primary.ts";
import { parseSpread } from "./subscripts.ts";
import { parseIdentifier } from "./terminals.ts";
import { parseReturnType } from "./typescript/signatures.ts";

/** The content of parentheses that may yet be parameters. */
interface Cover {
  items: (Argument | Pattern)[];
  /** Where the last item ends, with its own parentheses. */
  end: number;
  hasTrailingComma: boolean;
  /** An item has a type, or is otherwise no expression. */
  mustBeParameters: boolean;
}

/**
 * At the start of an assignment expression, reads an arrow function's head, or the name,
 * parenthesized expression or `async(…)` call that began like one. Null, with nothing read, for
 * anything else. A head's `body` is still null: the caller reads it, which keeps the stack shallow.
 */
export function parseArrowOrItsLookalike(parser: Parser, limits: Limit): Expression | null {
  const { token, start } = parser;
  if (token === Token.OpenParenthesis) return parseFromParenthesis(parser, limits);
  if (token === Token.Async) return parseFromAsync(parser, limits);
  if (token === Token.LessThan) return parseGenericHead(parser, start, false);
  if (!isName(token) || (token === Token.Await && isAwaitOperator(parser))) return null;
  const name = parseIdentifier(parser);
  return parser.token === Token.Arrow ? headWithName(name, start, false) : name;
}

function beginArrow(start: number, isAsync: boolean): ArrowFunctionExpression {
  const node = beginAt(start, Type.ArrowFunctionExpression);
  if (isAsync) node.async = true;
  return node;
}

function headWithName(name: Identifier, start: number, isAsync: boolean) {
  const node = beginArrow(start, isAsync);
  node.params = [name];
  return node;
}

export function parseArrowBody(parser: Parser, node: ArrowFunctionExpression, limits: Limit) {
  check(parser, Token.Arrow);
  if (parser.hasNewlineBefore) fail("A line break cannot come before `=>`.", parser.start);
  advance(parser);
  const outer = parser.context;
  parser.context = functionContext(node.async, false);
  node.body = at(parser, Token.OpenBrace)
    ? parseFunctionBody(parser)
    : parseAssignment(parser, limits);
  parser.context = outer;
  return finish(parser, node);
}

function parseCover(parser: Parser, isCall: boolean): Cover {
  const cover: Cover = { items: [], end: 0, hasTrailingComma: false, mustBeParameters: false };
  const { items } = cover;
  while (continuesList(parser, Token.CloseParenthesis, items.length === 0)) {
    let item: Argument | Pattern;
    if (parser.token !== Token.Ellipsis) item = parseAssignment(parser);
    else item = isCall ? parseSpread(parser) : parseRest(parser);

    if (parser.isTypeScript && (at(parser, Token.Colon) || at(parser, Token.Question))) {
      cover.mustBeParameters = true;
      item = parseDefault(parser, parseParameterSuffix(parser, toParameter(parser, item)));
    }
    if (item.type === Type.RestElement) cover.mustBeParameters = true;
    items.push(item);
    cover.end = parser.previousEnd;
    cover.hasTrailingComma = at(parser, Token.Comma);
  }
  return cover;
}

function parseReturnTypeBeforeArrow(parser: Parser): TSTypeAnnotation | null {
  const type = parseReturnType(parser, Token.Colon);
  return parser.token === Token.Arrow ? type : null;
}

/** Reads the rest of the arrow function's head if `cover` turns out to be its parameters. */
function parseAfterCover(
  parser: Parser,
  cover: Cover,
  start: number,
  isAsync: boolean,
  limits: Limit,
): ArrowFunctionExpression | null {
  const hasColon = parser.isTypeScript && parser.token === Token.Colon;
  if (!hasColon && !cover.mustBeParameters && parser.token !== Token.Arrow) return null;

  const node = beginArrow(start, isAsync);
  if (!hasColon || cover.mustBeParameters) {
    if (hasColon) node.returnType = parseReturnType(parser, Token.Colon);
  } else if (!cover.items.every(looksLikeParameter)) {
    return null;
  } else if (limits & Limit.BeforeColon) {
    // `a ? (b) : c => d` has no return type, but `a ? (b) : c => d : e` has.
    const arrow = guess(parser, () => {
      node.returnType = parseReturnTypeBeforeArrow(parser);
      if (node.returnType === null) return null;
      parseArrowBody(parser, node, limits);
      return at(parser, Token.Colon) ? node : null;
    });
    if (arrow === null) return null;
  } else {
    node.returnType = guess(parser, parseReturnTypeBeforeArrow);
    if (node.returnType === null) return null;
  }
  node.params = cover.items.map((item) => toParameter(parser, item));
  return node;
}

function looksLikeParameter({ type, parenthesized }: Argument | Pattern): boolean {
  return (
    !parenthesized &&
    (type === Type.Identifier ||
      type === Type.ObjectExpression ||
      type === Type.ArrayExpression ||
      type === Type.AssignmentExpression ||
      type === Type.SpreadElement)
  );
}

function parseFromParenthesis(parser: Parser, limits: Limit): Expression {
  const { start } = parser;
  const isCast = followsCastComment(parser);
  advance(parser);
  const innerStart = parser.start;
  const cover = parseCover(parser, false);
  if (cover.items.length === 0 || cover.hasTrailingComma) cover.mustBeParameters = true;
  const arrow = parseAfterCover(parser, cover, start, false, limits);
  if (arrow !== null) return arrow;

  const expressions = cover.items as Expression[];
  if (expressions.length === 1) return markParenthesized(parser, expressions[0], start, isCast);
  const sequence = beginAt(innerStart, Type.SequenceExpression);
  sequence.expressions = expressions;
  sequence.end = cover.end;
  return markParenthesized(parser, sequence, start, isCast);
}

function isNameBeforeArrow(parser: Parser): boolean {
  advance(parser);
  return peek(parser) === Token.Arrow;
}

function parseFromAsync(parser: Parser, limits: Limit): Expression | null {
  const { start } = parser;
  const following = peekOnLine(parser);
  if (following === Token.Function) return null;
  // Not an arrow: `for (async of list)`, `async as T`.
  const hasName = following !== -1 && isName(following) && lookAhead(parser, isNameBeforeArrow);
  const name = parseIdentifier(parser);
  if (hasName) return headWithName(parseIdentifier(parser), start, true);
  if (parser.token === Token.Arrow) return headWithName(name, start, false);
  if (following === Token.LessThan) return parseGenericHead(parser, start, true) ?? name;
  if (following !== Token.OpenParenthesis) return name;

  expect(parser, Token.OpenParenthesis);
  const cover = parseCover(parser, true);
  const arrow = parseAfterCover(parser, cover, start, true, limits);
  if (arrow !== null) return arrow;
  const call = beginAt(start, Type.CallExpression);
  call.callee = name;
  call.arguments = cover.items as Argument[];
  return finish(parser, call);
}

/** Beside JSX, only `<T,>`, `<T = U>` and `<T extends U>` open type parameters. */
function startsTypeParametersBesideJsx(parser: Parser): boolean {
  advance(parser);
  if (parser.token === Token.Const) advance(parser);
  if (!isName(parser.token)) return false;
  advance(parser);
  if (at(parser, Token.Comma) || at(parser, Token.Assign)) return true;
  if (!at(parser, Token.Extends)) return false;
  const following = peek(parser);
  return following !== Token.Assign && following !== Token.GreaterThan && following !== Token.Slash;
}

function parseGenericHead(parser: Parser, start: number, isAsync: boolean) {
  if (!parser.isTypeScript) return null;
  const isCertain = parser.allowsJsx && !isAsync;
  if (isCertain && !lookAhead(parser, startsTypeParametersBesideJsx)) return null;

  const node = beginArrow(start, isAsync);
  const parseHead = () => {
    parseSignature(parser, node);
    return isCertain || parser.token === Token.Arrow ? node : null;
  };
  // `async<T>(x)` would be guessed at again, as a call, so it must not count as a failed guess.
  if (isAsync && !lookAhead(parser, () => parseHead() !== null)) return null;
  return isCertain || isAsync ? parseHead() : guess(parser, parseHead);
}
