/** The smallest files that tell a checked file from a skipped one. */
export const UGLY = "export const a='b'\n";
export const CLEAN = 'export const a = "b";\n';

/** `content` under each of the paths. */
export function filesOf(content, ...paths) {
  return Object.fromEntries(paths.map((path) => [path, content]));
}

/** The paths of a report that have a finding or a fix. */
export function pathsOf(report) {
  return report.files.map(({ path }) => path);
}

/** Each finding of a report, as "path:line rule". */
export function findingsOf(report) {
  return report.files.flatMap(({ path, findings }) =>
    findings.map(({ line, rule }) => `${path}:${line} ${rule}`),
  );
}
