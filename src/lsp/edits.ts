import type { TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { findChangedBlocks, splitKeepingEnds } from "../support/line-diff.ts";

/** Edits that leave all that stays the same alone, so that cursors, marks and folds keep their places. */
export function findEdits(document: TextDocument, text: string): TextEdit[] {
  const [before, after] = [splitKeepingEnds(document.getText()), splitKeepingEnds(text)];
  const edits: TextEdit[] = [];
  let [line, offset] = [0, 0];
  for (const { start, end, newStart, newEnd } of findChangedBlocks(before, after)) {
    for (; line < start; line++) offset += before[line].length;
    const [removed, added] = [before.slice(start, end), after.slice(newStart, newEnd)];
    const pairs =
      removed.length === added.length
        ? removed.map((old, index) => [old, added[index]])
        : [[removed.join(""), added.join("")]];
    for (const [old, replacement] of pairs) {
      if (old !== replacement) edits.push(narrow(document, offset, old, replacement));
      offset += old.length;
    }
    line = end;
  }
  const last = edits.at(-1);
  // Neovim keeps the last line break apart from the text, and would add a second one.
  if (last?.newText.endsWith("\n") && last.range.end.character > 0) {
    const isAtEnd = document.offsetAt(last.range.end) === document.getText().length;
    if (isAtEnd) last.range.end = { line: document.lineCount, character: 0 };
  }
  return edits;
}

function narrow(
  document: TextDocument,
  offset: number,
  old: string,
  replacement: string,
): TextEdit {
  const shorter = Math.min(old.length, replacement.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === replacement[head]) head++;
  if (splitsPair(old, head) || splitsPair(replacement, head)) head--;
  while (head + tail < shorter && old.at(-1 - tail) === replacement.at(-1 - tail)) tail++;
  const [end, newEnd] = [old.length - tail, replacement.length - tail];
  const extra = splitsPair(old, end) || splitsPair(replacement, newEnd) ? 1 : 0;
  return {
    range: {
      start: document.positionAt(offset + head),
      end: document.positionAt(offset + end + extra),
    },
    newText: replacement.slice(head, newEnd + extra),
  };
}

/** No position lies inside a CRLF or between the halves of a character. */
function splitsPair(text: string, index: number): boolean {
  return (
    index > 0 && /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])/.test(text.slice(index - 1, index + 1))
  );
}
