import { analyzeScopes } from "../scope/analyze.ts";
import { findConflicts } from "../../text/conflicts.ts";
import { isStackOverflow, ParseError } from "../../text/errors.ts";
import { type Node, Type } from "../syntax/nodes.ts";
import { parseSource } from "../syntax/parse.ts";
import { TOO_DEEP } from "../syntax/parser/parser.ts";
import type { ParseSettings, SourceFile } from "../syntax/source-file.ts";
import { activate, type ActiveRule } from "./active-rules.ts";
import { Context } from "./context.ts";
import { Directives } from "./directives.ts";
import { type LintFinding, type LintMessage, locate } from "./finding.ts";
import { KnownGlobals } from "./known-globals.ts";
import { RULES } from "./rule-list.ts";
import { noConflictMarkers } from "./rules/no-conflict-markers.ts";
import { withoutRepeats } from "./rules/valid-syntax.ts";
import { runRules } from "./run-rules.ts";
import { type LintSettings, mergeLintSettings, readLintSettings } from "./settings.ts";

export type LintOptions = LintSettings & Pick<ParseSettings, "filepath" | "sourceType">;

/**
 * Finds the bugs in `code`, in source order. Bad syntax throws a `SyntaxError`, unless its cause is
 * a merge conflict, which is a finding.
 */
export function lint(code: string, options: LintOptions = {}): LintMessage[] {
  if (typeof code !== "string") throw new TypeError("lint() takes the source code as a string.");
  const { filepath, sourceType, ...rest } = options;
  const settings = readLintSettings(rest, "");
  let findings: LintFinding[];
  try {
    findings = lintSource(parseSource(code, { filepath, sourceType, tolerant: true }), settings);
  } catch (error) {
    if (isStackOverflow(error) && !(error instanceof ParseError)) {
      throw new ParseError(TOO_DEEP, code, 0, filepath);
    }
    findings = error instanceof ParseError ? lintUnparsed(code, settings) : [];
    if (findings.length === 0) throw error;
  }
  return findings.map((finding: LintMessage & Partial<LintFinding>) => {
    delete finding.fix;
    return finding;
  });
}

/** Changes nothing in the tree but `parent`, `scope` and `binding`. */
export function lintSource(source: SourceFile, configured: LintSettings): LintFinding[] {
  if (source.language === "json") return [];
  const directives = new Directives(source);
  const settings = directives.rules ? mergeLintSettings(configured, directives) : configured;

  const activeRules: ActiveRule[] = [];
  const collect = new Array<Node[] | undefined>(Type.TSImportType + 1).fill(undefined);
  collect[Type.RegExpLiteral] = [];
  for (const rule of RULES) {
    const active = activate(rule, settings, source.language);
    if (active === undefined) continue;
    activeRules.push(active);
    if (rule.types !== undefined) for (const type of rule.types) collect[type] ??= [];
  }

  analyzeScopes(source.program, { collect, keepsFunctionsInBlocks: true });
  const context = new Context(source, collect, directives, new KnownGlobals(settings, directives));
  runRules(activeRules, context);

  if (context.problems.length === 0) return [];
  context.problems.sort((first, second) => first.start - second.start);
  const problems = withoutRepeats(directives.filter(context.problems, context.lines), source.text);
  return locate(problems, source.text, context.lines);
}

/** The merge conflicts in a file that does not parse. */
export function lintUnparsed(text: string, settings: LintSettings): LintFinding[] {
  const active = activate(noConflictMarkers, settings, "js");
  if (active === undefined) return [];
  const { name: rule, why, hint } = noConflictMarkers;
  const shared = { rule, severity: active.severity, why, hint, fix: undefined };
  return locate(
    findConflicts(text).map((conflict) => ({ ...shared, ...conflict })),
    text,
  );
}
