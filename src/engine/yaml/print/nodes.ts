/** Nodes with their properties and comments, and the entries of collections. */
import { align, type Doc, group, hardline, join, line, softline, text } from "../../doc/doc.ts";
import { commaIfBroken } from "../../doc/shapes.ts";
import {
  type Entry,
  hasCoreTag,
  isBlockCollection,
  isBlockScalar,
  lastLeaf,
  type Node,
  outerStart,
  type Properties,
  solePairOf,
  Type,
} from "../tree.ts";
import { printPair } from "./pairs.ts";
import { keepsEmptyLines, printBlockScalar, printFlowScalar } from "./scalars.ts";
import type { Source } from "./source.ts";

export function printNode(node: Node, source: Source, isBlockKey = false): Doc {
  const { notes, properties } = node;
  if (!notes && !properties) return printContent(node, source);

  const parts: Doc[] = [];
  if (notes?.before.length) parts.push(source.printComments(notes.before), hardline);
  if (notes && source.endsWithIgnore(notes.before)) {
    const end = isBlockCollection(node) ? endWithComments(node) : node.end;
    parts.push(source.printAsWritten(outerStart(node), end));
  } else {
    if (properties) parts.push(printProperties(properties), printAfterProperties(node, source));
    parts.push(printContent(node, source));
  }
  // A comment after a key can wait for the colon.
  const canWait = isBlockKey && !node.isMultiline;
  parts.push(source.printTrailingComment(notes?.trailing, " ", !canWait));
  return group(parts);
}

function printProperties({ tag, anchor, isAnchorFirst }: Properties): Doc {
  if (!tag || !anchor) return text(tag || anchor);
  return text(isAnchorFirst ? `${anchor} ${tag}` : `${tag} ${anchor}`);
}

/** One comment stays on the line of the properties. Several all go below it. */
function printAfterProperties(node: Node, source: Source): Doc {
  const comments = node.notes?.inside ?? [];
  if (comments.length === 0) return isBlockCollection(node) ? hardline : " ";
  return [comments.length === 1 ? " " : hardline, source.printComments(comments), hardline];
}

function printContent(node: Node, source: Source): Doc {
  switch (node.type) {
    case Type.Empty:
    case Type.Alias:
      return text(source.slice(node));
    case Type.Literal:
    case Type.Folded:
      return group(printBlockScalar(node, source));
    case Type.Mapping:
    case Type.Sequence:
      return printBlockCollection(node, source);
    case Type.FlowMapping:
    case Type.FlowSequence:
      return printFlowCollection(node, source);
    default:
      return printFlowScalar(node, source);
  }
}

/** Past the comments that are printed as part of a block collection. */
export function endWithComments(node: Node): number {
  if (!isBlockCollection(node)) return node.notes?.trailing?.end ?? node.end;
  return entryEndWithComments(node.entries[node.entries.length - 1]);
}

function entryEndWithComments(entry: Entry): number {
  const { notes } = entry;
  const hasOnlyKey = entry.isPair && entry.colon < 0;
  const below = notes && (hasOnlyKey ? notes.belowKey : notes.below).at(-1);
  if (below) return below.end;
  const last = hasOnlyKey ? entry.key : entry.value;
  if (!entry.isPair && (!last || last.type === Type.Empty)) return entry.end;
  if (!last) return notes?.trailing?.end ?? entry.end;
  return endWithComments(last);
}

function printBlockCollection(node: Node, source: Source): Doc {
  const { entries } = node;
  const parts: Doc[] = [];
  source.depth++;
  for (let index = 0; index < entries.length - 1; index++) {
    const entry = entries[index];
    const end = entryEndWithComments(entry);
    const hasGap =
      source.claimEmptyLineAfter(end) && !(end === entry.end && endsInKeptLines(entry));
    parts.push(printEntry(entry, node, source), hardline);
    if (hasGap) parts.push(hardline);
  }
  parts.push(printEntry(entries[entries.length - 1], node, source));
  source.depth--;
  return group(parts);
}

function endsInKeptLines(entry: Entry): boolean {
  return keepsEmptyLines(lastLeaf(entry.isPair && entry.colon < 0 ? entry.key : entry.value));
}

/**
 * [a, b]   { a: 1 }   or   [
 *                            a,
 *                            b,
 *                          ]
 */
function printFlowCollection(node: Node, source: Source): Doc {
  const { entries } = node;
  const { bracketSpacing, trailingComma, tabWidth } = source.options;
  const isMapping = node.type === Type.FlowMapping;
  const padding = isMapping && bracketSpacing && entries.length > 0 ? line : softline;
  const parts: Doc[] = [padding];
  entries.forEach((entry, index) => {
    const next = entries.at(index + 1);
    const hasGap =
      next &&
      source.spansLines(entry.start, next.start) &&
      source.claimEmptyLineAfter(entryEndWithComments(entry));
    parts.push(printEntry(entry, node, source));
    if (next) parts.push(",", line, hasGap ? softline : "");
  });
  if (trailingComma !== "none") parts.push(commaIfBroken);
  if (node.notes?.below.length) parts.push(hardline, source.printComments(node.notes.below));
  // A pair with neither key nor value ends in a space of its own.
  const last = entries.at(-1);
  const closingPadding =
    last && !last.key && !last.value && !last.notes && !node.notes?.below.length ? "" : padding;
  return group([
    isMapping ? "{" : "[",
    align(tabWidth, parts),
    closingPadding,
    isMapping ? "}" : "]",
  ]);
}

function printEntry(entry: Entry, parent: Node, source: Source): Doc {
  const before = entry.notes?.before;
  if (!before?.length) return printBareEntry(entry, parent, source);
  // Prettier closes up the comments above an item that also has some below it.
  const isClosedUp = !entry.isPair && entry.notes!.below.length > 0;
  const comments = isClosedUp
    ? join(
        hardline,
        before.map((comment) => source.printBareComment(comment)),
      )
    : source.printComments(before);
  if (!source.endsWithIgnore(before)) {
    return [comments, hardline, printBareEntry(entry, parent, source)];
  }
  if (isBlockCollection(parent)) {
    return [comments, hardline, source.printAsWritten(entry.start, entryEndWithComments(entry))];
  }
  const trailing = source.printTrailingComment((entry.value ?? entry.key)?.notes?.trailing);
  return [comments, hardline, source.printAsWritten(entry.start, entry.end), trailing];
}

function printBareEntry(entry: Entry, parent: Node, source: Source): Doc {
  if (entry.isPair) return printPair(entry, parent, source);
  if (parent.type === Type.FlowSequence) {
    // `!!omap [{ a: 1 }]` => `!!omap [a: 1]`
    const listsPairs = hasCoreTag(parent, "omap") || hasCoreTag(parent, "pairs");
    const pair = listsPairs && !entry.value!.notes ? solePairOf(entry) : undefined;
    return pair ? printEntry(pair, parent, source) : printNode(entry.value!, source);
  }
  const value = printValue(entry, source, " ");
  return typeof value === "string" ? `- ${value}` : ["- ", align(2, value)];
}

/** What follows the `-` or the `:` of an entry. `gap` goes before a comment that is all there is. */
export function printValue({ value, notes, end }: Entry, source: Source, gap: string): Doc {
  if (!notes) return value ? printNode(value, source) : "";
  // The comments below print the empty line above them. At the end of the text, Prettier also lets
  // a trailing comment print it.
  const isNested = value && isBlockCollection(value) && end !== source.lastEnd;
  const above = isNested ? endWithComments(value) : notes.trailing?.end;
  if (above && notes.below.length > 0) source.claimEmptyLineAfter(above);
  const below = source.printCommentsBelow(notes.below);
  return group([
    value ? printNode(value, source) : source.printTrailingComment(notes.trailing, gap),
    below,
  ]);
}

export function isInline(node: Node | undefined): boolean {
  return !node || !(isBlockCollection(node) || isBlockScalar(node));
}
