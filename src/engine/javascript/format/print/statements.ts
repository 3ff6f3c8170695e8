import {
  Type,
  type BlockStatement,
  type BreakStatement,
  type ContinueStatement,
  type ExpressionStatement,
  type LabeledStatement,
  type Node,
  type Program,
  type ReturnStatement,
  type StaticBlock,
  type ThrowStatement,
  type TryStatement,
  type TSModuleBlock,
  type VariableDeclaration,
} from "../../syntax/nodes.ts";
import { findComments, hasComment, hasCommentAbove, isIgnored } from "../comments/attached.ts";
import { isTypeCast, Role, spansLines } from "../../../text/comments/comment.ts";
import { formatDanglingComments, formatTrailingComments, withComments } from "../comments/print.ts";
import { formatLeadingComment } from "../../../text/comments/print.ts";
import type { Context } from "../context.ts";
import { group, hardline, indent, line, type Doc } from "../../../doc/doc.ts";
import { inOwnLines, softParentheses } from "../../../doc/shapes.ts";
import {
  endsWithItsBody,
  isBinaryish,
  isJsxElement,
  isLoopHead,
  leftChildOf,
} from "../node-kinds.ts";
import type { Stretch } from "../../../text/language.ts";
import { precedesEmptyLine } from "../../../text/source-text.ts";
import { dropsParentheses } from "./arrows.ts";
import { formatAsWritten } from "./ignored.ts";
import { formatDirective } from "./literals.ts";
import { formatNode } from "./node.ts";
import { needsParentheses } from "./parentheses.ts";

export function formatProgram(program: Program, context: Context): Doc {
  if (program.comments !== null && isIgnored(program)) return formatAsWritten(program, context);
  const body = formatBody(program, program.body, context);
  return body === "" ? "" : [body, hardline];
}

/** The statements and the dangling comments of `node`, or "" when it has neither. */
function formatBody(node: Node, statements: readonly Node[], context: Context): Doc {
  const list = formatStatements(statements, context);
  if (node.comments === null) return list;
  const comments = formatDanglingComments(node);
  return list === "" ? comments : [list, comments];
}

/** A line each, with single empty lines kept. "" when there are none but empty ones. */
export function formatStatements(statements: readonly Node[], context: Context): Doc {
  const parts: Doc[] = [];
  let previous: Node | null = null;
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    if (statement.type === Type.EmptyStatement) continue;
    if (previous !== null) {
      parts.push(hardline);
      if (endsParagraph(previous, context)) parts.push(hardline);
    }
    parts.push(
      context.changed === undefined
        ? formatNode(statement, context)
        : formatIfChanged(statement, context.changed, context),
    );
    previous = statement;
  }
  return previous === null ? "" : parts;
}

/** A statement that formatting has just left alone would be left alone again. */
function formatIfChanged(statement: Node, changed: Stretch, context: Context): Doc {
  const { start, end } = statement;
  const { text } = context;
  // A semicolon that guards a statement is not part of its text.
  const isSettled = (end < changed.start || start > changed.end) && text[start - 1] !== ";";
  return isSettled
    ? withComments(statement, text.slice(start, end), context)
    : formatNode(statement, context);
}

/** An empty line follows the statement, on either side of a semicolon that stands apart. */
export function endsParagraph(node: Node, { text, farEnds }: Context): boolean {
  if (precedesEmptyLine(text, node.end)) return true;
  const farEnd = farEnds.size > 0 ? farEnds.get(node) : undefined;
  return farEnd !== undefined && precedesEmptyLine(text, farEnd);
}

export function formatBlock(
  node: BlockStatement | StaticBlock | TSModuleBlock,
  context: Context,
): Doc {
  const open = node.type === Type.StaticBlock ? "static {" : "{";
  const body = formatBody(node, node.body, context);
  if (body !== "") return [open, indent([hardline, body]), hardline, "}"];
  return node.type === Type.BlockStatement && staysOpenWhenEmpty(node)
    ? [open, hardline, "}"]
    : open + "}";
}

function staysOpenWhenEmpty(block: BlockStatement): boolean {
  const parent = block.parent!;
  switch (parent.type) {
    case Type.FunctionDeclaration:
    case Type.FunctionExpression:
    case Type.ArrowFunctionExpression:
    case Type.ForStatement:
    case Type.WhileStatement:
    case Type.DoWhileStatement:
      return false;
    case Type.CatchClause:
      return (parent.parent as TryStatement).finalizer !== null;
    default:
      return true;
  }
}

export function formatExpressionStatement(node: ExpressionStatement, context: Context): Doc {
  const { expression } = node;
  if (node.directive !== null && expression.type === Type.StringLiteral) {
    return [
      withComments(expression, formatDirective(expression.raw!, context), context),
      context.semicolon,
    ];
  }
  const doc = formatNode(expression, context);
  if (isMarkupInFence(node, context)) return doc;
  return needsLeadingSemicolon(node, context) && !endsWithCast(node)
    ? [";", doc]
    : [doc, context.semicolon];
}

/** A fence with nothing but JSX shows markup rather than a program, and gets no semicolon. */
function isMarkupInFence({ expression, parent }: ExpressionStatement, context: Context): boolean {
  return (
    context.outer.host === "markdown" &&
    (expression.type === Type.JSXElement || expression.type === Type.JSXFragment) &&
    parent!.type === Type.Program &&
    parent!.body.length === 1
  );
}

function endsWithCast(statement: Node): boolean {
  const last = findComments(statement, Role.Leading).at(-1);
  return last !== undefined && isTypeCast(last);
}

/** A leading semicolon must not come between a JSDoc cast and its parentheses. */
export function withStatementComments(node: ExpressionStatement, doc: Doc, context: Context): Doc {
  if (!needsLeadingSemicolon(node, context) || !endsWithCast(node))
    return withComments(node, doc, context);
  const leading = findComments(node, Role.Leading).map((comment) =>
    formatLeadingComment(comment, context.text),
  );
  return [leading.slice(0, -1), ";", leading.at(-1)!, doc, formatTrailingComments(node)];
}

/** Without semicolons, a statement that starts with `(`, `[` or the like would continue the last. */
export function needsLeadingSemicolon(
  statement: ExpressionStatement,
  context: Context,
  startsWithParenthesis = false,
): boolean {
  if (context.options.semi || statement.directive !== null || !isInStatementList(statement)) {
    return false;
  }
  if (startsWithParenthesis) return true;
  for (let node: Node | null = statement.expression; node !== null; node = leftChildOf(node)) {
    if (startsWithJoiningToken(node, context) || needsParentheses(node, context)) return true;
  }
  return false;
}

function isInStatementList({ parent }: Node): boolean {
  return !endsWithItsBody(parent!) && parent!.type !== Type.DoWhileStatement;
}

function startsWithJoiningToken(node: Node, context: Context): boolean {
  switch (node.type) {
    case Type.ArrowFunctionExpression:
      return !dropsParentheses(node, context);
    case Type.UnaryExpression:
      return node.operator === "+" || node.operator === "-";
    case Type.ParenthesizedExpression:
    case Type.ArrayExpression:
    case Type.ArrayPattern:
    case Type.TemplateLiteral:
    case Type.RegExpLiteral:
    case Type.JSXElement:
    case Type.JSXFragment:
    case Type.TSTypeAssertion:
      return true;
    default:
      return false;
  }
}

export function formatVariables(node: VariableDeclaration, context: Context): Doc {
  const { declarations } = node;
  const keyword = node.declare ? `declare ${node.kind} ` : node.kind + " ";
  const isInHead = isLoopHead(node);
  const semicolon = isInHead ? "" : context.semicolon;
  const first = formatNode(declarations[0], context);
  if (declarations.length === 1) {
    return group([keyword, declarations[0].comments === null ? first : indent(first), semicolon]);
  }
  const gap = !isInHead && declarations.some(({ init }) => init !== null) ? hardline : line;
  const parts = [first];
  for (let index = 1; index < declarations.length; index++) {
    parts.push(",", gap, formatNode(declarations[index], context));
  }
  return group([keyword, indent(parts), semicolon]);
}

export function formatReturnOrThrow(node: ReturnStatement | ThrowStatement, context: Context): Doc {
  const keyword = node.type === Type.ReturnStatement ? "return" : "throw";
  const { argument } = node;
  if (argument !== null)
    return [keyword, " ", formatReturnedValue(argument, context), context.semicolon];
  return [keyword, context.semicolon];
}

/** What follows `return`, `throw` or `yield`. */
export function formatReturnedValue(value: Node, context: Context): Doc {
  const doc = formatNode(value, context);
  if (startsBelowComment(value)) return inOwnLines(doc);
  const isCuriousChain =
    context.options.experimentalTernaries &&
    value.type === Type.ConditionalExpression &&
    (value.consequent.type === value.type || value.alternate.type === value.type);
  return isBinaryish(value) || isCuriousChain ? group(softParentheses(doc)) : doc;
}

/** A line break right after `return` would end the statement. */
export function startsBelowComment(value: Node): boolean {
  if (!isJsxElement(value) && hasComment(value, Role.Leading, spansLines)) return true;
  for (let node: Node | null = value; node !== null; node = leftChildOf(node)) {
    if (hasCommentAbove(node)) return true;
  }
  return false;
}

export function formatJump(node: BreakStatement | ContinueStatement, context: Context): Doc {
  const keyword = node.type === Type.BreakStatement ? "break" : "continue";
  return [
    keyword,
    node.label === null ? "" : [" ", formatNode(node.label, context)],
    context.semicolon,
  ];
}

export function formatLabeled({ label, body }: LabeledStatement, context: Context): Doc {
  const isEmpty = body.type === Type.EmptyStatement && !hasComment(body, Role.Leading);
  return [formatNode(label, context), isEmpty ? ":" : ": ", formatNode(body, context)];
}
