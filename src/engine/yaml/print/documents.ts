/** Documents keep the markers that they were written with. */
import { type Doc, group, hardline, join, softline, text } from "../../doc/doc.ts";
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
  outerStart,
  type Stream,
  Type,
} from "../tree.ts";
import { endWithComments, printNode } from "./nodes.ts";
import { keepsEmptyLines } from "./scalars.ts";
import { Source } from "./source.ts";

export function printStream(stream: Stream, options: FormatOptions): Doc {
  const { text, documents } = stream;
  if (text.trim() === "") return "";
  // A tree that was parsed for the safety check and is never printed needs none of this.
  if (!stream.areCommentsPlaced) for (const document of documents) placeComments(document, text);
  stream.areCommentsPlaced = true;
  const source = new Source(text, options);
  source.lastLeaf = lastLeaf(documents[documents.length - 1].root);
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
  // Such a scalar at the end of the text prints its own last line break, and nothing adds another.
  const lineEnd = isLast && keepsEmptyLines(source.lastLeaf) ? "" : hardline;
  const ending = endMarker ? printMarker(endMarker, source) : next?.head.length ? "..." : "";
  return [join(hardline, lines), lineEnd, ending && [ending, lineEnd]];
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
  const end = endWithComments(root);
  const hasComments = closingComments.length > 0;
  const endsInBlockScalar = leaf !== undefined && isBlockScalar(leaf);
  const mayKeepEmptyLine = isLast
    ? hasComments &&
      root.type === Type.Mapping &&
      !endsInBlockScalar &&
      source.isEmptyLineBefore(closingComments[0])
    : isBlockCollection(root);
  const hasEmptyLine =
    mayKeepEmptyLine && !keepsEmptyLines(leaf) && source.claimEmptyLineAfter(end);
  return group([
    printNode(root, source),
    hasEmptyLine ? softline : "",
    hasComments && !keepsEmptyLines(leaf) ? [hardline, endsInBlockScalar ? hardline : ""] : "",
    source.printComments(closingComments),
  ]);
}
