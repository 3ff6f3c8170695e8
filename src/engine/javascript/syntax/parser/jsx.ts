import { Char, isIdentifierPart } from "../../../text/char.ts";
import {
  createNode,
  Type,
  type JSXAttribute,
  type JSXChild,
  type JSXElement,
  type JSXExpressionContainer,
  type JSXFragment,
  type JSXIdentifier,
  type JSXNamespacedName,
  type JSXOpeningElement,
  type JSXSpreadChild,
  type JSXTagName,
} from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { advance, shortenToken } from "../tokenizer/tokenizer.ts";
import { isWord, Token } from "../tokenizer/tokens.ts";
import { collectComments } from "../tokenizer/trivia.ts";
import { parseAssignment, parseExpression } from "./expressions.ts";
import {
  at,
  begin,
  beginAt,
  check,
  descend,
  eat,
  expect,
  expected,
  finish,
  take,
  type Parser,
} from "./parser.ts";
import { parseString } from "./terminals.ts";
import { parseTypeArguments, startsAngle } from "./typescript/generics.ts";

// What follows an element or a `{…}` may be text rather than code. So the functions here stop on
// their last token, `>` or `}`, and the caller decides how to read on.

export function parseJsx(parser: Parser): JSXElement | JSXFragment {
  const { start } = parser;
  advance(parser);
  const node = parseElement(parser, start);
  advance(parser);
  return node;
}

function finishOnToken<N extends { end: number }>(parser: Parser, node: N, token: Token): N {
  check(parser, token);
  node.end = parser.end;
  return node;
}

/** Reads from after the `<` at `start`. */
function parseElement(parser: Parser, start: number): JSXElement | JSXFragment {
  if (parser.token === Token.GreaterThan) return parseFragment(parser, start);
  const node = beginAt(start, Type.JSXElement);
  const opening = (node.openingElement = parseOpening(parser, start));
  node.children = [];
  if (!opening.selfClosing) {
    const closing = beginAt(parseChildren(parser, node.children, start), Type.JSXClosingElement);
    const name = spell(opening.name);
    if (isWord(parser.token)) closing.name = parseTagName(parser);
    if (closing.name === null || spell(closing.name) !== name) {
      fail(`Expected the closing tag \`</${name}>\`.`, closing.start);
    }
    node.closingElement = finishOnToken(parser, closing, Token.GreaterThan);
  }
  return finishOnToken(parser, node, Token.GreaterThan);
}

function parseFragment(parser: Parser, start: number): JSXFragment {
  const node = beginAt(start, Type.JSXFragment);
  node.openingFragment = createNode(Type.JSXOpeningFragment, start, parser.end);
  node.children = [];
  const closingStart = parseChildren(parser, node.children, start);
  if (!at(parser, Token.GreaterThan)) fail("Expected the closing tag `</>`.", closingStart);
  node.closingFragment = createNode(Type.JSXClosingFragment, closingStart, parser.end);
  node.end = parser.end;
  return node;
}

function spell(name: JSXTagName): string {
  if (name.type === Type.JSXIdentifier) return name.name;
  if (name.type === Type.JSXNamespacedName) return `${name.namespace.name}:${name.name.name}`;
  return `${spell(name.object)}.${name.property.name}`;
}

function endOfText({ text, end }: Parser, elementStart: number): number {
  for (let position = end; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code === Char.LessThan || code === Char.OpenBrace) return position;
    if (code === Char.GreaterThan || code === Char.CloseBrace) {
      const character = text[position];
      fail(`In JSX text, write \`${character}\` as \`{"${character}"}\`.`, position);
    }
  }
  return fail("This element is never closed.", elementStart);
}

/** Reads up to and including the `</` of the closing tag, and returns where that starts. */
function parseChildren(parser: Parser, children: JSXChild[], elementStart: number): number {
  descend(parser);
  for (;;) {
    const start = endOfText(parser, elementStart);
    if (start > parser.end) {
      const text = createNode(Type.JSXText, parser.end, start);
      text.raw = parser.text.slice(parser.end, start);
      children.push(text);
    }
    parser.start = start;
    if (parser.text[start] === "{") {
      shortenToken(parser, Token.OpenBrace);
      children.push(parseContainer(parser));
      continue;
    }
    shortenToken(parser, Token.LessThan);
    advance(parser);
    if (eat(parser, Token.Slash)) {
      parser.depth--;
      return start;
    }
    children.push(parseElement(parser, start));
  }
}

function parseContainer(parser: Parser): JSXExpressionContainer | JSXSpreadChild {
  const { start } = parser;
  advance(parser);
  if (eat(parser, Token.Ellipsis)) {
    const spread = beginAt(start, Type.JSXSpreadChild);
    spread.expression = parseExpression(parser);
    return finishOnToken(parser, spread, Token.CloseBrace);
  }
  const node = beginAt(start, Type.JSXExpressionContainer);
  node.expression = at(parser, Token.CloseBrace)
    ? createNode(Type.JSXEmptyExpression, start + 1, parser.start)
    : parseExpression(parser);
  return finishOnToken(parser, node, Token.CloseBrace);
}

/** A name in JSX may contain dashes. */
function parseName(parser: Parser): JSXIdentifier {
  if (!isWord(parser.token)) expected(parser, "a name");
  const { text } = parser;
  while (parser.end < text.length) {
    const codePoint = text.codePointAt(parser.end)!;
    if (codePoint !== Char.Minus && !isIdentifierPart(codePoint)) break;
    parser.end += codePoint > 0xffff ? 2 : 1;
  }
  const node = take(parser, Type.JSXIdentifier);
  node.name = text.slice(node.start, node.end);
  return node;
}

function parseNamespacedName(parser: Parser): JSXIdentifier | JSXNamespacedName {
  const name = parseName(parser);
  if (!eat(parser, Token.Colon)) return name;
  const node = beginAt(name.start, Type.JSXNamespacedName);
  node.namespace = name;
  node.name = parseName(parser);
  return finish(parser, node);
}

function parseTagName(parser: Parser): JSXTagName {
  let name: JSXTagName = parseNamespacedName(parser);
  while (name.type !== Type.JSXNamespacedName && eat(parser, Token.Dot)) {
    const member: JSXTagName = beginAt(name.start, Type.JSXMemberExpression);
    member.object = name;
    member.property = parseName(parser);
    name = finish(parser, member);
  }
  return name;
}

function parseOpening(parser: Parser, start: number): JSXOpeningElement {
  const node = beginAt(start, Type.JSXOpeningElement);
  node.name = parseTagName(parser);
  if (parser.isTypeScript && startsAngle(parser)) node.typeArguments = parseTypeArguments(parser);
  node.attributes = [];
  while (parser.token !== Token.GreaterThan && parser.token !== Token.Slash) {
    if (parser.token !== Token.OpenBrace) {
      if (!isWord(parser.token)) expected(parser, "an attribute, `>` or `/>`");
      node.attributes.push(parseAttribute(parser));
      continue;
    }
    const spread = take(parser, Type.JSXSpreadAttribute);
    expect(parser, Token.Ellipsis);
    spread.argument = parseAssignment(parser);
    expect(parser, Token.CloseBrace);
    node.attributes.push(finish(parser, spread));
  }
  node.selfClosing = eat(parser, Token.Slash);
  return finishOnToken(parser, node, Token.GreaterThan);
}

/** Moves past an attribute's `=`. A string there has no escapes, and may span lines. */
function advanceToAttributeValue(parser: Parser): void {
  const commentCount = parser.comments.length;
  const start = collectComments(parser);
  const quote = parser.text[start];
  if (quote !== '"' && quote !== "'") {
    parser.comments.length = commentCount;
    return advance(parser);
  }
  const close = parser.text.indexOf(quote, start + 1);
  if (close < 0) fail("This string is never closed.", start);
  parser.token = Token.String;
  parser.start = start;
  parser.end = close + 1;
  parser.value = parser.text.slice(start + 1, close);
}

function parseAttribute(parser: Parser): JSXAttribute {
  const node = begin(parser, Type.JSXAttribute);
  node.name = parseNamespacedName(parser);
  if (parser.token !== Token.Assign) return finish(parser, node);
  advanceToAttributeValue(parser);
  if (at(parser, Token.OpenBrace)) {
    const value = parseContainer(parser);
    if (value.type === Type.JSXSpreadChild || value.expression.type === Type.JSXEmptyExpression) {
      fail("The braces of an attribute must hold one expression.", value.start);
    }
    node.value = value;
    advance(parser);
  } else if (at(parser, Token.LessThan)) {
    descend(parser);
    node.value = parseJsx(parser);
    parser.depth--;
  } else {
    node.value = parseString(parser);
  }
  return finish(parser, node);
}
