/** Small layouts that many constructs share. */
import {
  align,
  fill,
  group,
  hardline,
  ifBreak,
  indent,
  indentIfGroupBreaks,
  isList,
  Kind,
  line,
  lineSuffixBoundary,
  softline,
  type Doc,
} from "./doc.ts";

export const commaLine: Doc = [",", line];
export const commaAndEmptyLine: Doc = [",", hardline, hardline];
export const openIfFlat = ifBreak("", "(");
export const closeIfFlat = ifBreak("", ")");
export const commaIfBroken = ifBreak(",");

const openIfBroken = ifBreak("(");
const closeIfBroken = ifBreak(")");

/** Between the brackets around it, `contents` moves to its own indented lines. */
export function softIndent(contents: Doc): Doc {
  return [indent([softline, contents]), softline];
}

/** Like `softIndent`, with parentheses that appear only when it moves. */
export function softParentheses(contents: Doc): Doc {
  return [openIfBroken, indent([softline, contents]), softline, closeIfBroken];
}

/** In parentheses that never share a line with it. */
export function inOwnLines(contents: Doc): Doc {
  return ["(", indent([hardline, contents]), hardline, ")"];
}

/** Stays on this line if its first piece fits, and otherwise starts on the next, indented. */
export function hang(contents: Doc): Doc {
  const gap = group(indentedLine);
  return [gap, lineSuffixBoundary, indentIfGroupBreaks(gap, contents)];
}

const indentedLine = indent(line);

/** The one-line form of a document. Only hard lines remain. */
export function removeLines(doc: Doc): Doc {
  if (typeof doc === "string") return doc;
  if (isList(doc)) return doc.map(removeLines);
  switch (doc.kind) {
    case Kind.Line:
      return " ";
    case Kind.SoftLine:
      return "";
    case Kind.IfBreak:
      return removeLines(doc.detail as Doc);
    case Kind.Group:
    case Kind.Choice:
      return group(removeLines(doc.contents));
    case Kind.Fill:
      return fill((doc.contents as readonly Doc[]).map(removeLines));
    case Kind.Indent:
      return indent(removeLines(doc.contents));
    case Kind.Align:
      return align(doc.detail as number, removeLines(doc.contents));
    case Kind.IndentIfBreak:
      return removeLines(doc.contents);
    default:
      return doc;
  }
}

/** Lines inside `doc` start at `columns`, whatever the indentation around it. */
export function atColumn(columns: number, tabWidth: number, doc: Doc): Doc {
  if (columns === 0) return doc;
  let shifted = doc;
  for (let rest = columns; rest >= tabWidth && tabWidth > 0; rest -= tabWidth) {
    shifted = indent(shifted);
  }
  return align(-Infinity, align(tabWidth > 0 ? columns % tabWidth : 0, shifted));
}

/** Saves the group where there is only text. */
export function groupIfBreakable(doc: Doc): Doc {
  return typeof doc === "string" ? doc : group(doc);
}

/** A whole text's document, made ready to stand inside another's. */
export function withoutFinalLineBreak(doc: Doc): Doc {
  if (typeof doc === "string") return doc.endsWith("\n") ? doc.slice(0, -1) : doc;
  if (!isList(doc)) return doc === hardline ? "" : doc;
  const last = doc.findLastIndex((part) => !isEmpty(part));
  return last < 0 ? "" : [...doc.slice(0, last), withoutFinalLineBreak(doc[last])];
}

function isEmpty(doc: Doc): boolean {
  return doc === "" || (isList(doc) && doc.every(isEmpty));
}
