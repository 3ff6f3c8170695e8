/** Runs the `check` and `format` tasks for a file that has a route to the project's Prettier. */
import type { Finding } from "../../report/report.ts";
import { splitLines, takeExcerpt } from "../../support/code-frame.ts";
import {
  type CheckInput,
  type CheckResult,
  fileFinding,
  type FormatInput,
  type FormatResult,
  IGNORE_IT,
} from "../check/outcome.ts";
import type { Pool } from "../pool/pool.ts";
import type { Delegation } from "./delegate.ts";
import type { Fault } from "./messages.ts";
import type { Route } from "./route.ts";

export interface Errand {
  pool: Pool;
  route: Route;
  /** Absolute. */
  file: string;
  /** Whether a commit is waiting. */
  isHurried?: boolean;
}

/** What the cache must know of a result. A fault may pass, and a guess is not Prettier's word. */
export type Provenance = "settings" | "plugins" | "fault" | "guess";

export async function checkWithPrettier(
  errand: Errand,
  input: CheckInput,
): Promise<CheckResult & { provenance: Provenance }> {
  const { pool, route } = errand;
  const { text, type, lint } = input;
  const { result, fault, answers } = await converse(errand, text, (delegation) =>
    pool.run("checkByProxy", { ...input, delegation }, text.length),
  );
  const wasAsked = answers.size > 0;
  if (result && (result.refusal === undefined || !wasAsked)) {
    if (wasAsked && result.fixed && !answers.has(result.fixed.text))
      return { ...result, provenance: "guess" };
    return { ...result, provenance: wasAsked && route.plugins.length > 0 ? "plugins" : "settings" };
  }

  const own =
    type && (await pool.run("check", { ...input, format: false, fix: false }, text.length));
  const findings = (own?.verdict.findings ?? []).map((found) => ({ ...found, fixable: false }));
  // Where we cannot parse it either, our message has more to say.
  const isExplained =
    fault?.place &&
    findings.some(({ rule }) => rule === "syntax" || (lint && rule === "no-conflict-markers"));
  if (!isExplained)
    findings.push({ ...describeFault(route, text, fault ?? result!.refusal!), fixable: false });
  return { verdict: { findings }, provenance: "fault" };
}

export async function formatWithPrettier(
  errand: Errand,
  input: FormatInput,
): Promise<FormatResult> {
  const { text } = input;
  const { result, fault, answers } = await converse(errand, text, (delegation) =>
    errand.pool.run("formatByProxy", { ...input, delegation }, text.length),
  );
  const cause = fault ?? (answers.size > 0 && result.kind === "refused" && result.refusal);
  return cause ? { kind: "unparsed", finding: describeFault(errand.route, text, cause) } : result!;
}

/** Runs a task until it has all the answers that it wants. A fault is about the first text. */
async function converse<Result extends object>(
  { pool, route, file, isHurried }: Errand,
  text: string,
  run: (delegation: Delegation) => Promise<Result | { wanted: string }>,
) {
  const { installation, folder, overrides, reason, plugins } = route;
  const answers: Delegation["answers"] = new Map();
  for (let wanted = reason === "embedded" ? undefined : text; ;) {
    if (wanted !== undefined) {
      const answer = await pool.askPrettier(installation, {
        file,
        folder,
        overrides,
        text: wanted,
      });
      if (answer.kind === "fault" && wanted === text) return { fault: answer, answers };
      answers.set(wanted, answer.kind === "text" ? answer.text : undefined);
    }
    const result = await run({ reason, hasPlugins: plugins.length > 0, isHurried, answers });
    if (!("wanted" in result)) return { result, answers };
    wanted = answers.size === 0 ? text : result.wanted;
  }
}

/** `cause` is Prettier's fault, or why we refused its result. */
function describeFault({ installation }: Route, text: string, cause: Fault | string): Finding {
  const name = `Prettier ${installation.version}`;
  if (typeof cause === "string") {
    const message = `The file was left as it is: ${name} would damage it (${cause}).`;
    return fileFinding(
      "prettier",
      message,
      `Put a prettier-ignore comment above that part. Or: ${IGNORE_IT}`,
    );
  }
  const { message, place } = cause;
  if (!place) return fileFinding("prettier", `${name} failed on this file: ${message}`, IGNORE_IT);
  return {
    ...fileFinding("syntax", message, `That is what ${name} says.`, place.line),
    column: place.column,
    endColumn: place.column + 1,
    excerpt: takeExcerpt(splitLines(text), place),
  };
}
