import {
  Type,
  type ClassNode,
  type Decorator,
  type ExportDefaultDeclaration,
  type ExportNamedDeclaration,
  type Node,
} from "../../syntax/nodes.ts";
import type { Context } from "../context.ts";
import { group, hardline, join, line, type Doc } from "../../../doc/doc.ts";
import { softIndent } from "../../../doc/shapes.ts";
import { decoratorsOf, isExport } from "../node-kinds.ts";
import { endsLine } from "../../../text/source-text.ts";
import { formatEach } from "./node.ts";
import { needsParentheses } from "./parentheses.ts";

/** Decorators keep their lines: if any ends its line in the source, each gets its own. */
function wereStacked(decorators: Decorator[], context: Context): boolean {
  return decorators.some(({ end }) => endsLine(context.text, end));
}

export function formatMemberDecorators(decorators: Decorator[] | null, context: Context): Doc {
  if (decorators === null || decorators.length === 0) return "";
  const list = join(line, formatEach(decorators, context));
  return group([list, wereStacked(decorators, context) ? hardline : line]);
}

export function withParameterDecorators(node: Node, doc: Doc, context: Context): Doc {
  const decorators = decoratorsOf(node);
  if (decorators === null || decorators.length === 0) return doc;
  const list = join(line, formatEach(decorators, context));
  return group([list, line, doc], wereStacked(decorators, context));
}

export function withClassDecorators(node: ClassNode, doc: Doc, context: Context): Doc {
  const { decorators } = node;
  if (decorators === null || decorators.length === 0) return doc;
  const parent = node.parent!;
  const isExported = node.type === Type.ClassDeclaration && isExport(parent);
  if (isExported && decoratesExport(parent)) return doc;
  const decorated = [join(line, formatEach(decorators, context)), line, doc];
  if (node.type === Type.ClassDeclaration)
    return group([isExported ? hardline : "", decorated], true);
  return group(needsParentheses(node, context) ? softIndent(decorated) : decorated, true);
}

/** `@sealed export class A {}`, as against `export @sealed class A {}` */
function decoratesExport({
  declaration,
  start,
}: ExportNamedDeclaration | ExportDefaultDeclaration): boolean {
  return (
    declaration?.type === Type.ClassDeclaration && declaration.decorators?.[0]?.start === start
  );
}

export function formatDecoratorsBeforeExport(
  node: ExportNamedDeclaration | ExportDefaultDeclaration,
  context: Context,
): Doc {
  if (!decoratesExport(node)) return "";
  return [join(hardline, formatEach(decoratorsOf(node.declaration!)!, context)), hardline];
}
