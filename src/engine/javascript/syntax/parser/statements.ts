import {
  Type,
  type BlockStatement,
  type CatchClause,
  type Expression,
  type IfStatement,
  type Statement,
  type SwitchCase,
} from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { isName, startsExpression, Token } from "../tokenizer/tokens.ts";
import { parseDeclaration } from "./declarations.ts";
import { continueSequence, parseAssignment, parseExpression } from "./expressions.ts";
import { peek } from "./look-ahead.ts";
import { parseDoWhile, parseFor, parseWhile } from "./loops.ts";
import { parseExport, parseImport } from "./modules.ts";
import {
  at,
  begin,
  beginAt,
  canEndStatement,
  descend,
  eat,
  endStatement,
  expect,
  expected,
  finish,
  Limit,
  take,
  type Parser,
} from "./parser.ts";
import { parseAnnotationOf, parseBindingTarget } from "./patterns.ts";
import { parseIdentifier } from "./terminals.ts";

/** Reads statements up to and including `close`. */
export function parseStatementList(parser: Parser, close: Token, hasPrologue: boolean) {
  const statements: Statement[] = [];
  while (!eat(parser, close)) {
    if (parser.token === Token.EndOfFile) expected(parser, "`}`");
    const statement = parseStatement(parser, true);
    if (hasPrologue) hasPrologue = markDirective(statement);
    statements.push(statement);
  }
  return statements;
}

function markDirective(statement: Statement): boolean {
  if (statement.type !== Type.ExpressionStatement) return false;
  const { expression } = statement;
  if (expression.type !== Type.StringLiteral || expression.parenthesized) return false;
  statement.directive = expression.raw!.slice(1, -1);
  return true;
}

/** The body of an `if`, a loop, a label or `with`. */
export function parseSubstatement(parser: Parser): Statement {
  const statement = parseStatement(parser, false);
  const isLexical =
    statement.type === Type.ClassDeclaration ||
    (statement.type === Type.VariableDeclaration && statement.kind !== "var");
  if (isLexical) fail("This declaration needs braces around it.", statement.start);
  return statement;
}

function parseStatement(parser: Parser, isInList: boolean): Statement {
  descend(parser);
  const { start, token } = parser;
  let statement = parseKeywordStatement(parser) ?? parseDeclaration(parser, isInList);
  if (statement === null) {
    if (!startsExpression(token)) expected(parser, "a statement");
    statement = finishExpressionOrLabel(parser, parseAssignment(parser), start, token);
  }
  parser.depth--;
  return statement;
}

function parseKeywordStatement(parser: Parser): Statement | null {
  switch (parser.token) {
    case Token.OpenBrace:
      return parseBlock(parser);
    case Token.Semicolon:
      return take(parser, Type.EmptyStatement);
    case Token.If:
      return parseIf(parser);
    case Token.Return:
      return parseReturn(parser);
    case Token.For:
      return parseFor(parser);
    case Token.While:
      return parseWhile(parser);
    case Token.Do:
      return parseDoWhile(parser);
    case Token.Break:
      return parseJump(parser, Type.BreakStatement);
    case Token.Continue:
      return parseJump(parser, Type.ContinueStatement);
    case Token.Throw:
      return parseThrow(parser);
    case Token.Switch:
      return parseSwitch(parser);
    case Token.Try:
      return parseTry(parser);
    case Token.With:
      return parseWith(parser);
    case Token.Debugger:
      return endStatement(parser, take(parser, Type.DebuggerStatement));
    case Token.Export:
      return parseExport(parser, parser.start, null);
    case Token.Import: {
      const following = peek(parser);
      const isExpression = following === Token.OpenParenthesis || following === Token.Dot;
      return isExpression ? null : parseImport(parser);
    }
    default:
      return null;
  }
}

function finishExpressionOrLabel(
  parser: Parser,
  first: Expression,
  start: number,
  token: Token,
): Statement {
  const expression = continueSequence(parser, first, start, Limit.None);
  if (expression.type === Type.Identifier && isName(token)) {
    if (eat(parser, Token.Colon)) {
      const node = beginAt(start, Type.LabeledStatement);
      node.label = expression;
      node.body = parseSubstatement(parser);
      return finish(parser, node);
    }
    if (token === Token.Await && !canEndStatement(parser)) {
      fail("`await` needs an async function, or the top level of a module.", start);
    }
  }
  const node = beginAt(start, Type.ExpressionStatement);
  node.expression = expression;
  return endStatement(parser, node);
}

function parseBlock(parser: Parser): BlockStatement {
  const node = begin(parser, Type.BlockStatement);
  expect(parser, Token.OpenBrace);
  node.body = parseStatementList(parser, Token.CloseBrace, false);
  return finish(parser, node);
}

/** The `(expression)` after `if`, `while`, `switch` or `with`. */
export function parseCondition(parser: Parser): Expression {
  expect(parser, Token.OpenParenthesis);
  const expression = parseExpression(parser);
  expect(parser, Token.CloseParenthesis);
  return expression;
}

/** A chain of `else if` is a loop. */
function parseIf(parser: Parser): Statement {
  const first = take(parser, Type.IfStatement);
  let last: IfStatement = first;
  for (;;) {
    last.test = parseCondition(parser);
    last.consequent = parseSubstatement(parser);
    if (!eat(parser, Token.Else)) break;
    if (parser.token !== Token.If) {
      last.alternate = parseSubstatement(parser);
      break;
    }
    last = last.alternate = take(parser, Type.IfStatement);
  }
  for (let link = first; link !== last; link = link.alternate as IfStatement) finish(parser, link);
  finish(parser, last);
  return first;
}

function parseReturn(parser: Parser): Statement {
  const node = take(parser, Type.ReturnStatement);
  if (!canEndStatement(parser)) {
    const { start } = parser;
    node.argument = continueSequence(parser, parseAssignment(parser), start, Limit.None);
  }
  return endStatement(parser, node);
}

function parseJump(parser: Parser, type: Type.BreakStatement | Type.ContinueStatement): Statement {
  const node = take(parser, type);
  if (!canEndStatement(parser)) node.label = parseIdentifier(parser);
  return endStatement(parser, node);
}

function parseThrow(parser: Parser): Statement {
  const node = take(parser, Type.ThrowStatement);
  if (parser.hasNewlineBefore) fail("A line break cannot follow `throw`.", node.end);
  node.argument = parseExpression(parser);
  return endStatement(parser, node);
}

function parseWith(parser: Parser): Statement {
  const node = take(parser, Type.WithStatement);
  node.object = parseCondition(parser);
  node.body = parseSubstatement(parser);
  return finish(parser, node);
}

function parseSwitch(parser: Parser): Statement {
  const node = take(parser, Type.SwitchStatement);
  node.discriminant = parseCondition(parser);
  node.cases = [];
  expect(parser, Token.OpenBrace);
  let hasDefault = false;
  while (!eat(parser, Token.CloseBrace)) {
    if (parser.token === Token.Default) {
      if (hasDefault) fail("A switch can have only one `default`.", parser.start);
      hasDefault = true;
    }
    node.cases.push(parseCase(parser));
  }
  return finish(parser, node);
}

function parseCase(parser: Parser): SwitchCase {
  const node = begin(parser, Type.SwitchCase);
  if (eat(parser, Token.Case)) node.test = parseExpression(parser);
  else if (!eat(parser, Token.Default)) expected(parser, "`case`, `default` or `}`");
  expect(parser, Token.Colon);
  node.consequent = [];
  while (!at(parser, Token.Case) && !at(parser, Token.Default) && !at(parser, Token.CloseBrace)) {
    node.consequent.push(parseStatement(parser, true));
  }
  return finish(parser, node);
}

function parseTry(parser: Parser): Statement {
  const node = take(parser, Type.TryStatement);
  node.block = parseBlock(parser);
  if (parser.token === Token.Catch) node.handler = parseCatch(parser);
  if (eat(parser, Token.Finally)) node.finalizer = parseBlock(parser);
  else if (node.handler === null) expected(parser, "`catch` or `finally`");
  return finish(parser, node);
}

function parseCatch(parser: Parser): CatchClause {
  const node = take(parser, Type.CatchClause);
  if (eat(parser, Token.OpenParenthesis)) {
    node.param = parseAnnotationOf(parser, parseBindingTarget(parser));
    expect(parser, Token.CloseParenthesis);
  }
  node.body = parseBlock(parser);
  return finish(parser, node);
}
