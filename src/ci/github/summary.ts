import { describe, listProblems, listRunErrors } from "../../report/problems.ts";
import type { FileReport, OutputReport, Report, Sizes } from "../../report/report.ts";
import { printableLines } from "../../support/terminal.ts";
import { count, countBytes } from "../../support/words.ts";
import { code, codeBlock, tableHead, tableRow, text } from "./markdown.ts";

/** GitHub drops a larger summary whole. */
export const MAX_SUMMARY_BYTES = 1024 * 1024;

/** Kept free for the lines that say what was left out. */
const RESERVED_BYTES = 1024;

interface Section {
  heading: string;
  items: string[];
  /** What an item is called. */
  noun: string;
}

/** The page that GitHub shows for the step. When room runs out, the later sections give way. */
export function renderSummary(report: Report, maxBytes = MAX_SUMMARY_BYTES): string {
  const { notices, fixCommand, selection, outputs, files } = report;
  const sections: Section[] = [
    { heading: `## jscheck: ${verdict(report)}\n`, items: [`${tally(report)}\n`], noun: "line" },
    {
      heading: "",
      items: [
        ...listRunErrors(report).map((failure) => bullet(describe(failure), failure.path)),
        ...(selection.reason ? [bullet(selection.reason)] : []),
      ],
      noun: "message",
    },
    {
      heading: "To fix what can be fixed, run this and commit the result:\n",
      items: fixCommand ? [codeBlock("sh", fixCommand)] : [],
      noun: "command",
    },
    sizesSection(outputs),
    findingsSection(report),
    {
      heading: "### Notices\n",
      items: notices
        .filter(({ message }) => message !== selection.reason)
        .map(({ message, path }) => bullet(message, path)),
      noun: "notice",
    },
    {
      heading: "### Fixed\n",
      items: files.filter(({ fixed }) => fixed).map(({ path }) => `- ${code(path)}\n`),
      noun: "file",
    },
    { heading: "### Diffs\n", items: files.flatMap(foldedDiff), noun: "diff" },
  ];
  return fit(sections, maxBytes - RESERVED_BYTES);
}

function fit(sections: Section[], bytes: number): string {
  let page = "";
  let room = bytes;
  for (const { heading, items, noun } of sections.filter(({ items }) => items.length > 0)) {
    room -= Buffer.byteLength(heading);
    const kept = items.filter((item) => {
      const size = Buffer.byteLength(item);
      if (size > room) return false;
      room -= size;
      return true;
    });
    const missing = items.length - kept.length;
    page += `${heading}${kept.join("")}\n`;
    if (missing > 0) page += `No room here for ${count(missing, `more ${noun}`)}: see the log.\n\n`;
  }
  return page;
}

function verdict({ exitCode }: Report): string {
  return ["passed", "failed", "could not finish"][exitCode];
}

function tally({ summary: { checked, errors, warnings, fixed } }: Report): string {
  const counts = [count(errors, "error"), count(warnings, "warning")];
  if (fixed > 0) counts.push(`${count(fixed, "file")} fixed`);
  return `Checked ${count(checked, "file")}: ${counts.join(", ")}.`;
}

function bullet(message: string, path?: string): string {
  return `- ${path === undefined ? "" : `${code(path)}: `}${text(message)}\n`;
}

function findingsSection(report: Report): Section {
  const items = listProblems(report).map((problem) =>
    tableRow([
      code(`${problem.path}:${problem.line}`),
      problem.severity,
      text(problem.rule),
      text(describe(problem)),
    ]),
  );
  const head = tableHead(["Place", "Severity", "Rule", "Message"]);
  return { heading: `### Findings\n\n${head}`, items, noun: "finding" };
}

function sizesSection(outputs: OutputReport[]): Section {
  const measures = ["raw", "gzip", "brotli"] as const;
  const items = outputs.map((output) =>
    tableRow([
      code(output.path),
      output.status,
      ...measures.map((measure) => sizeCell(output, measure)),
    ]),
  );
  const head = tableHead(["Output", "Status", "Minified", "Gzip", "Brotli"]);
  return { heading: `### Minified sizes\n\n${head}`, items, noun: "output" };
}

/** "12,345 B", then "+120 B on the base", then "345 B over the budget of 12,000 B". */
function sizeCell({ sizes, baseSizes, budget }: OutputReport, measure: keyof Sizes): string {
  if (!sizes) return "";

  const size = sizes[measure];
  const lines = [countBytes(size)];
  if (baseSizes) {
    const growth = size - baseSizes[measure];
    const change = `${growth > 0 ? "+" : ""}${countBytes(growth)} from ${countBytes(baseSizes[measure])} in`;
    lines.push(`${growth === 0 ? "as in" : change} the base`);
  }
  const limit = budget?.[measure];
  if (limit !== undefined) {
    const standing = size > limit ? `**${countBytes(size - limit)} over**` : "within";
    lines.push(`${standing} the budget of ${countBytes(limit)}`);
  }
  return lines.join("<br>");
}

function foldedDiff({ path, diff }: FileReport): string[] {
  if (diff === undefined) return [];
  const block = codeBlock("diff", printableLines(diff));
  return [`<details><summary>${code(path)}</summary>\n\n${block}\n</details>\n`];
}
