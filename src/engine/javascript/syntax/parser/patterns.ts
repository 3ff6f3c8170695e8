/** Binding patterns, and expressions that turn out to be patterns. */
import { Char } from "../../../text/char.ts";
import {
  copyNode,
  retype,
  Type,
  type Expression,
  type Node,
  type Pattern,
  type Property,
  type RestElement,
} from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { isName, isWord, Token } from "../tokenizer/tokens.ts";
import { significantCharacterAt } from "../tokenizer/trivia.ts";
import { parseAssignment } from "./expressions.ts";
import { parseKey } from "./objects.ts";
import {
  begin,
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
import { parseIdentifier } from "./terminals.ts";
import { parseTypeAnnotation } from "./typescript/types.ts";

export function parseBindingTarget(parser: Parser): Pattern {
  if (isWord(parser.token)) return parseIdentifier(parser);
  if (parser.token !== Token.OpenBracket && parser.token !== Token.OpenBrace) {
    expected(parser, "a name or a pattern");
  }
  descend(parser);
  const node = parser.token === Token.OpenBrace ? parseObjectPattern(parser) : parseArray(parser);
  parser.depth--;
  return finish(parser, node);
}

/** Adds the `= value` that follows, if one does. */
export function parseDefault(parser: Parser, target: Pattern): Pattern {
  if (target.type === Type.RestElement || !eat(parser, Token.Assign)) return target;
  const node = beginAt(target.start, Type.AssignmentPattern);
  node.left = target;
  node.right = parseAssignment(parser);
  return finish(parser, node);
}

/** Adds the `: Type` that follows, if one does. */
export function parseAnnotationOf(parser: Parser, target: Pattern): Pattern {
  if (!parser.isTypeScript || parser.token !== Token.Colon) return target;
  annotatable(target).typeAnnotation = parseTypeAnnotation(parser);
  return finish(parser, target);
}

/** Adds TypeScript's `?` and `: Type`. */
export function parseParameterSuffix(parser: Parser, target: Pattern): Pattern {
  if (parser.isTypeScript && eat(parser, Token.Question)) {
    annotatable(finish(parser, target)).optional = true;
  }
  return parseAnnotationOf(parser, target);
}

function annotatable(target: Pattern) {
  switch (target.type) {
    case Type.Identifier:
    case Type.ObjectPattern:
    case Type.ArrayPattern:
    case Type.RestElement:
      return target;
    default:
      return fail("A type goes before the default value, not after it.", target.end);
  }
}

export function parseRest(parser: Parser): RestElement {
  const node = take(parser, Type.RestElement);
  node.argument = parseBindingTarget(parser);
  finish(parser, node);
  checkRestIsLast(parser, node);
  return node;
}

function checkRestIsLast(parser: Parser, rest: Node): void {
  if (significantCharacterAt(parser.text, rest.end) === Char.Comma) {
    fail("A rest element must come last, without a comma after it.", rest.start);
  }
}

function checkObjectRest({ argument }: RestElement): void {
  if (argument.type === Type.ObjectPattern || argument.type === Type.ArrayPattern) {
    fail("The rest of an object cannot be a pattern.", argument.start);
  }
}

function parseArray(parser: Parser): Pattern {
  const node = take(parser, Type.ArrayPattern);
  const elements: typeof node.elements = (node.elements = []);
  while (continuesList(parser, Token.CloseBracket, elements.length === 0)) {
    if (parser.token === Token.Comma) elements.push(null);
    else if (parser.token === Token.Ellipsis) elements.push(parseRest(parser));
    else elements.push(parseDefault(parser, parseBindingTarget(parser)));
  }
  return node;
}

function parseObjectPattern(parser: Parser): Pattern {
  const node = take(parser, Type.ObjectPattern);
  const properties: typeof node.properties = (node.properties = []);
  while (continuesList(parser, Token.CloseBrace, properties.length === 0)) {
    const property = parser.token === Token.Ellipsis ? parseRest(parser) : parseProperty(parser);
    if (property.type === Type.RestElement) checkObjectRest(property);
    properties.push(property);
  }
  return node;
}

function parseProperty(parser: Parser): Property {
  const node = begin(parser, Type.Property);
  const keyToken = parser.token;
  node.kind = "init";
  parseKey(parser, node);
  if (isName(keyToken) && parser.token !== Token.Colon) {
    node.shorthand = true;
    node.value = parseDefault(parser, copyNode(node.key as Pattern));
  } else {
    expect(parser, Token.Colon);
    node.value = parseDefault(parser, parseBindingTarget(parser));
  }
  return finish(parser, node);
}

/** The target of `+=` or `++`. */
export function toSimpleTarget(node: Node): Pattern & Expression {
  switch (node.type) {
    case Type.Identifier:
    case Type.MemberExpression:
    case Type.CallExpression:
      return node;
    case Type.TSAsExpression:
    case Type.TSSatisfiesExpression:
    case Type.TSTypeAssertion:
    case Type.TSNonNullExpression:
      return node;
    default:
      return fail("This cannot be assigned to.", node.start);
  }
}

/** The target of `=` or of a `for … in` or `for … of` loop. */
export function toPattern(parser: Parser, node: Node): Pattern {
  const isLiteral = node.type === Type.ObjectExpression || node.type === Type.ArrayExpression;
  return isLiteral ? convert(parser, node, false) : toSimpleTarget(node);
}

/** A parameter of an arrow function. */
export function toParameter(parser: Parser, node: Node): Pattern {
  if (node.type !== Type.ThisExpression || !parser.isTypeScript) return convert(parser, node, true);
  const name = retype(node, Type.Identifier);
  name.name = "this";
  return name;
}

/** Converts in place. What is a pattern already is checked again, since bindings allow less. */
function convert(parser: Parser, node: Node, isBinding: boolean): Pattern {
  if (!node.parenthesized) {
    switch (node.type) {
      case Type.Identifier:
        return node;
      case Type.ObjectExpression:
      case Type.ObjectPattern:
        for (const property of node.properties) convertProperty(parser, property, isBinding);
        return retype(node, Type.ObjectPattern);
      case Type.ArrayExpression:
      case Type.ArrayPattern:
        for (const element of node.elements) if (element) convert(parser, element, isBinding);
        return retype(node, Type.ArrayPattern);
      case Type.SpreadElement:
      case Type.RestElement:
        checkRestIsLast(parser, node);
        if (convert(parser, node.argument, isBinding).type === Type.AssignmentPattern) {
          fail("A rest element cannot have a default value.", node.start);
        }
        return retype(node, Type.RestElement);
      case Type.AssignmentExpression:
      case Type.AssignmentPattern: {
        if (node.type === Type.AssignmentExpression && node.operator !== "=") break;
        if (isBinding || node.left.type === Type.CallExpression) {
          convert(parser, node.left, isBinding);
        }
        if (node.type === Type.AssignmentPattern) return node;
        const pattern = retype(node, Type.AssignmentPattern);
        pattern.decorators = null;
        return pattern;
      }
    }
  }
  if (isBinding) fail("A parameter must be a name or a pattern.", node.start);
  if (node.type === Type.CallExpression) fail("This cannot be assigned to.", node.start);
  return toSimpleTarget(node);
}

function convertProperty(parser: Parser, property: Node, isBinding: boolean): void {
  if (property.type !== Type.Property) {
    checkObjectRest(convert(parser, property, isBinding) as RestElement);
    return;
  }
  if (property.shorthand && property.value.type === Type.AssignmentPattern) {
    parser.shorthandDefaults.delete(property);
  }
  convert(parser, property.value, isBinding);
}
