import { createTwoFilesPatch } from "diff";

export function finding(overrides = {}) {
  return {
    step: "lint",
    rule: "no-undef",
    severity: "error",
    message: '"x" is not defined.',
    line: 1,
    column: 1,
    endLine: overrides.line ?? 1,
    endColumn: 2,
    fixable: false,
    ...overrides,
  };
}

export function formatFinding(overrides = {}) {
  const message = "This is not formatted.";
  return finding({ step: "format", rule: "format", message, fixable: true, ...overrides });
}

export function diffOf(before, after) {
  return createTwoFilesPatch("a/file", "b/file", before, after, "", "", { context: 3 });
}

/** `files` maps a path to its findings, or to `{ findings, diff, fixed }`. */
export function reportOf(files = {}, overrides = {}) {
  const list = Object.entries(files).map(([path, value]) => ({
    path,
    fixed: false,
    ...(Array.isArray(value) ? { findings: value } : value),
  }));
  const findings = list.flatMap((file) => file.findings);
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const fixed = list.filter((file) => file.fixed).length;
  return {
    version: 1,
    exitCode: errors > 0 ? 1 : 0,
    mode: "check",
    root: "/project",
    selection: { kind: "all" },
    files: list,
    outputs: [],
    commands: [],
    notices: [],
    failures: [],
    summary: { checked: list.length, fixed, errors, warnings: findings.length - errors },
    ...overrides,
  };
}

export const FAILED_RUN = reportOf(
  {},
  { exitCode: 2, failures: [{ message: "The config is broken.", hint: "Mend it." }] },
);
