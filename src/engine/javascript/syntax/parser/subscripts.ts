/** What follows an operand: `.name`, `[key]`, `(arguments)`, a template, `!` and `<Types>`. */
import {
  Type,
  type Argument,
  type ChainExpression,
  type Expression,
  type SpreadElement,
  type TSTypeParameterInstantiation,
} from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { advance } from "../tokenizer/tokenizer.ts";
import { Token } from "../tokenizer/tokens.ts";
import { parseAssignment, parseExpression } from "./expressions.ts";
import { at, beginAt, continuesList, expect, finish, take, type Parser } from "./parser.ts";
import { parseMemberName, parseTemplate } from "./terminals.ts";
import { guessTypeArguments, parseTypeArguments, startsAngle } from "./typescript/generics.ts";

export function parseSpread(parser: Parser): SpreadElement {
  const node = take(parser, Type.SpreadElement);
  node.argument = parseAssignment(parser);
  return finish(parser, node);
}

export function parseArguments(parser: Parser): Argument[] {
  const list: Argument[] = [];
  expect(parser, Token.OpenParenthesis);
  while (continuesList(parser, Token.CloseParenthesis, list.length === 0)) {
    list.push(parser.token === Token.Ellipsis ? parseSpread(parser) : parseAssignment(parser));
  }
  return list;
}

export function parseNamedMember(parser: Parser, object: Expression, start: number) {
  const node = beginAt(start, Type.MemberExpression);
  node.object = object;
  node.property = parseMemberName(parser);
  return finish(parser, node);
}

function parseComputedMember(parser: Parser, object: Expression, start: number) {
  const node = beginAt(start, Type.MemberExpression);
  advance(parser);
  node.object = object;
  node.computed = true;
  node.property = parseExpression(parser);
  expect(parser, Token.CloseBracket);
  return finish(parser, node);
}

export function parseCall(
  parser: Parser,
  callee: Expression,
  start: number,
  typeArguments: TSTypeParameterInstantiation | null,
) {
  return finishCall(parser, callee, start, typeArguments, parseArguments(parser));
}

function finishCall(
  parser: Parser,
  callee: Expression,
  start: number,
  typeArguments: TSTypeParameterInstantiation | null,
  list: Argument[],
) {
  const node = beginAt(start, Type.CallExpression);
  node.callee = callee;
  node.typeArguments = typeArguments;
  node.arguments = list;
  return finish(parser, node);
}

function parseOptionalLink(parser: Parser, object: Expression, start: number): Expression {
  advance(parser);
  const hasTypeArguments = parser.isTypeScript && startsAngle(parser);
  let link;
  if (hasTypeArguments || parser.token === Token.OpenParenthesis) {
    link = parseCall(parser, object, start, hasTypeArguments ? parseTypeArguments(parser) : null);
  } else if (parser.token === Token.OpenBracket) {
    link = parseComputedMember(parser, object, start);
  } else {
    link = parseNamedMember(parser, object, start);
  }
  link.optional = true;
  return link;
}

function parseTagged(
  parser: Parser,
  tag: Expression,
  start: number,
  typeArguments: TSTypeParameterInstantiation | null,
): Expression {
  const node = beginAt(start, Type.TaggedTemplateExpression);
  node.tag = tag;
  node.typeArguments = typeArguments;
  node.quasi = parseTemplate(parser, true);
  return finish(parser, node);
}

function closeChain(expression: Expression, start: number): Expression {
  const chain = beginAt(start, Type.ChainExpression);
  chain.expression = expression as ChainExpression["expression"];
  chain.end = expression.end;
  return chain;
}

/** Without `allowsCalls`, stops before an argument list: it belongs to a `new`. */
export function parseSubscripts(
  parser: Parser,
  node: Expression,
  start: number,
  allowsCalls: boolean,
): Expression {
  let isInChain = false;
  let typeArguments: TSTypeParameterInstantiation | null = null;
  for (;;) {
    const { token } = parser;
    if (token === Token.Dot) {
      advance(parser);
      node = parseNamedMember(parser, node, start);
    } else if (token === Token.OpenParenthesis && allowsCalls) {
      node = finishCall(parser, node, start, typeArguments, parseArguments(parser));
      typeArguments = null;
    } else if (token === Token.OpenBracket) {
      node = parseComputedMember(parser, node, start);
    } else if (token === Token.QuestionDot) {
      if (!allowsCalls) fail("`new` cannot be applied to an optional chain.", parser.start);
      isInChain = true;
      node = parseOptionalLink(parser, node, start);
    } else if (token === Token.Backtick) {
      if (isInChain) fail("An optional chain cannot be the tag of a template.", parser.start);
      node = parseTagged(parser, node, start, typeArguments);
      typeArguments = null;
    } else if (!parser.isTypeScript) {
      break;
    } else if (token === Token.Exclamation && !parser.hasNewlineBefore) {
      const assertion = take(parser, Type.TSNonNullExpression);
      assertion.start = start;
      assertion.expression = node;
      node = assertion;
    } else if (startsAngle(parser) && (typeArguments = guessTypeArguments(parser)) !== null) {
      if (at(parser, Token.Backtick) || (allowsCalls && at(parser, Token.OpenParenthesis)))
        continue;
      const instantiation = beginAt(start, Type.TSInstantiationExpression);
      const endsChain: boolean = isInChain && !at(parser, Token.QuestionDot);
      instantiation.expression = endsChain ? closeChain(node, start) : node;
      instantiation.typeArguments = typeArguments;
      if (endsChain) isInChain = false;
      typeArguments = null;
      node = finish(parser, instantiation);
    } else {
      break;
    }
  }
  return isInChain ? closeChain(node, start) : node;
}
