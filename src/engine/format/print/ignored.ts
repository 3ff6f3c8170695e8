/** Code after a `prettier-ignore` comment stays as it was written. */
import { Type, type Node } from "../../syntax/nodes.ts";
import { withComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import { verbatim, type Doc } from "../doc/doc.ts";
import { endsAtSemicolon, endsWithItsBody, isJsxElement, isLoopHead } from "../node-kinds.ts";
import { printsOwnComments } from "./node.ts";
import { needsParentheses } from "./parentheses.ts";
import { needsLeadingSemicolon } from "./statements.ts";

export function formatIgnored(node: Node, context: Context): Doc {
  const doc = formatIgnoredCode(node, context);
  const isPrintedByParent =
    !isJsxElement(node) && node.type !== Type.TSUnionType && printsOwnComments(node);
  return isPrintedByParent ? doc : withComments(node, doc, context);
}

export function formatIgnoredCode(node: Node, context: Context): Doc {
  const doc = formatAsWritten(node, context);
  if (needsParentheses(node, context)) return ["(", doc, ")"];
  const isGuarded = node.type === Type.ExpressionStatement && needsLeadingSemicolon(node, context);
  return isGuarded ? [";", doc] : doc;
}

export function formatAsWritten(node: Node, context: Context): Doc {
  for (const comment of context.comments) {
    if (comment.start >= node.end) break;
    if (comment.start >= node.start) comment.isPrinted = true;
  }
  const source = context.text.slice(node.start, node.end);
  if (!endsWithOwnSemicolon(node, context)) return verbatim(source);
  return [verbatim(source.endsWith(";") ? source.slice(0, -1) : source), context.semicolon];
}

/** The semicolon of an ignored statement still follows the `semi` option. */
function endsWithOwnSemicolon(statement: Node, context: Context): boolean {
  const node = lastClauseOf(statement);
  switch (node.type) {
    case Type.VariableDeclaration:
      return !isLoopHead(node);
    case Type.BreakStatement:
    case Type.ContinueStatement:
    case Type.DebuggerStatement:
      return true;
    default:
      return (
        endsAtSemicolon(node) && (context.farEnds.has(node) || context.text[node.end - 1] === ";")
      );
  }
}

function lastClauseOf(statement: Node): Node {
  let node = statement;
  while (endsWithItsBody(node)) {
    node = node.type === Type.IfStatement ? (node.alternate ?? node.consequent) : node.body;
  }
  return node;
}
