import {
  Type,
  type CatchClause,
  type DoWhileStatement,
  type ForInStatement,
  type ForOfStatement,
  type ForStatement,
  type IfStatement,
  type Node,
  type SwitchCase,
  type SwitchStatement,
  type TryStatement,
  type UnaryExpression,
  type WhileStatement,
  type WithStatement,
} from "../../syntax/nodes.ts";
import { findComments, hasComment } from "../comments/attached.ts";
import { Role, spansLines } from "../../../text/comments/comment.ts";
import { formatDanglingComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import {
  align,
  group,
  hardline,
  indent,
  line,
  lineSuffixBoundary,
  type Doc,
} from "../../../doc/doc.ts";
import { softIndent } from "../../../doc/shapes.ts";
import { formatNode, formatOptional } from "./node.ts";
import { formatStatements } from "./statements.ts";

/** The body of an `if`, `else` or loop: beside its head when it is a block, and else indented. */
function formatClause(body: Node, context: Context): Doc {
  const doc = formatNode(body, context);
  if (body.type === Type.EmptyStatement) return hasComment(body, Role.Leading) ? [" ", doc] : doc;
  const parent = body.parent!;
  const isBeside =
    body.type === Type.BlockStatement ||
    (body.type === Type.IfStatement &&
      parent.type === Type.IfStatement &&
      parent.alternate === body);
  const [comment] = findComments(body, Role.Leading);
  if (comment !== undefined && (comment.startsLine || spansLines(comment))) {
    return body.type === Type.BlockStatement ? [hardline, doc] : indent([hardline, doc]);
  }
  return isBeside ? [" ", doc] : indent([line, doc]);
}

function formatCondition(test: Node, context: Context): Doc {
  const doc = formatNode(test, context);
  return isNegatedLogic(test) ? doc : group(softIndent(doc));
}

/** `!(a && b)` and `!!(a && b)` have parentheses of their own to break in. */
function isNegatedLogic(test: Node): boolean {
  if (test.comments !== null || !isNegation(test)) return false;
  const operand = isNegation(test.argument) ? test.argument.argument : test.argument;
  return operand.type === Type.LogicalExpression;
}

function isNegation(node: Node): node is UnaryExpression {
  return node.type === Type.UnaryExpression && node.operator === "!";
}

export function formatIf(node: IfStatement, context: Context): Doc {
  const { consequent, alternate } = node;
  const head = group([
    "if (",
    formatCondition(node.test, context),
    ")",
    formatClause(consequent, context),
  ]);
  if (alternate === null) return head;
  return [head, formatGapBeforeElse(node), "else", group(formatClause(alternate, context))];
}

function formatGapBeforeElse(node: IfStatement): Doc {
  const isBlock = node.consequent.type === Type.BlockStatement;
  const comments = findComments(node, Role.Dangling);
  if (comments.length === 0) return isBlock ? " " : hardline;
  const first = comments[0];
  const last = comments[comments.length - 1];
  return [
    isBlock && !first.startsLine ? " " : hardline,
    first.followsEmptyLine ? hardline : "",
    formatDanglingComments(node),
    last.endsLine ? hardline : " ",
  ];
}

export function formatWhileOrWith(node: WhileStatement | WithStatement, context: Context): Doc {
  const isLoop = node.type === Type.WhileStatement;
  const condition = formatCondition(isLoop ? node.test : node.object, context);
  return group([isLoop ? "while (" : "with (", condition, ")", formatClause(node.body, context)]);
}

export function formatDoWhile({ body, test }: DoWhileStatement, context: Context): Doc {
  return [
    group(["do", formatClause(body, context)]),
    body.type === Type.BlockStatement ? " " : hardline,
    "while (",
    formatCondition(test, context),
    ")",
    context.semicolon,
  ];
}

export function formatFor({ init, test, update, body }: ForStatement, context: Context): Doc {
  const clause = formatClause(body, context);
  if (init === null && test === null && update === null) return group(["for (;;)", clause]);
  const head = [
    formatOptional(init, context),
    ";",
    line,
    formatOptional(test, context),
    ";",
    update === null ? "" : [line, formatNode(update, context)],
  ];
  return group(["for (", group(softIndent(head)), ")", clause]);
}

export function formatForEach(node: ForInStatement | ForOfStatement, context: Context): Doc {
  const isOf = node.type === Type.ForOfStatement;
  return group([
    isOf && node.await ? "for await (" : "for (",
    formatNode(node.left, context),
    align(1, lineSuffixBoundary),
    isOf ? " of " : " in ",
    formatNode(node.right, context),
    ")",
    formatClause(node.body, context),
  ]);
}

export function formatSwitch(node: SwitchStatement, context: Context): Doc {
  const head = group(["switch (", softIndent(formatNode(node.discriminant, context)), ")"]);
  const body =
    node.cases.length > 0 ? formatStatements(node.cases, context) : formatDanglingComments(node);
  return [head, " {", body === "" ? "" : indent([hardline, body]), hardline, "}"];
}

export function formatSwitchCase(node: SwitchCase, context: Context): Doc {
  const parts: Doc[] =
    node.test === null ? ["default:"] : ["case ", formatNode(node.test, context), ":"];
  if (hasComment(node, Role.Dangling)) parts.push(" ", formatDanglingComments(node));
  const statements = node.consequent.filter(({ type }) => type !== Type.EmptyStatement);
  if (statements.length === 0) return parts;
  const body = formatStatements(statements, context);
  const isBlock = statements.length === 1 && statements[0].type === Type.BlockStatement;
  parts.push(isBlock ? [" ", body] : indent([hardline, body]));
  return parts;
}

export function formatTry({ block, handler, finalizer }: TryStatement, context: Context): Doc {
  return [
    "try ",
    formatNode(block, context),
    handler === null ? "" : [" ", formatNode(handler, context)],
    finalizer === null ? "" : [" finally ", formatNode(finalizer, context)],
  ];
}

export function formatCatch({ param, body }: CatchClause, context: Context): Doc {
  if (param === null) return ["catch ", formatNode(body, context)];
  const needsOwnLines = hasComment(
    param,
    Role.Any,
    (comment) =>
      !comment.isBlock || (comment.role === Role.Leading ? comment.endsLine : comment.startsLine),
  );
  const name = formatNode(param, context);
  return ["catch (", needsOwnLines ? softIndent(name) : name, ") ", formatNode(body, context)];
}
