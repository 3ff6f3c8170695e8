import {
  copyNode,
  Type,
  type Expression,
  type Pattern,
  type Property,
  type PropertyKey,
} from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { advance } from "../tokenizer/tokenizer.ts";
import { isName, isWord, Token } from "../tokenizer/tokens.ts";
import { parseAssignment } from "./expressions.ts";
import { parseMethod } from "./functions.ts";
import { peek } from "./look-ahead.ts";
import {
  at,
  begin,
  continuesList,
  eat,
  expect,
  expected,
  finish,
  take,
  type Parser,
} from "./parser.ts";
import { parseDefault } from "./patterns.ts";
import { parseSpread } from "./subscripts.ts";
import { parseNumber, parsePrivateName, parseString, parseWord } from "./terminals.ts";

export function parseObject(parser: Parser): Expression {
  const node = take(parser, Type.ObjectExpression);
  const properties: typeof node.properties = (node.properties = []);
  while (continuesList(parser, Token.CloseBrace, properties.length === 0)) {
    properties.push(parser.token === Token.Ellipsis ? parseSpread(parser) : parseProperty(parser));
  }
  return finish(parser, node);
}

export function startsKey(token: Token): boolean {
  return (
    isWord(token) ||
    token === Token.OpenBracket ||
    (token >= Token.String && token <= Token.PrivateName)
  );
}

type Keyed = { readonly type: Type; key: PropertyKey; computed: boolean };

export function parseKey(parser: Parser, owner: Keyed): void {
  const { token } = parser;
  if (isWord(token)) owner.key = parseWord(parser);
  else if (token === Token.String) owner.key = parseString(parser);
  else if (token === Token.Number || token === Token.BigInt) owner.key = parseNumber(parser);
  else if (token === Token.PrivateName) {
    if (owner.type === Type.Property) fail("Only a class can have private names.", parser.start);
    owner.key = parsePrivateName(parser);
  } else if (eat(parser, Token.OpenBracket)) {
    owner.computed = true;
    owner.key = parseAssignment(parser);
    expect(parser, Token.CloseBracket);
  } else {
    expected(parser, "a property name");
  }
}

/** Takes `async` when it marks a method, and is not itself the key. */
export function eatAsyncModifier(parser: Parser): boolean {
  if (parser.token !== Token.Async) return false;
  const following = peek(parser);
  if (parser.hasNewlineBeforePeeked) return false;
  return (startsKey(following) || following === Token.Asterisk) && eat(parser, Token.Async);
}

/** Takes `get` or `set` when it marks an accessor, and is not itself the key. */
export function eatAccessorKind(parser: Parser): "get" | "set" | null {
  const { token } = parser;
  if ((token !== Token.Get && token !== Token.Set) || !startsKey(peek(parser))) return null;
  advance(parser);
  return token === Token.Get ? "get" : "set";
}

function parseProperty(parser: Parser): Property {
  const node = begin(parser, Type.Property);
  const isAsync = eatAsyncModifier(parser);
  const isGenerator = eat(parser, Token.Asterisk);
  const accessorKind = isAsync || isGenerator ? null : eatAccessorKind(parser);
  const keyToken = parser.token;
  node.kind = accessorKind ?? "init";
  parseKey(parser, node);

  const hasModifier = isAsync || isGenerator || accessorKind !== null;
  if (!hasModifier && eat(parser, Token.Colon)) {
    node.value = parseAssignment(parser);
  } else if (hasModifier || at(parser, Token.OpenParenthesis) || at(parser, Token.LessThan)) {
    node.method = accessorKind === null;
    const method = parseMethod(parser, isAsync, isGenerator);
    node.value = method.type === Type.FunctionExpression ? method : expected(parser, "`{`");
  } else if (isName(keyToken)) {
    node.shorthand = true;
    node.value = parseDefault(parser, copyNode(node.key as Pattern));
    if (node.value.type === Type.AssignmentPattern) parser.shorthandDefaults.add(node);
  } else {
    expected(parser, "`:`");
  }
  return finish(parser, node);
}
