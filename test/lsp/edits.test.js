import fc from "fast-check";
import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { findEdits } from "../../src/lsp/edits.ts";

test("the edits lead to the new text, and never split a character or a CRLF", () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "b", " ", "\n", "\r\n", "\r", "😀", "😁", "𝄀"),
    maxLength: 12,
  });
  const property = (before, after) => {
    const document = TextDocument.create("", "", 1, before);
    const edits = findEdits(document, after);
    expect(TextDocument.applyEdits(document, edits)).toBe(after);
    expect(edits.every(({ newText }) => newText.isWellFormed())).toBe(true);
  };
  fc.assert(fc.property(text, text, property), { seed: 1, numRuns: 3000 });
});
