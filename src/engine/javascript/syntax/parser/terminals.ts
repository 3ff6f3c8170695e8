/** Names and literals: the nodes made of one token, and templates. */
import {
  createNode,
  Type,
  type BigIntLiteral,
  type BooleanLiteral,
  type Expression,
  type Identifier,
  type NumericLiteral,
  type PrivateIdentifier,
  type RegExpLiteral,
  type StringLiteral,
  type TemplateElement,
  type TemplateLiteral,
} from "../nodes.ts";
import { bigIntValue, numberValue } from "../tokenizer/numbers.ts";
import { fail } from "../tokenizer/scanner.ts";
import { rescanAsRegExp, scanTemplateText } from "../tokenizer/strings.ts";
import { advance } from "../tokenizer/tokenizer.ts";
import { isName, isWord, Token } from "../tokenizer/tokens.ts";
import { parseExpression } from "./expressions.ts";
import { at, begin, check, expected, finish, take, type Parser } from "./parser.ts";

/** Any word, as after a dot. */
export function parseWord(parser: Parser): Identifier {
  if (!isWord(parser.token)) expected(parser, "a name");
  const node = begin(parser, Type.Identifier);
  node.name = parser.value;
  advance(parser);
  return node;
}

/** The name of a variable or label. */
export function parseIdentifier(parser: Parser): Identifier {
  if (!isName(parser.token) && isWord(parser.token)) {
    fail(`\`${parser.value}\` is a keyword, so it cannot be used as a name.`, parser.start);
  }
  if (parser.token === Token.Await) parser.sawAwaitAsName = true;
  return parseWord(parser);
}

export function parseMemberName(parser: Parser): Identifier | PrivateIdentifier {
  return parser.token === Token.PrivateName ? parsePrivateName(parser) : parseWord(parser);
}

export function parsePrivateName(parser: Parser): PrivateIdentifier {
  const node = begin(parser, Type.PrivateIdentifier);
  node.name = parser.value;
  advance(parser);
  return node;
}

export function parseString(parser: Parser): StringLiteral {
  if (parser.token !== Token.String) expected(parser, "a string");
  const node = begin(parser, Type.StringLiteral);
  node.value = parser.value;
  node.raw = parser.text.slice(parser.start, parser.end);
  advance(parser);
  return node;
}

export function parseNumber(parser: Parser): NumericLiteral | BigIntLiteral {
  const raw = parser.text.slice(parser.start, parser.end);
  if (parser.token === Token.BigInt) {
    const node = take(parser, Type.BigIntLiteral);
    node.raw = raw;
    node.value = bigIntValue(raw);
    return node;
  }
  const node = take(parser, Type.NumericLiteral);
  node.raw = raw;
  node.value = numberValue(raw);
  return node;
}

export function parseBoolean(parser: Parser): BooleanLiteral {
  const node = begin(parser, Type.BooleanLiteral);
  node.value = parser.token === Token.True;
  advance(parser);
  return node;
}

export function parseRegExp(parser: Parser): RegExpLiteral {
  const closingSlash = rescanAsRegExp(parser);
  const node = take(parser, Type.RegExpLiteral);
  node.pattern = parser.text.slice(node.start + 1, closingSlash);
  node.regexFlags = parser.text.slice(closingSlash + 1, node.end);
  return node;
}

/** Reads a whole template. `parseHole` reads what stands in each `${}`. */
export function parseTemplateParts(parser: Parser, parseHole: () => void): TemplateElement[] {
  const templateStart = parser.start;
  const quasis = [];
  for (;;) {
    const start = parser.end;
    const cooked = scanTemplateText(parser, templateStart);
    const quasi = createNode(Type.TemplateElement, start, parser.start);
    const raw = parser.text.slice(start, parser.start);
    quasi.raw = raw.includes("\r") ? raw.replace(/\r\n?/g, "\n") : raw;
    quasi.cooked = cooked;
    quasis.push(quasi);
    const isLast = at(parser, Token.Backtick);
    advance(parser);
    if (isLast) return quasis;
    parseHole();
    check(parser, Token.CloseBrace);
  }
}

export function parseTemplate(parser: Parser, isTagged: boolean): TemplateLiteral {
  const node = begin(parser, Type.TemplateLiteral);
  const expressions: Expression[] = [];
  node.quasis = parseTemplateParts(parser, () => expressions.push(parseExpression(parser)));
  node.expressions = expressions;
  for (const quasi of node.quasis) {
    if (quasi.cooked === null && !isTagged) {
      fail("This template has an invalid escape, which only a tagged one may have.", quasi.start);
    }
  }
  return finish(parser, node);
}
