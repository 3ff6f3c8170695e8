import manifest from "../../package.json" with { type: "json" };
import { printJson } from "./print-json.ts";
import {
  createFingerprinter,
  describe,
  listProblems,
  listRunErrors,
  type Problem,
} from "./problems.ts";
import type { Report } from "./report.ts";

// GitHub's code scanning rejects a file that goes over either of these.
const MAX_RESULTS = 25_000;
const MAX_DESCRIPTION_LENGTH = 1024;

export function renderSarif(report: Report): string {
  const all = listProblems(report);
  const problems = all.length > MAX_RESULTS ? errorsFirst(all).slice(0, MAX_RESULTS) : all;
  const rules = new Map(problems.map((problem) => [problem.rule, problem]));
  const ruleIds = [...rules.keys()];
  const fingerprintOf = createFingerprinter();

  const notifications = [
    ...listRunErrors(report).map((failure) =>
      notification("error", describe(failure), failure.path),
    ),
    ...report.notices.map(({ message, path }) => notification("note", message, path)),
  ];
  if (problems.length < all.length) {
    const message = `Only ${problems.length} of the ${all.length} findings are listed.`;
    notifications.push(notification("warning", message));
  }

  const run = {
    tool: {
      driver: {
        name: "jscheck",
        version: manifest.version,
        rules: [...rules.values()].map(describeRule),
      },
    },
    columnKind: "utf16CodeUnits",
    invocations: [
      {
        executionSuccessful: report.failures.length === 0,
        exitCode: report.exitCode,
        toolExecutionNotifications: notifications,
      },
    ],
    results: problems.map((problem) => ({
      ruleId: problem.rule,
      ruleIndex: ruleIds.indexOf(problem.rule),
      level: problem.severity,
      message: { text: plainText(describe(problem)) },
      locations: [location(problem.path, region(problem))],
      partialFingerprints: { "jscheck/v1": fingerprintOf(problem) },
    })),
  };
  const log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [run],
  };
  return printJson(log);
}

function errorsFirst(problems: Problem[]): Problem[] {
  const rank = ({ severity }: Problem) => (severity === "error" ? 0 : 1);
  return problems.toSorted((first, second) => rank(first) - rank(second));
}

function describeRule({ rule, step, why, fixable }: Problem) {
  const description = plainText(why || `The "${rule}" check of jscheck's ${step} step.`);
  return {
    id: rule,
    shortDescription: { text: rule },
    fullDescription: { text: description.slice(0, MAX_DESCRIPTION_LENGTH) },
    help: { text: fixable ? `${description} Run "jscheck --write" to fix it.` : description },
    properties: { tags: [step] },
  };
}

function notification(level: string, message: string, path?: string) {
  const locations = path === undefined ? undefined : [location(path)];
  return { level, message: { text: plainText(message) }, locations };
}

function location(path: string, region?: object) {
  const uri = path.split("/").map(encodeSegment).join("/");
  return { physicalLocation: { artifactLocation: { uri }, region } };
}

/** In a name that is not UTF-8, a lone surrogate from U+DC80 up stands for a byte. */
function encodeSegment(name: string): string {
  return name.replace(/([\udc80-\udcff])|[^\udc80-\udcff]+/gu, (text, byte?: string) =>
    byte ? `%${(byte.charCodeAt(0) & 0xff).toString(16).toUpperCase()}` : encodeURIComponent(text),
  );
}

function region({ line, column, endLine, endColumn }: Problem) {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

/** SARIF reads `[text](target)` as a link and `{0}` as a placeholder, and a message can quote code. */
function plainText(message: string): string {
  const text = message.replace(/[{}]/g, "$&$&");
  return text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text;
}
