import { describe, listRunErrors, type RunError } from "./problems.ts";
import type { FileReport, Report } from "./report.ts";
import { element, printXml, type XmlElement } from "./xml.ts";

interface TestCase {
  name: string;
  /** Absent when the case passed. */
  outcome?: XmlElement;
}

interface Suite {
  name: string;
  path?: string;
  cases: TestCase[];
}

/** A suite per file and a case per finding. Warnings pass, as they do in the exit code. */
export function renderJunit(report: Report): string {
  const files = report.files.filter(({ findings }) => findings.length > 0);
  const suites = [...files.map(fileSuite), runSuite(report)];
  const totals = countCases(suites.flatMap(({ cases }) => cases));
  return printXml(element("testsuites", { name: "jscheck", ...totals }, suites.map(suiteElement)));
}

function fileSuite({ path, findings, diff }: FileReport): Suite {
  const firstFixable = findings.find(({ fixable }) => fixable);
  const cases = findings.map((finding) => {
    const place = `${finding.line}:${finding.column}`;
    const details = [`${path}:${place}: ${describe(finding)}`, finding.why];
    if (finding === firstFixable) details.push(diff);

    const text = details.filter(Boolean).join("\n");
    const outcome =
      finding.severity === "error"
        ? element("failure", { message: finding.message, type: finding.rule }, text)
        : element("system-out", {}, text);
    return { name: `${finding.rule} at ${place}`, outcome };
  });
  return { name: path, path, cases };
}

/** There is always a case for the run itself: some CI servers reject a report without any. */
function runSuite(report: Report): Suite {
  const errors = listRunErrors(report);
  if (errors.length > 0) return { name: "jscheck", cases: errors.map(failureCase) };

  const failsOnWarnings = report.exitCode !== 0 && report.summary.errors === 0;
  const outcome = failsOnWarnings
    ? element("failure", { message: "There are more warnings than --max-warnings allows." })
    : undefined;
  return { name: "jscheck", cases: [{ name: "run", outcome }] };
}

function failureCase(failure: RunError): TestCase {
  const text = [failure.path, describe(failure), failure.stack].filter(Boolean).join("\n");
  const kind = failure.rule === "command" ? "failure" : "error";
  return { name: failure.rule, outcome: element(kind, { message: failure.message }, text) };
}

function suiteElement({ name, path, cases }: Suite): XmlElement {
  const occurrences = new Map<string, number>();
  const children = cases.map((testCase) => {
    // GitLab keeps only the first of the cases that share a name.
    const occurrence = (occurrences.get(testCase.name) ?? 0) + 1;
    occurrences.set(testCase.name, occurrence);
    const attributes = {
      classname: name,
      name: occurrence === 1 ? testCase.name : `${testCase.name} (${occurrence})`,
      ...(path !== undefined && { file: path }),
    };
    return element("testcase", attributes, testCase.outcome && [testCase.outcome]);
  });
  return element("testsuite", { name, ...countCases(cases) }, children);
}

function countCases(cases: TestCase[]): Record<string, number> {
  const count = (name: string) => cases.filter(({ outcome }) => outcome?.name === name).length;
  return { tests: cases.length, failures: count("failure"), errors: count("error") };
}
