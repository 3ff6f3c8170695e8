import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { listEdits } from "../../src/report/edits.ts";
import { diffOf } from "./support/reports.js";

const editsOf = (before, after) => listEdits(diffOf(before, after));

describe("listEdits", () => {
  it("offers separate changes separately", () => {
    expect(editsOf("a( )\nkeep;\nb( )\n", "a();\nkeep;\nb();\n")).toEqual([
      { line: 1, removed: ["a( )\n"], added: ["a();\n"], standsAlone: true },
      { line: 3, removed: ["b( )\n"], added: ["b();\n"], standsAlone: true },
    ]);
  });

  it("keeps an added bracket with its partner", () => {
    const edits = editsOf("x =\n  long\nend;\n", "x = (\n  long\n)\nend;\n");
    expect(edits).toMatchObject([{ line: 1, added: ["x = (\n", "  long\n", ")\n"] }]);
  });

  it("keeps a semicolon that moves to the next statement in one edit", () => {
    expect(editsOf("a();\n\n[b].c;\n", "a()\n\n;[b].c\n")).toHaveLength(1);
  });

  it("marks partners that are too far apart to be joined", () => {
    const middle = Array.from({ length: 10 }, (_, number) => `line${number}\n`).join("");
    const edits = editsOf(`x =\n${middle}end;\n`, `x = (\n${middle}end);\n`);
    expect(edits.map(({ standsAlone }) => standsAlone)).toEqual([false, false]);
  });

  it.each([
    ["the line above", "a\nb\n", "a\n\nb\n", ["a\n", "\n"]],
    ["the line below, at the top of a file", "a\nb\n", "\na\nb\n", ["\n", "a\n"]],
  ])("anchors an insertion to %s", (_, before, after, added) => {
    expect(editsOf(before, after)).toMatchObject([{ line: 1, removed: ["a\n"], added }]);
  });

  it("gives edits that do not overlap, and together make the new text", () => {
    const piece = fc.constantFrom("a\n", "b\n", "(\n", ")\n", "\n", "c\r\n", "--- d\n", "e");
    const text = fc.array(piece, { maxLength: 25, size: "max" }).map((pieces) => pieces.join(""));
    const property = fc.property(text, text, (before, after) => {
      const lines = before.match(/[^\n]*\n|[^\n]+/g) ?? [];
      for (const { line, removed, added } of editsOf(before, after).reverse()) {
        expect(lines.splice(line - 1, removed.length, ...added)).toEqual(removed);
      }
      expect(lines.join("")).toBe(after);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
