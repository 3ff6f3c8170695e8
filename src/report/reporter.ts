import { renderPretty } from "./pretty.ts";
import { printJson } from "./print-json.ts";
import type { Finding, Report } from "./report.ts";

export interface ReporterContext {
  /** Whether the text goes to a terminal that shows colours. */
  colors: boolean;
  /** The folder that the command runs in. */
  cwd: string;
  env: Record<string, string | undefined>;
  /** Warnings on lines that the commit does not change. The report for people only counts them. */
  oldWarnings?: ReadonlySet<Finding>;
}

/** Returns the whole output, final newline included. The caller prints or saves it. */
export type Reporter = (report: Report, context: ReporterContext) => string | Promise<string>;

/** What `--reporter` takes. Each is loaded only when it is asked for. */
export const REPORTERS: Readonly<Record<string, () => Promise<Reporter>>> = {
  pretty: async () => renderPretty,
  json: async () => printJson,
  github: async () => (await import("./github.ts")).renderGithub,
  sarif: async () => (await import("./sarif.ts")).renderSarif,
  gitlab: async () => (await import("./gitlab.ts")).renderGitlab,
  junit: async () => (await import("./junit.ts")).renderJunit,
  checkstyle: async () => (await import("./checkstyle.ts")).renderCheckstyle,
  rdjson: async () => (await import("./rdjson.ts")).renderRdjson,
};
