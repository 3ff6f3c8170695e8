/**
 * Operators, from the comma down to the unary ones.
 *
 * Where code commonly nests, a function takes its first operand already parsed: in
 * `continueSequence(parser, parseAssignment(parser), …)` it is not on the stack while the operand
 * is read. That is what lets 500 nested callbacks fit.
 */
import { Char } from "../../../text/char.ts";
import {
  Type,
  type AssignmentOperator,
  type BinaryOperator,
  type Expression,
  type LogicalOperator,
  type PrivateIdentifier,
  type UnaryOperator,
} from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { advance, rescanGreaterThan } from "../tokenizer/tokenizer.ts";
import {
  isAssignmentOperator,
  PRECEDENCE,
  startsExpression,
  Token,
  TOKEN_TEXT,
} from "../tokenizer/tokens.ts";
import { significantCharacterAt } from "../tokenizer/trivia.ts";
import { parseArrowBody, parseArrowOrItsLookalike } from "./arrows.ts";
import { peekOnLine } from "./look-ahead.ts";
import { startsKey } from "./objects.ts";
import {
  at,
  beginAt,
  Context,
  descend,
  eat,
  expect,
  expected,
  finish,
  Limit,
  take,
  type Parser,
} from "./parser.ts";
import { toPattern, toSimpleTarget } from "./patterns.ts";
import { parsePrimary } from "./primary.ts";
import { parseSubscripts } from "./subscripts.ts";
import { parsePrivateName } from "./terminals.ts";
import { parseType } from "./typescript/types.ts";

export function parseExpression(parser: Parser, limits = Limit.None): Expression {
  const { start } = parser;
  return continueSequence(parser, parseAssignment(parser, limits), start, limits);
}

export function continueSequence(parser: Parser, first: Expression, start: number, limits: Limit) {
  if (parser.token !== Token.Comma) return first;
  const node = beginAt(start, Type.SequenceExpression);
  node.expressions = [first];
  while (eat(parser, Token.Comma)) node.expressions.push(parseAssignment(parser, limits));
  return finish(parser, node);
}

export function parseAssignment(parser: Parser, limits = Limit.None): Expression {
  descend(parser);
  const { start } = parser;
  let node: Expression | null;
  if (parser.token === Token.Yield && parser.context & Context.Yield) {
    node = parseYield(parser, limits);
  } else {
    node = parseArrowOrItsLookalike(parser, limits);
    if (node !== null && node.type === Type.ArrowFunctionExpression && !node.parenthesized) {
      if (node.body === null) parseArrowBody(parser, node, limits);
    } else {
      if (node === null && mayBePrefix(parser)) node = parseUnary(parser);
      else {
        node = parseSubscripts(parser, node ?? parsePrimary(parser), start, true);
        node = parsePostfix(parser, node, start);
      }
      if (PRECEDENCE[parser.token] !== 0) node = parseBinary(parser, node, start, 0, limits);
      if (parser.token === Token.Question) node = parseConditional(parser, node, start, limits);
      else if (isAssignmentOperator(parser.token))
        node = parseAssigned(parser, node, start, limits);
    }
  }
  parser.depth--;
  return node;
}

function parseAssigned(parser: Parser, left: Expression, start: number, limits: Limit): Expression {
  const node = beginAt(start, Type.AssignmentExpression);
  node.operator = TOKEN_TEXT[parser.token] as AssignmentOperator;
  node.left = parser.token === Token.Assign ? toPattern(parser, left) : toSimpleTarget(left);
  advance(parser);
  node.right = parseAssignment(parser, limits);
  return finish(parser, node);
}

function parseYield(parser: Parser, limits: Limit): Expression {
  const node = take(parser, Type.YieldExpression);
  if (parser.hasNewlineBefore) return node;
  node.delegate = eat(parser, Token.Asterisk);
  if (node.delegate || startsExpression(parser.token)) {
    node.argument = parseAssignment(parser, limits);
  }
  return finish(parser, node);
}

/** The `?` of `(a?: T) => …`, `(a?, b) => …` or `(a?) => …`. */
function marksOptionalParameter(parser: Parser): boolean {
  const code = significantCharacterAt(parser.text, parser.end);
  return (
    code === Char.Colon ||
    code === Char.Comma ||
    code === Char.CloseParenthesis ||
    code === Char.Equals
  );
}

function parseConditional(parser: Parser, test: Expression, start: number, limits: Limit) {
  if (parser.isTypeScript && marksOptionalParameter(parser)) return test;
  const node = beginAt(start, Type.ConditionalExpression);
  advance(parser);
  node.test = test;
  node.consequent = parseAssignment(parser, Limit.BeforeColon);
  expect(parser, Token.Colon);
  node.alternate = parseAssignment(parser, limits);
  return finish(parser, node);
}

/** Takes the operators that bind tighter than `floor`. A chain such as `a + b + c` is a loop. */
function parseBinary(
  parser: Parser,
  left: Expression,
  start: number,
  floor: number,
  limits: Limit,
): Expression {
  for (;;) {
    const token = parser.token === Token.GreaterThan ? rescanGreaterThan(parser) : parser.token;
    const precedence = PRECEDENCE[token];
    if (precedence <= floor || (token === Token.In && limits & Limit.NoIn)) return left;
    if (token === Token.As || token === Token.Satisfies) {
      if (!parser.isTypeScript || parser.hasNewlineBefore) return left;
      left = parseCast(parser, left, start);
      continue;
    }
    if (token === Token.Power) checkBaseOfPower(left);
    advance(parser);

    const rightStart = parser.start;
    let right = parseUnary(parser);
    if (PRECEDENCE[parser.token] !== 0) {
      descend(parser);
      const rightFloor = token === Token.Power ? precedence - 1 : precedence;
      right = parseBinary(parser, right, rightStart, rightFloor, limits);
      parser.depth--;
    }
    left = finish(parser, joinOperands(token, left, right, start));
  }
}

function joinOperands(token: Token, left: Expression, right: Expression, start: number) {
  if (isPrivateName(right) || (isPrivateName(left) && token !== Token.In)) {
    fail("A private name can only stand alone on the left of `in`.", start);
  }
  if (token < Token.Nullish || token > Token.LogicalAnd) {
    const node = beginAt(start, Type.BinaryExpression);
    node.operator = TOKEN_TEXT[token] as BinaryOperator;
    node.left = left;
    node.right = right;
    return node;
  }
  if (mixesNullish(token, left) || mixesNullish(token, right)) {
    fail("`??` cannot be mixed with `||` or `&&` without parentheses.", start);
  }
  const node = beginAt(start, Type.LogicalExpression);
  node.operator = TOKEN_TEXT[token] as LogicalOperator;
  node.left = left;
  node.right = right;
  return node;
}

function isPrivateName(node: Expression | PrivateIdentifier): boolean {
  return node.type === Type.PrivateIdentifier;
}

function mixesNullish(token: Token, operand: Expression): boolean {
  return (
    operand.type === Type.LogicalExpression &&
    !operand.parenthesized &&
    (operand.operator === "??") !== (token === Token.Nullish)
  );
}

function checkBaseOfPower(base: Expression): void {
  const isUnary = base.type === Type.UnaryExpression || base.type === Type.AwaitExpression;
  if (isUnary && !base.parenthesized) {
    fail("A unary expression needs parentheses on the left of `**`.", base.start);
  }
}

function parseCast(parser: Parser, expression: Expression, start: number): Expression {
  const type = parser.token === Token.As ? Type.TSAsExpression : Type.TSSatisfiesExpression;
  const node = beginAt(start, type);
  advance(parser);
  node.expression = expression;
  node.typeAnnotation = parseType(parser);
  return finish(parser, node);
}

/** Outside async code, TypeScript still reads `await x` as an operator, and objects later. */
export function isAwaitOperator(parser: Parser): boolean {
  if (parser.context & Context.Await) return true;
  const following = parser.isTypeScript ? peekOnLine(parser) : -1;
  return (
    following !== -1 &&
    startsKey(following) &&
    following !== Token.OpenBracket &&
    PRECEDENCE[following] === 0
  );
}

function parseOperand(parser: Parser): Expression {
  if (parser.token === Token.PrivateName) expected(parser, "an expression");
  descend(parser);
  const operand = parseUnary(parser);
  parser.depth--;
  return operand;
}

/** False only where `parseUnary` would find no operator. */
function mayBePrefix({ token, allowsJsx }: Parser): boolean {
  if (token === Token.LessThan) return !allowsJsx;
  return token !== Token.Function && token !== Token.OpenBrace && token !== Token.OpenBracket;
}

function parseUnary(parser: Parser): Expression {
  const { token, start } = parser;
  switch (token) {
    case Token.Exclamation:
    case Token.Tilde:
    case Token.Plus:
    case Token.Minus:
    case Token.Typeof:
    case Token.Void:
    case Token.Delete: {
      const node = take(parser, Type.UnaryExpression);
      node.operator = TOKEN_TEXT[token] as UnaryOperator;
      node.argument = parseOperand(parser);
      return finish(parser, node);
    }
    case Token.Increment:
    case Token.Decrement: {
      const node = take(parser, Type.UpdateExpression);
      node.operator = token === Token.Increment ? "++" : "--";
      node.prefix = true;
      node.argument = toSimpleTarget(parseOperand(parser));
      return finish(parser, node);
    }
    case Token.Await: {
      if (!isAwaitOperator(parser)) break;
      if (!(parser.context & Context.Function)) parser.sawTopLevelAwait = true;
      const node = take(parser, Type.AwaitExpression);
      node.argument = parseOperand(parser);
      return finish(parser, node);
    }
    case Token.LessThan: {
      if (parser.allowsJsx) break;
      const node = take(parser, Type.TSTypeAssertion);
      node.typeAnnotation = parseType(parser);
      expect(parser, Token.GreaterThan);
      node.expression = parseOperand(parser);
      return finish(parser, node);
    }
    case Token.PrivateName: {
      const name = parsePrivateName(parser);
      if (!at(parser, Token.In)) expected(parser, "`in` after a private name");
      // `joinOperands` sees that it ends up on the left of that `in`.
      return name as unknown as Expression;
    }
  }
  return parsePostfix(parser, parseSubscripts(parser, parsePrimary(parser), start, true), start);
}

function parsePostfix(parser: Parser, operand: Expression, start: number): Expression {
  const { token } = parser;
  if ((token !== Token.Increment && token !== Token.Decrement) || parser.hasNewlineBefore) {
    return operand;
  }
  const node = beginAt(start, Type.UpdateExpression);
  node.operator = token === Token.Increment ? "++" : "--";
  node.argument = toSimpleTarget(operand);
  advance(parser);
  return finish(parser, node);
}
