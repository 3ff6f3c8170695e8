import { Type, type Expression, type Statement, type VariableDeclaration } from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { advance } from "../tokenizer/tokenizer.ts";
import { Token } from "../tokenizer/tokens.ts";
import { parseVariables, variableKindAhead } from "./declarations.ts";
import { parseAssignment, parseExpression } from "./expressions.ts";
import { at, beginAt, Context, eat, expect, finish, Limit, take, type Parser } from "./parser.ts";
import { toPattern } from "./patterns.ts";
import { parseCondition, parseSubstatement } from "./statements.ts";

export function parseWhile(parser: Parser): Statement {
  const node = take(parser, Type.WhileStatement);
  node.test = parseCondition(parser);
  node.body = parseSubstatement(parser);
  return finish(parser, node);
}

export function parseDoWhile(parser: Parser): Statement {
  const node = take(parser, Type.DoWhileStatement);
  node.body = parseSubstatement(parser);
  expect(parser, Token.While);
  node.test = parseCondition(parser);
  // The one statement that needs neither a semicolon nor a line break after it.
  eat(parser, Token.Semicolon);
  return finish(parser, node);
}

export function parseFor(parser: Parser): Statement {
  const { start } = parser;
  advance(parser);
  const isAwait = eat(parser, Token.Await);
  if (isAwait && !(parser.context & Context.Function)) parser.sawTopLevelAwait = true;
  expect(parser, Token.OpenParenthesis);

  const firstToken = parser.token;
  const kind = variableKindAhead(parser, true);
  let head: VariableDeclaration | Expression | null = null;
  if (kind !== null) head = parseVariables(parser, kind, Limit.NoIn);
  else if (firstToken !== Token.Semicolon) head = parseExpression(parser, Limit.NoIn);

  if (head !== null && at(parser, Token.Of)) {
    const isAsyncAlone = firstToken === Token.Async && head.type === Type.Identifier && !isAwait;
    if (kind === null && (firstToken === Token.Let || isAsyncAlone)) {
      fail("The target of this `for … of` loop needs parentheses.", head.start);
    }
    const node = parseEnumeration(parser, beginAt(start, Type.ForOfStatement), head);
    node.await = isAwait;
    return node;
  }
  if (isAwait) fail("`for await` needs `of`.", start);
  if (head !== null && at(parser, Token.In)) {
    return parseEnumeration(parser, beginAt(start, Type.ForInStatement), head);
  }

  const node = beginAt(start, Type.ForStatement);
  node.init = head;
  expect(parser, Token.Semicolon);
  if (!at(parser, Token.Semicolon)) node.test = parseExpression(parser);
  expect(parser, Token.Semicolon);
  if (!at(parser, Token.CloseParenthesis)) node.update = parseExpression(parser);
  expect(parser, Token.CloseParenthesis);
  node.body = parseSubstatement(parser);
  return finish(parser, node);
}

type Enumeration = Extract<Statement, { type: Type.ForInStatement | Type.ForOfStatement }>;

/** Reads from `in` or `of` on. */
function parseEnumeration<N extends Enumeration>(
  parser: Parser,
  node: N,
  head: VariableDeclaration | Expression,
): N {
  if (head.type === Type.VariableDeclaration && head.declarations.length > 1) {
    fail("This loop can declare only one variable.", head.declarations[1].start);
  }
  node.left = head.type === Type.VariableDeclaration ? head : toPattern(parser, head);
  advance(parser);
  node.right =
    node.type === Type.ForOfStatement ? parseAssignment(parser) : parseExpression(parser);
  expect(parser, Token.CloseParenthesis);
  node.body = parseSubstatement(parser);
  return finish(parser, node);
}
