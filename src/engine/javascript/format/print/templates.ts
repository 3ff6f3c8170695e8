import {
  Type,
  type Node,
  type TaggedTemplateExpression,
  type TemplateLiteral,
  type TSTemplateLiteralType,
} from "../../syntax/nodes.ts";
import { findComments } from "../comments/attached.ts";
import { Role } from "../../../text/comments/comment.ts";
import type { Context } from "../context.ts";
import {
  align,
  group,
  hardline,
  indent,
  join,
  lineSuffixBoundary,
  softline,
  text,
  verbatim,
  type Doc,
} from "../../../doc/doc.ts";
import { render } from "../../../doc/render.ts";
import { atColumn, softIndent } from "../../../doc/shapes.ts";
import { textWidth } from "../../../text/width.ts";
import { dottedName, isBinaryish, isCast, skipChainWrappers } from "../node-kinds.ts";
import { hasNewlineBetween, lastLineIndent, startsLine } from "../../../text/source-text.ts";
import { findEmbedded } from "./embedded.ts";
import { formatNode, formatOptional } from "./node.ts";

type Template = TemplateLiteral | TSTemplateLiteralType;

export function formatTemplate(
  node: Template,
  expressions: readonly Node[],
  context: Context,
): Doc {
  const embedded = node.type === Type.TemplateLiteral && findEmbedded(node, context);
  if (embedded) return embedded.doc;
  if (node.type === Type.TemplateLiteral && isTestTable(node)) {
    const table = formatTestTable(node, context);
    if (table !== undefined) return table;
  }
  const { quasis } = node;
  const { tabWidth } = context.options;
  const parts: Doc[] = [lineSuffixBoundary, "`"];
  let margin = 0;
  for (let index = 0; index < expressions.length; index++) {
    const { raw, end } = quasis[index];
    if (raw.includes("\n")) margin = lastLineIndent(raw, tabWidth);
    const spansLines = hasNewlineBetween(context.text, end, quasis[index + 1].start);
    const value = formatInterpolation(expressions[index], spansLines, context);
    const placed = raw.endsWith("\n") ? align(-Infinity, value) : atColumn(margin, tabWidth, value);
    parts.push(verbatim(raw), group(["${", placed, lineSuffixBoundary, "}"]));
  }
  parts.push(verbatim(quasis[expressions.length].raw), "`");
  return parts;
}

/** A `${}` in embedded code, which is indented as that code is. */
export function formatSubstitution(
  { quasis, expressions }: TemplateLiteral,
  index: number,
  context: Context,
): Doc {
  const spansLines = hasNewlineBetween(context.text, quasis[index].end, quasis[index + 1].start);
  const value = formatInterpolation(expressions[index], spansLines, context);
  return group(["${", value, lineSuffixBoundary, "}"]);
}

/** What the author wrote on one line stays on one line, however long. */
function formatInterpolation(expression: Node, spansLines: boolean, context: Context): Doc {
  const doc = formatNode(expression, context);
  if (!spansLines) {
    if (typeof doc === "string") return doc;
    const unbroken = renderUnbroken(doc, context);
    if (!unbroken.includes("\n")) return text(unbroken);
  }
  const inner = skipChainWrappers(expression);
  const lacksBrackets =
    expression.type === Type.Identifier ||
    inner.type === Type.MemberExpression ||
    expression.type === Type.ConditionalExpression ||
    expression.type === Type.SequenceExpression ||
    isCast(expression) ||
    isBinaryish(expression);
  return lacksBrackets || expression.comments !== null ? softIndent(doc) : doc;
}

function renderUnbroken(doc: Doc, context: Context): string {
  return render(doc, Infinity, context.options);
}

export function formatTaggedTemplate(node: TaggedTemplateExpression, context: Context): Doc {
  const { tag, typeArguments, quasi } = node;
  const [comment] = findComments(quasi, Role.Leading);
  let gap: Doc = "";
  if (comment !== undefined) {
    gap = hasNewlineBetween(context.text, (typeArguments ?? tag).end, comment.start)
      ? softline
      : " ";
  }
  return [
    formatNode(tag, context),
    formatOptional(typeArguments, context),
    gap,
    lineSuffixBoundary,
    formatNode(quasi, context),
  ];
}

/** A template of several lines that starts on the line of the code before it. */
export function isAttachedMultilineTemplate(node: Node, context: Context): boolean {
  const template = templateOf(node);
  return (
    template !== undefined &&
    template.quasis.some(({ raw }) => raw.includes("\n")) &&
    !startsLine(context.text, node.start)
  );
}

export function isHuggedEmbeddedCode(node: Node, context: Context): boolean {
  const template = context.embedded && templateOf(node);
  return template !== undefined && findEmbedded(template, context)?.hugs === true;
}

function templateOf(node: Node): TemplateLiteral | undefined {
  if (node.type === Type.TaggedTemplateExpression) return node.quasi;
  return node.type === Type.TemplateLiteral ? node : undefined;
}

/** The template after `describe.each`, `it.only.each` and their like. */
function isTestTable(node: TemplateLiteral): boolean {
  const parent = node.parent!;
  if (parent.type !== Type.TaggedTemplateExpression || parent.quasi !== node) return false;
  return /^[fx]?(?:describe|it|test)(?:\.only|\.skip)?\.each$/.test(dottedName(parent.tag));
}

/**
 * a    | b    | sum
 * ${1} | ${1} | ${2}
 */
function formatTestTable(
  { quasis, expressions }: TemplateLiteral,
  context: Context,
): Doc | undefined {
  const header = quasis[0].raw.trim().split(/\s*\|\s*/);
  if (header.length === 1 && header[0] === "") return undefined;

  const rows: string[][] = [header, []];
  context.isInTestTable = true;
  expressions.forEach((expression, index) => {
    const value = formatNode(expression, context);
    rows
      .at(-1)!
      .push(
        renderUnbroken(
          group(["${", expression.comments === null ? value : softIndent(value), "}"]),
          context,
        ),
      );
    if (quasis[index + 1].raw.includes("\n")) rows.push([]);
  });
  context.isInTestTable = false;

  const isAligned = (row: string[]) => !row.some((cell) => cell.includes("\n"));
  const widths: number[] = [];
  for (const row of rows.filter(isAligned)) {
    row.forEach(
      (cell, column) => (widths[column] = Math.max(widths[column] ?? 0, textWidth(cell))),
    );
  }
  const pad = (cell: string, column: number) => cell + " ".repeat(widths[column] - textWidth(cell));
  const lines = rows
    .filter((row) => row.length > 0)
    .map((row) => (isAligned(row) ? row.map(pad) : row).join(" | "))
    .map((row) => [hardline, join(hardline, row.split("\n").map(text))]);
  return [lineSuffixBoundary, "`", indent(lines), hardline, "`"];
}
