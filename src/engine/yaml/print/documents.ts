/** Documents keep the markers that they were written with. */
import {
  type Doc,
  group,
  hardline,
  ifBreak,
  join,
  keepBlanks,
  softline,
  text,
} from "../../doc/doc.ts";
import type { FormatOptions } from "../../text/options.ts";
import { placeComments } from "../comments.ts";
import {
  type Comment,
  type Directive,
  type Document,
  isBlockCollection,
  isBlockScalar,
  lastLeaf,
  type Marker,
  type Node,
  outerStart,
  type Stream,
  Type,
} from "../tree.ts";
import { endWithComments, printNode } from "./nodes.ts";
import { endsInBlank, keepsEmptyLines } from "./scalars.ts";
import { Source } from "./source.ts";

export function printStream(stream: Stream, options: FormatOptions): Doc {
  const { text, documents } = stream;
  if (text.trim() === "") return "";
  // A tree that was parsed for the safety check and is never printed needs none of this.
  if (!stream.areCommentsPlaced) for (const document of documents) placeComments(document, text);
  stream.areCommentsPlaced = true;
  const source = new Source(stream, options);
  return documents.map((document, index) =>
    printDocument(document, documents.at(index + 1), source),
  );
}

function printDocument(document: Document, next: Document | undefined, source: Source): Doc {
  const isLast = !next;
  const { head, startMarker, endMarker, root } = document;
  const lines: Doc[] = [];
  if (head.length > 0) {
    const lastDirective = head.findLast((item) => "words" in item);
    lines.push(
      group(
        join(
          hardline,
          head.map((item) => printHeadItem(item, source, isLast && item === lastDirective)),
        ),
      ),
    );
  }
  if (startMarker) lines.push(printMarker(startMarker, source));
  if (root || document.comments.length > 0 || !startMarker) {
    lines.push(printBody(document, source, isLast));
  }
  const lineEnd = isLast && omitsFinalLineBreak(document, source) ? "" : hardline;
  const ending = endMarker ? printMarker(endMarker, source) : next?.head.length ? "..." : "";
  return [join(hardline, lines), lineEnd, ending && [ending, lineEnd]];
}

/** Prettier leaves the last line break to such a scalar, even where something comes after it. */
function omitsFinalLineBreak({ closingComments, endMarker }: Document, source: Source): boolean {
  const { lastLeaf } = source;
  return (
    keepsEmptyLines(lastLeaf) ||
    (endsInBlank(lastLeaf, source) && closingComments.length > 0 && !endMarker)
  );
}

function printHeadItem(item: Directive | Comment, source: Source, isLast: boolean): Doc {
  if (!("words" in item)) return source.printComment(item);
  const hasGap = !isLast && source.claimEmptyLineAfter(item.comment?.end ?? item.end);
  return [
    text(item.words.join(" ")),
    source.printTrailingComment(item.comment),
    hasGap ? softline : "",
  ];
}

function printMarker(marker: Marker, source: Source): Doc {
  const { comment } = marker;
  return comment ? [source.slice(marker), " ", source.printComment(comment)] : source.slice(marker);
}

function printBody(document: Document, source: Source, isLast: boolean): Doc {
  const { root, head, comments, closingComments } = document;
  if (!root) return group(source.printComments(closingComments));
  if (source.endsWithIgnore(head)) {
    const start = Math.min(outerStart(root), comments[0]?.start ?? Infinity);
    return source.printAsWritten(start, Math.max(root.end, comments.at(-1)?.end ?? 0));
  }
  const leaf = lastLeaf(root);
  const hasEmptyLine =
    mayKeepEmptyLine(document, source, isLast) && source.claimEmptyLineAfter(endWithComments(root));
  // Prettier drops the blanks that end a block scalar if more of its document follows them.
  const hasLooseEnd = !isLast && endsInBlank(leaf, source) && endWithComments(root) === root.end;
  source.leafWithLooseEnd = hasLooseEnd ? leaf : undefined;
  return group([
    printNode(root, source),
    hasEmptyLine ? softline : "",
    closingComments.length > 0
      ? [gapAfter(leaf, source), source.printComments(closingComments)]
      : "",
    hasLooseEnd && closingComments.length === 0
      ? hasEmptyLine
        ? ifBreak("", keepBlanks)
        : keepBlanks
      : "",
  ]);
}

/** After the root. At the end of the text only a mapping keeps one, and only before a comment. */
function mayKeepEmptyLine(
  { root, closingComments }: Document,
  source: Source,
  isLast: boolean,
): boolean {
  const leaf = lastLeaf(root);
  if (!root || !isBlockCollection(root) || keepsEmptyLines(leaf)) return false;
  if (!isLast) return true;
  if (root.type !== Type.Mapping || (leaf && isBlockScalar(leaf))) return false;
  return closingComments.length > 0 && source.isEmptyLineBefore(closingComments[0]);
}

/** Before the comments that close a document. */
function gapAfter(leaf: Node | undefined, source: Source): Doc {
  if (!leaf || !isBlockScalar(leaf)) return hardline;
  if (keepsEmptyLines(leaf)) return "";
  return [
    hardline,
    hardline,
    leaf === source.lastLeaf && endsInBlank(leaf, source) ? hardline : "",
  ];
}
