import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { describe, expect, it } from "vitest";
import { renderOutputs } from "../../src/ci/github/outputs.ts";
import { MAX_SUMMARY_BYTES, renderSummary } from "../../src/ci/github/summary.ts";
import { finding, formatFinding, reportOf } from "../report/support/reports.js";

const markdown = new MarkdownIt({ html: true, linkify: true });
const htmlOf = (report) => markdown.render(renderSummary(report));

describe("renderSummary", () => {
  it("shows the verdict, the command, the findings and the diffs", () => {
    const file = { findings: [formatFinding({ line: 2 })], diff: "-a( )\n+a();\n" };
    const html = htmlOf(reportOf({ "src/my_file.js": file }, { fixCommand: "jscheck --write" }));
    expect(html).toContain("<h2>jscheck: failed</h2>");
    expect(html).toContain('<code class="language-sh">jscheck --write\n</code>');
    expect(html).toContain("<td><code>src/my_file.js:2</code></td>");
    expect(html).toContain('<code class="language-diff">-a( )\n+a();\n</code>');
  });

  it("sets each size against the base and the budget", () => {
    const output = {
      path: "app.min.js",
      status: "fresh",
      sizes: { raw: 30_000, gzip: 12_500, brotli: 9000 },
      baseSizes: { raw: 31_000, gzip: 12_000, brotli: 9000 },
      budget: { raw: 40_000, gzip: 12_000 },
    };
    const cells = htmlOf(reportOf({}, { outputs: [output] })).match(/(?<=<td>).*(?=<\/td>)/g);
    expect(cells.slice(2)).toEqual([
      "30,000 B<br>-1,000 B from 31,000 B in the base<br>within the budget of 40,000 B",
      "12,500 B<br>+500 B from 12,000 B in the base<br><strong>500 B over</strong> the budget of 12,000 B",
      "9,000 B<br>as in the base",
    ]);
  });

  it("has the same elements whatever the names, messages and code hold", () => {
    const tagsWith = (value) => {
      const file = { findings: [finding({ message: value })], diff: value, fixed: true };
      const others = { notices: [{ message: value }], fixCommand: value };
      return htmlOf(reportOf({ [value]: file }, others)).match(/<[^>]*>/g);
    };
    const pieces = ["<img src=x>", "</code>", "[a](b)", "```", "`", "|", "\\", "\n", "\r", "\n\n"];
    pieces.push("**", "_", "~~", "# ", "- ", "1. ", "---", "    ", "> ", "&lt;", "a", "http://a.b");
    const text = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((all) => all.join(""));
    const plain = tagsWith("a");
    const property = fc.property(text, (value) => void expect(tagsWith(value)).toEqual(plain));
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it("stays within GitHub's limit, giving up diffs before findings", () => {
    const file = { findings: [formatFinding()], diff: "+é\n".repeat(2000) };
    const files = Array.from({ length: 300 }, (_, number) => [`${number}.js`, file]);
    const summary = renderSummary(reportOf(Object.fromEntries(files)));
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(MAX_SUMMARY_BYTES);
    expect(summary).toContain("<code>299.js:1</code>");
    expect(summary).toMatch(/<\/details>\n\nNo room here for \d+ more diffs/);
  });
});

describe("renderOutputs", () => {
  const fixed = { findings: [], fixed: true };

  it("keeps a name with a line break from setting another output", () => {
    const lines = renderOutputs(reportOf({ "a\nerrors=9.js": fixed })).split("\n");
    expect(lines).toContain('fixed-files=["a\\nerrors=9.js"]');
    expect(lines.filter((line) => line.startsWith("errors="))).toEqual(["errors=0"]);
  });

  it("cuts the list short of GitHub's limit, and keeps the count true", () => {
    const files = Array.from({ length: 9000 }, (_, number) => [
      `${"a".repeat(99)}${number}`,
      fixed,
    ]);
    const outputs = renderOutputs(reportOf(Object.fromEntries(files)));
    expect(outputs.length * 2).toBeLessThan(1_000_000);
    expect(outputs).toContain("\nfixed=9000\n");
    expect(JSON.parse(/^fixed-files=(.*)/m.exec(outputs)[1]).length).toBeGreaterThan(1000);
  });
});
