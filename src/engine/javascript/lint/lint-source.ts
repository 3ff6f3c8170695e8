import { findConflicts } from "../../text/conflicts.ts";
import { analyzeScopes } from "../scope/analyze.ts";
import type { Scope } from "../scope/model.ts";
import { type Node, type Program, Type } from "../syntax/nodes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { activate, type ActiveRule } from "./active-rules.ts";
import { Context } from "./context.ts";
import { Directives } from "./directives.ts";
import { type LintFinding, locate, type Problem } from "./finding.ts";
import { KnownGlobals } from "./known-globals.ts";
import type { Rule } from "./rule.ts";
import { RULES } from "./rule-list.ts";
import { noConflictMarkers } from "./rules/no-conflict-markers.ts";
import { withoutRepeats } from "./rules/valid-syntax.ts";
import { runRules } from "./run-rules.ts";
import { type LintSettings, mergeLintSettings } from "./settings.ts";

/** The rest of a file that has a script in it. */
export interface Surroundings {
  /** Marks the top-level names that it uses or assigns to, and returns those that it provides. */
  enter(scope: Scope): string[];
  /** Whether the finding is about something that has a meaning of its own there. */
  excuses(problem: Problem, program: Program): boolean;
}

export interface Extras {
  /** From `loadOptInRules`. */
  optIn: readonly Rule[];
  surroundings?: Surroundings;
  /** Leaves out the rules that have no fixes. */
  isFixing?: boolean;
}

/** Changes nothing in the tree but `parent`, `scope` and `binding`. */
export function lintSource(
  source: SourceFile,
  configured: LintSettings,
  { optIn, surroundings, isFixing }: Extras,
): LintFinding[] {
  if (source.language === "json") return [];
  const directives = new Directives(source, configured);
  const settings = directives.rules ? mergeLintSettings(configured, directives) : configured;

  const activeRules: ActiveRule[] = [];
  const collect = new Array<Node[] | undefined>(Type.TSImportType + 1).fill(undefined);
  collect[Type.RegExpLiteral] = [];
  for (const rule of optIn.length === 0 ? RULES : [...RULES, ...optIn]) {
    if (isFixing && !rule.hasFixes) continue;
    const active = activate(rule, settings, source.language);
    if (active === undefined) continue;
    activeRules.push(active);
    if (rule.types !== undefined) for (const type of rule.types) collect[type] ??= [];
  }

  const scope = analyzeScopes(source.program, { collect, keepsFunctionsInBlocks: true });
  const provided = surroundings?.enter(scope) ?? [];
  const context = new Context(
    source,
    collect,
    directives,
    new KnownGlobals(settings, directives, provided),
  );
  runRules(activeRules, context);

  if (context.problems.length === 0) return [];
  context.problems.sort((first, second) => first.start - second.start);
  const problems = withoutRepeats(directives.filter(context.problems, context.lines), source.text);
  const kept = problems.filter((problem) => !surroundings?.excuses(problem, source.program));
  return locate(kept, source.text, context.lines);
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
