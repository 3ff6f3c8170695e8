import { describe, listRunErrors, type RunError } from "./problems.ts";
import type { FileReport, Report } from "./report.ts";
import { element, printXml, type XmlElement } from "./xml.ts";

export function renderCheckstyle(report: Report): string {
  const files = report.files.filter(({ findings }) => findings.length > 0).map(fileElement);
  const failures = listRunErrors(report).map(failureElement);
  return printXml(element("checkstyle", { version: "4.3" }, [...files, ...failures]));
}

function fileElement({ path, findings }: FileReport): XmlElement {
  const errors = findings.map((finding) =>
    element("error", {
      line: finding.line,
      column: finding.column,
      severity: finding.severity,
      message: describe(finding),
      source: `jscheck.${finding.rule}`,
    }),
  );
  return element("file", { name: path }, errors);
}

function failureElement(failure: RunError): XmlElement {
  const error = element("error", {
    line: 1,
    column: 1,
    severity: "error",
    message: describe(failure),
    source: `jscheck.${failure.rule}`,
  });
  return element("file", { name: failure.path ?? "." }, [error]);
}
