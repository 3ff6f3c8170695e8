/** Code after a `prettier-ignore` comment stays as it was written. */
import { Type, type Node } from "../../syntax/nodes.ts";
import { withComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import { verbatim, type Doc } from "../../../doc/doc.ts";
import { inOwnLines } from "../../../doc/shapes.ts";
import {
  endsAtSemicolon,
  endsWithItsBody,
  isExport,
  isJsxElement,
  isLoopHead,
} from "../node-kinds.ts";
import { complete, isCalledAtOnce, printsOwnComments } from "./node.ts";
import { needsParentheses } from "./parentheses.ts";
import { needsLeadingSemicolon } from "./statements.ts";

export function formatIgnored(node: Node, context: Context): Doc {
  if (isCalledAtOnce(node)) return complete(node, formatAsWritten(node, context), context);
  const doc = formatIgnoredCode(node, context);
  const isPrintedByParent =
    node.parent!.type === Type.TSUnionType ||
    (!isJsxElement(node) && node.type !== Type.TSUnionType && printsOwnComments(node));
  return isPrintedByParent ? doc : withComments(node, doc, context);
}

export function formatIgnoredCode(node: Node, context: Context): Doc {
  const doc = formatAsWritten(node, context);
  if (needsParentheses(node, context)) {
    const isDecorated = node.type === Type.ClassExpression && node.decorators?.length;
    return isDecorated ? inOwnLines(doc) : ["(", doc, ")"];
  }
  const isGuarded =
    node.type === Type.ExpressionStatement &&
    needsLeadingSemicolon(node, context, context.text[node.start] === "(");
  return isGuarded ? [";", doc] : doc;
}

export function formatAsWritten(node: Node, context: Context): Doc {
  for (const comment of context.comments) {
    if (comment.start >= node.end) break;
    if (comment.start >= node.start) comment.isPrinted = comment.isInIgnoredCode = true;
  }
  const source = context.text.slice(node.start, node.end);
  if (!endsWithOwnSemicolon(node)) return verbatim(source);
  return [verbatim(source.endsWith(";") ? source.slice(0, -1) : source), context.semicolon];
}

/** The semicolon of an ignored statement still follows the `semi` option. */
function endsWithOwnSemicolon(statement: Node): boolean {
  const node = lastClauseOf(statement);
  if (node.type === Type.VariableDeclaration) return !isLoopHead(node);
  if (!endsAtSemicolon(node)) return false;
  if (!isExport(node) || node.declaration === null) return true;
  return node.declaration.type === Type.VariableDeclaration || !isDeclaration(node.declaration);
}

function isDeclaration({ type }: Node): boolean {
  return type === Type.TSDeclareFunction || Type[type].endsWith("Declaration");
}

function lastClauseOf(statement: Node): Node {
  let node = statement;
  while (endsWithItsBody(node)) {
    node = node.type === Type.IfStatement ? (node.alternate ?? node.consequent) : node.body;
  }
  return node;
}
