import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { SaxesParser } from "saxes";
import { describe, expect, it } from "vitest";
import { renderCheckstyle } from "../../src/report/checkstyle.ts";
import { renderGitlab } from "../../src/report/gitlab.ts";
import { renderJunit } from "../../src/report/junit.ts";
import { renderRdjson } from "../../src/report/rdjson.ts";
import { renderSarif } from "../../src/report/sarif.ts";
import { PACKAGE_ROOT } from "../support/project.js";
import { readCommands } from "./support/job-log.js";
import { diffOf, FAILED_RUN, finding, formatFinding, reportOf } from "./support/reports.js";

const ODD_PATH = 'src/é #1 <b>&"%\n::error::##[error].js';

const REPORT = reportOf({
  "a.js": {
    findings: [formatFinding(), finding({ line: 2, severity: "warning", why: "It throws." })],
    diff: diffOf("a( )\nx;\n", "a();\nx;\n"),
  },
  [ODD_PATH]: [finding({ message: "Bell \x07 and ]]> here." }), finding()],
  "fixed.js": { findings: [], fixed: true },
});

/** Every element, in order. The parser throws at anything that is not well-formed. */
function parseXml(xml) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.on("text", (text) => text.trim() && (elements.at(-1).text = text));
  parser.write(xml).close();
  return elements;
}

describe.each([renderSarif, renderGitlab, renderJunit, renderCheckstyle, renderRdjson])(
  "$name",
  (render) => {
    it("does not show a failed run as a clean one", () => {
      expect(render(FAILED_RUN)).toContain("The config is broken. Mend it.");
    });

    it("shows a command that failed", () => {
      const commands = [{ command: "tsc", folder: "", files: [], exitCode: 1, output: "Bad type" }];
      expect(render(reportOf({}, { exitCode: 1, commands }))).toContain("Bad type");
    });

    it("holds no workflow command when printed in a job", () => {
      expect(readCommands(render(REPORT))).toEqual([]);
    });
  },
);

describe("sarif", () => {
  const schemaFile = "node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
  const validate = ajv.compile(JSON.parse(readFileSync(join(PACKAGE_ROOT, schemaFile), "utf8")));
  const runOf = (report) => JSON.parse(renderSarif(report)).runs[0];

  it.each([
    ["findings", REPORT],
    ["a clean run", reportOf()],
    ["a failed run", FAILED_RUN],
  ])("follows the schema for %s", (_, report) => {
    validate(JSON.parse(renderSarif(report)));
    expect(validate.errors).toBeNull();
  });

  it("points each result at its rule and its place", () => {
    const { tool, results } = runOf(REPORT);
    const ruleIds = results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id);
    expect(ruleIds).toEqual(["format", "no-undef", "no-undef", "no-undef"]);

    const { artifactLocation, region } = results[2].locations[0].physicalLocation;
    expect(decodeURIComponent(new URL(artifactLocation.uri, "file:///").pathname)).toBe(
      `/${ODD_PATH}`,
    );
    expect(region).toEqual({ startLine: 1, startColumn: 1, endLine: 1, endColumn: 2 });
  });

  it("spells out the bytes of a name that is not UTF-8", () => {
    const [{ locations }] = runOf(reportOf({ "caf\udce9 💩.js": [finding()] })).results;
    expect(locations[0].physicalLocation.artifactLocation.uri).toBe("caf%E9%20%F0%9F%92%A9.js");
  });

  it("keeps a quoted piece of source from becoming a link", () => {
    const { results } = runOf(reportOf({ "a.js": [finding({ message: "[a](b)" })] }));
    expect(results[0].message.text).toBe("\\[a\\](b)");
  });

  it("doubles the braces of a message, which would be placeholders", () => {
    const { results } = runOf(reportOf({ "a.js": [finding({ message: "Use {0} or {}" })] }));
    expect(results[0].message.text).toBe("Use {{0}} or {{}}");
  });

  it("drops warnings first when there are more results than GitHub takes", () => {
    const warnings = Array(25_000).fill(finding({ severity: "warning" }));
    const { results, invocations } = runOf(reportOf({ "a.js": warnings, "z.js": [finding()] }));
    expect(results).toHaveLength(25_000);
    expect(results[0].level).toBe("error");
    expect(invocations[0].toolExecutionNotifications[0].message.text).toContain("of the 25001");
  });
});

describe("gitlab", () => {
  const issuesOf = (report) => JSON.parse(renderGitlab(report));

  it("has the fields that GitLab reads", () => {
    expect(issuesOf(REPORT)[3]).toEqual({
      description: '"x" is not defined.',
      check_name: "no-undef",
      fingerprint: expect.stringMatching(/^[\da-f]{32}$/),
      severity: "major",
      location: { path: ODD_PATH, lines: { begin: 1, end: 1 } },
    });
  });

  it("tells equal findings apart, and knows them again after they move", () => {
    const at = (line) => finding({ line, excerpt: { firstLine: line, lines: ["x;"] } });
    const fingerprints = (...findings) =>
      issuesOf(reportOf({ "a.js": findings })).map(({ fingerprint }) => fingerprint);
    expect(new Set(fingerprints(at(1), at(2))).size).toBe(2);
    expect(fingerprints(at(1), at(2))).toEqual(fingerprints(at(7), at(9)));
  });
});

describe("junit", () => {
  it("fails a case for each error, under a name of its own", () => {
    const elements = parseXml(renderJunit(REPORT));
    expect(elements[0]).toMatchObject({
      tag: "testsuites",
      tests: "5",
      failures: "3",
      errors: "0",
    });
    expect(elements.find(({ tag }) => tag === "failure").text).toContain("-a( )\n+a();");
    const names = elements.filter(({ file }) => file === ODD_PATH).map(({ name }) => name);
    expect(names).toEqual(["no-undef at 1:1", "no-undef at 1:1 (2)"]);
  });

  it("has a passing case for a clean run", () => {
    expect(parseXml(renderJunit(reportOf()))[0]).toMatchObject({ tests: "1", failures: "0" });
  });

  it("fails when warnings alone fail the run", () => {
    const report = reportOf({ "a.js": [finding({ severity: "warning" })] }, { exitCode: 1 });
    expect(parseXml(renderJunit(report))[0].failures).toBe("1");
  });
});

describe("checkstyle", () => {
  it("lists the findings of each file", () => {
    expect(parseXml(renderCheckstyle(REPORT))).toMatchObject([
      { tag: "checkstyle", version: "4.3" },
      { tag: "file", name: "a.js" },
      { tag: "error", line: "1", column: "1", severity: "error", source: "jscheck.format" },
      { tag: "error", line: "2", severity: "warning", source: "jscheck.no-undef" },
      { tag: "file", name: ODD_PATH },
      { tag: "error", message: "Bell \ufffd and ]]> here." },
      { tag: "error" },
    ]);
  });
});

describe("rdjson", () => {
  const diagnosticsOf = (file) => JSON.parse(renderRdjson(reportOf({ "a.js": file }))).diagnostics;
  const range = (line, column, endLine, endColumn) => ({
    start: { line, column },
    end: { line: endLine, column: endColumn },
  });

  it("counts columns in UTF-8 bytes", () => {
    const excerpt = { firstLine: 1, lines: ['"é😀" + x'] };
    const [{ location }] = diagnosticsOf([finding({ column: 9, endColumn: 10, excerpt })]);
    expect(location.range).toEqual(range(1, 12, 1, 13));
  });

  it.each([
    ["not known", undefined],
    ["known only in part", { firstLine: 4, firstColumn: 5, lines: ["é".repeat(20)] }],
  ])("gives whole lines when their text is %s", (_, excerpt) => {
    const [{ location }] = diagnosticsOf([finding({ line: 4, column: 9, endColumn: 10, excerpt })]);
    expect(location.range).toEqual({ start: { line: 4 }, end: { line: 4 } });
  });

  it("gives each formatting finding its own suggestion", () => {
    const diagnostics = diagnosticsOf({
      findings: [formatFinding({ line: 1 }), formatFinding({ line: 3 })],
      diff: diffOf("a( )\nkeep;\né( )", "a();\nkeep;\né();\n"),
    });
    expect(diagnostics.map(({ suggestions }) => suggestions)).toEqual([
      [{ range: range(1, 1, 2, 1), text: "a();\n" }],
      [{ range: range(3, 1, 3, 6), text: "é();\n" }],
    ]);
  });
});
