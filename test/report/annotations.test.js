import { describe, expect, it } from "vitest";
import { renderAnnotations } from "../../src/report/annotations.ts";
import { readCommands } from "./support/job-log.js";
import { FAILED_RUN, finding, formatFinding, reportOf } from "./support/reports.js";

const annotationsOf = (files) => readCommands(renderAnnotations(reportOf(files)));

describe("renderAnnotations", () => {
  it("pins a finding to its place", () => {
    const found = finding({ line: 3, column: 5, endColumn: 6, hint: "Declare it." });
    expect(renderAnnotations(reportOf({ "a.js": [found] }))).toBe(
      '::error file=a.js,line=3,endLine=3,col=5,endColumn=6,title=jscheck no-undef::"x" is not defined.%0ADeclare it.\n',
    );
  });

  it("keeps a name and a message whole, whatever they hold", () => {
    const file = "a,line=9::b%0A\r\n::warning::c.js";
    const message = "100%\n::add-mask::x ##[error]y";
    expect(annotationsOf({ [file]: [finding({ message })] })).toMatchObject([
      { name: "error", file, line: "1", message },
    ]);
  });

  it("cuts a long message between characters", () => {
    const [{ message }] = annotationsOf({ "a.js": [finding({ message: "😀".repeat(3000) })] });
    expect(message).toBe(`${"😀".repeat(2047)}…`);
  });

  it("spends its ten errors on bugs first, then on every file, and counts the rest", () => {
    const annotations = annotationsOf({
      "a.js": Array(20).fill(formatFinding()),
      "b.js": [formatFinding()],
      "c.js": [finding(), finding({ severity: "warning" })],
    });
    const errors = annotations.filter(({ name }) => name === "error");
    expect(errors.map(({ file }) => file)).toEqual([
      "c.js",
      "a.js",
      "b.js",
      ...Array(7).fill("a.js"),
    ]);
    expect(annotations.slice(10)).toMatchObject([
      { name: "warning", file: "c.js" },
      { name: "notice", message: expect.stringContaining("12 more findings") },
    ]);
  });

  it("annotates a failure of the run", () => {
    expect(readCommands(renderAnnotations(FAILED_RUN))).toEqual([
      { name: "error", title: "jscheck run-failed", message: "The config is broken. Mend it." },
    ]);
  });
});
