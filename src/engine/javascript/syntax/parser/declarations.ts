import {
  Type,
  type ClassDeclaration,
  type Declaration,
  type Decorator,
  type Statement,
  type VariableDeclaration,
  type VariableDeclarator,
  type VariableKind,
} from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { advance } from "../tokenizer/tokenizer.ts";
import { isName, isWord, Token } from "../tokenizer/tokens.ts";
import { parseClass, parseDecorators } from "./classes.ts";
import { parseAssignment } from "./expressions.ts";
import { parseFunctionDeclaration, startsAsyncFunction } from "./functions.ts";
import { lookAhead, peek, peekOnLine } from "./look-ahead.ts";
import { parseExport } from "./modules.ts";
import {
  at,
  begin,
  beginAt,
  Context,
  eat,
  endStatement,
  finish,
  Limit,
  take,
  type Parser,
} from "./parser.ts";
import { parseAnnotationOf, parseBindingTarget } from "./patterns.ts";
import { parseTypeScriptDeclaration } from "./typescript/declarations.ts";

/** Null, with nothing read, if no declaration starts here. */
export function parseDeclaration(parser: Parser, isInList: boolean): Statement | null {
  const { token, start } = parser;
  if (token === Token.Identifier) return null;
  if (token === Token.Function || startsAsyncFunction(parser)) {
    return parseFunctionDeclaration(parser, true);
  }
  if (token === Token.Class || token === Token.At) {
    const decorators = parseDecorators(parser);
    if (at(parser, Token.Export)) return parseExport(parser, start, decorators);
    return parseClassDeclaration(parser, start, decorators, true);
  }
  const typeScriptDeclaration = parser.isTypeScript ? parseTypeScriptDeclaration(parser) : null;
  if (typeScriptDeclaration !== null) return typeScriptDeclaration;

  const kind = variableKindAhead(parser, false);
  if (kind === null) return null;
  // In `if (a) let ⏎ b = 1`, `let` is a variable.
  if (kind === "let" && !isInList && parser.hasNewlineBeforePeeked) {
    if (peek(parser) !== Token.OpenBracket) return null;
  }
  return endStatement(parser, parseVariables(parser, kind, Limit.None));
}

/** After `export` or `declare`. */
export function parseRequiredDeclaration(parser: Parser, after: string): Declaration {
  const { start } = parser;
  const declaration = parseDeclaration(parser, true);
  const isExport =
    declaration?.type === Type.ExportNamedDeclaration ||
    declaration?.type === Type.ExportDefaultDeclaration;
  if (declaration === null || isExport) fail(`A declaration must follow \`${after}\`.`, start);
  return declaration as Declaration;
}

export function parseClassDeclaration(
  parser: Parser,
  start: number,
  decorators: Decorator[] | null,
  needsName: boolean,
): ClassDeclaration {
  const node = beginAt(start, Type.ClassDeclaration);
  if (parser.isTypeScript) {
    if (decorators !== null && eat(parser, Token.Declare)) node.declare = true;
    if (eat(parser, Token.Abstract)) node.abstract = true;
  }
  parseClass(parser, node, decorators);
  if (needsName && node.id === null) fail("This class needs a name.", start);
  return node;
}

function isUsingBeforeName(parser: Parser, isInLoopHead: boolean): boolean {
  if (parser.token !== Token.Using) return false;
  const following = peekOnLine(parser);
  if (following === -1 || !isName(following)) return false;
  if (following !== Token.Of || !isInLoopHead) return true;
  // `for (using of list)` assigns to `using`; `for (using of = x; ; )` declares `of`.
  return lookAhead(parser, () => {
    advance(parser);
    const afterOf = peek(parser);
    return afterOf === Token.Assign || afterOf === Token.Semicolon || afterOf === Token.Colon;
  });
}

/** The kind of variable declaration that starts here. `let` and `using` can also be names. */
export function variableKindAhead(parser: Parser, isInLoopHead: boolean): VariableKind | null {
  switch (parser.token) {
    case Token.Var:
      return "var";
    case Token.Const:
      return "const";
    case Token.Let: {
      const following = peek(parser);
      const isPattern = following === Token.OpenBracket || following === Token.OpenBrace;
      const isOperator = following === Token.In || following === Token.Instanceof;
      const isKeywordOnLine = isWord(following) && !isOperator && !parser.hasNewlineBeforePeeked;
      return isPattern || isName(following) || isKeywordOnLine ? "let" : null;
    }
    case Token.Using:
      return isUsingBeforeName(parser, isInLoopHead) ? "using" : null;
    case Token.Await: {
      if (peekOnLine(parser) !== Token.Using) return null;
      const declares = lookAhead(parser, () => (advance(parser), isUsingBeforeName(parser, false)));
      return declares ? "await using" : null;
    }
    default:
      return null;
  }
}

export function parseVariables(
  parser: Parser,
  kind: VariableKind,
  limits: Limit,
): VariableDeclaration {
  const node = take(parser, Type.VariableDeclaration);
  if (kind === "await using") {
    if (!(parser.context & Context.Function)) parser.sawTopLevelAwait = true;
    advance(parser);
  }
  node.kind = kind;
  node.declarations = [parseDeclarator(parser, limits)];
  while (eat(parser, Token.Comma)) node.declarations.push(parseDeclarator(parser, limits));
  return finish(parser, node);
}

function parseDeclarator(parser: Parser, limits: Limit): VariableDeclarator {
  const node = begin(parser, Type.VariableDeclarator);
  const target = parseBindingTarget(parser);
  if (parser.isTypeScript && !parser.hasNewlineBefore && eat(parser, Token.Exclamation)) {
    node.definite = true;
  }
  node.id = parseAnnotationOf(parser, target);
  if (eat(parser, Token.Assign)) node.init = parseAssignment(parser, limits);
  return finish(parser, node);
}
