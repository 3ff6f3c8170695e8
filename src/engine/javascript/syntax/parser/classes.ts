import {
  retype,
  Type,
  type ClassBody,
  type ClassMember,
  type ClassNode,
  type Decorator,
  type Expression,
  type MethodDefinition,
  type PropertyDefinition,
} from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { advance } from "../tokenizer/tokenizer.ts";
import { isName, isWord, Token } from "../tokenizer/tokens.ts";
import { parseAssignment } from "./expressions.ts";
import { parseMethod } from "./functions.ts";
import { peek } from "./look-ahead.ts";
import { eatAccessorKind, eatAsyncModifier, parseKey } from "./objects.ts";
import {
  at,
  begin,
  beginAt,
  Context,
  descend,
  eat,
  endStatement,
  expect,
  finish,
  take,
  type Parser,
} from "./parser.ts";
import { parsePrimary } from "./primary.ts";
import { parseStatementList } from "./statements.ts";
import { parseCall, parseNamedMember, parseSubscripts } from "./subscripts.ts";
import { parseIdentifier } from "./terminals.ts";
import { parseHeritageList } from "./typescript/declarations.ts";
import { parseTypeArguments, parseTypeParameters, startsAngle } from "./typescript/generics.ts";
import { parseMemberModifiers } from "./typescript/modifiers.ts";
import { endTypeMember, parseIndexSignature, startsIndexSignature } from "./typescript/members.ts";
import { parseTypeAnnotation } from "./typescript/types.ts";

export function parseDecorators(parser: Parser): Decorator[] | null {
  if (parser.token !== Token.At) return null;
  const decorators = [];
  while (at(parser, Token.At)) {
    const decorator = take(parser, Type.Decorator);
    descend(parser);
    decorator.expression = parseDecoratorExpression(parser);
    parser.depth--;
    decorators.push(finish(parser, decorator));
  }
  return decorators;
}

/** Names, dots and calls only: in `@decorator [key]() {}` the brackets belong to the member. */
function parseDecoratorExpression(parser: Parser): Expression {
  const { start } = parser;
  let node = parsePrimary(parser);
  for (;;) {
    if (eat(parser, Token.Dot)) {
      node = parseNamedMember(parser, node, start);
    } else if (parser.token === Token.OpenParenthesis) {
      node = parseCall(parser, node, start, null);
    } else if (parser.isTypeScript && startsAngle(parser)) {
      node = parseCall(parser, node, start, parseTypeArguments(parser));
    } else if (parser.token === Token.QuestionDot || parser.token === Token.Exclamation) {
      return parseSubscripts(parser, node, start, true);
    } else {
      return node;
    }
  }
}

function startsClassName(parser: Parser): boolean {
  if (parser.token !== Token.Implements || !parser.isTypeScript) return isName(parser.token);
  const following = peek(parser);
  return !isWord(following) || following === Token.Extends || following === Token.Implements;
}

/** Reads from `class` on. The name may be missing; a declaration's caller checks for it. */
export function parseClass<N extends ClassNode>(
  parser: Parser,
  node: N,
  decorators: Decorator[] | null,
): N {
  descend(parser);
  node.decorators = decorators;
  expect(parser, Token.Class);
  if (startsClassName(parser)) node.id = parseIdentifier(parser);
  node.typeParameters = parseTypeParameters(parser);
  if (eat(parser, Token.Extends)) parseSuperClass(parser, node);
  if (parser.isTypeScript && eat(parser, Token.Implements)) {
    node.implements = parseHeritageList(parser, Type.TSClassImplements);
  }
  node.body = parseClassBody(parser);
  parser.depth--;
  return finish(parser, node);
}

function parseSuperClass(parser: Parser, node: ClassNode): void {
  const { start } = parser;
  const parent = parseSubscripts(parser, parsePrimary(parser), start, true);
  if (parent.type === Type.TSInstantiationExpression && !parent.parenthesized) {
    node.superClass = parent.expression;
    node.superTypeArguments = parent.typeArguments;
    return;
  }
  node.superClass = parent;
  if (parser.isTypeScript && startsAngle(parser)) {
    node.superTypeArguments = parseTypeArguments(parser);
  }
}

function parseClassBody(parser: Parser): ClassBody {
  const node = begin(parser, Type.ClassBody);
  node.body = [];
  expect(parser, Token.OpenBrace);
  while (!eat(parser, Token.CloseBrace)) {
    if (!eat(parser, Token.Semicolon)) node.body.push(parseMember(parser));
  }
  return finish(parser, node);
}

function parseStaticBlock(parser: Parser): ClassMember {
  const node = take(parser, Type.StaticBlock);
  const outer = parser.context;
  parser.context = Context.Function;
  advance(parser);
  node.body = parseStatementList(parser, Token.CloseBrace, false);
  parser.context = outer;
  return finish(parser, node);
}

function parseMember(parser: Parser): ClassMember {
  if (parser.token === Token.Static && peek(parser) === Token.OpenBrace) {
    return parseStaticBlock(parser);
  }
  // It is a field until a modifier or a parenthesis says otherwise.
  const node = begin(parser, Type.PropertyDefinition);
  node.decorators = parseDecorators(parser);
  parseMemberModifiers(parser, node);
  if (parser.isTypeScript && startsIndexSignature(parser)) {
    const signature = beginAt(node.start, Type.TSIndexSignature);
    signature.static = node.static;
    signature.readonly = node.readonly;
    return endTypeMember(parser, parseIndexSignature(parser, signature));
  }

  const isAsync = eatAsyncModifier(parser);
  if (isAsync && parser.isTypeScript) parseMemberModifiers(parser, node);
  const isGenerator = eat(parser, Token.Asterisk);
  const accessorKind = isAsync || isGenerator ? null : eatAccessorKind(parser);
  parseKey(parser, node);
  if (parser.isTypeScript && eat(parser, Token.Question)) node.optional = true;

  const hasModifier = isAsync || isGenerator || accessorKind !== null;
  if (!hasModifier && !at(parser, Token.OpenParenthesis) && !at(parser, Token.LessThan)) {
    return parseField(parser, node);
  }
  if (node.accessor || node.readonly || node.declare) {
    fail("Only a field can be marked `accessor`, `readonly` or `declare`.", node.start);
  }
  const method = retype(node, Type.MethodDefinition);
  method.kind = accessorKind ?? (isNamedConstructor(method) ? "constructor" : "method");
  method.value = parseMethod(parser, isAsync, isGenerator);
  const hasBody = method.value.type === Type.FunctionExpression;
  if (hasBody) return finish(parser, method);
  method.value.end = endStatement(parser, method).end;
  return method;
}

function isNamedConstructor({ key, computed, static: isStatic }: MethodDefinition): boolean {
  if (computed || isStatic) return false;
  if (key.type === Type.Identifier) return key.name === "constructor";
  return key.type === Type.StringLiteral && key.value === "constructor";
}

function parseField(parser: Parser, node: PropertyDefinition): ClassMember {
  if (parser.isTypeScript) {
    if (!parser.hasNewlineBefore && eat(parser, Token.Exclamation)) node.definite = true;
    if (parser.token === Token.Colon) node.typeAnnotation = parseTypeAnnotation(parser);
  }
  if (eat(parser, Token.Assign)) {
    const outer = parser.context;
    parser.context = Context.Function;
    node.value = parseAssignment(parser);
    parser.context = outer;
  }
  return endStatement(parser, node);
}
