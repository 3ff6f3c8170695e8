/** Rewrites a program into a shorter one, round after round until nothing changes. */
import type { Program } from "../../syntax/nodes.ts";
import { walk } from "../../syntax/walk.ts";
import { frameOf } from "./analysis/frame.ts";
import { bindVariables } from "./analysis/bind.ts";
import { analyzeUsage } from "./analysis/walk-usage.ts";
import { protectExports } from "./commonjs/keep-exports.ts";
import { Context } from "./context.ts";
import { type CompressOptions, type CompressWarning, MOST_AUTOMATIC_PASSES } from "./options.ts";
import { protectCompletionValue } from "./passes/completion.ts";
import { applyFinalSpelling } from "./passes/final-spelling.ts";
import { hoistDeclarations } from "./passes/hoist-declarations.ts";
import { splitObjects } from "./passes/hoist-props.ts";
import { mergeVariables } from "./passes/merge-vars.ts";
import { NameSeparator } from "./passes/separate-names.ts";
import { surveyProgram } from "./passes/survey.ts";
import { chooseRules } from "./rule-book.ts";
import { visitProgram } from "./visit-functions.ts";

/** With `willBeMangled`, variables may be left with any names that keep them apart. */
export function compressProgram(
  program: Program,
  options: CompressOptions,
  willBeMangled = false,
): CompressWarning[] {
  const releaseCompletionValue = options.expression ? protectCompletionValue(program) : undefined;
  const { scope, traits, warnings } = surveyProgram(program, options);
  const variables = bindVariables(scope, options);
  const context = new Context(options, chooseRules(options), traits, variables, frameOf(program));
  const { bindings: globals } = scope.parent!;
  // A statement at the end would become the program's value.
  const isCommonJs = (globals.has("exports") || globals.has("module")) && !options.expression;
  const restoreExports = isCommonJs && !traits.isModule ? protectExports(program) : undefined;
  if (options.hoistFuns || options.hoistVars) hoistDeclarations(program, options);

  runRounds(program, context, options.passes);
  if (options.mergeVars && mergeVariables(program, context)) runRounds(program, context, 1);
  releaseCompletionValue?.();
  restoreExports?.();

  const names = new NameSeparator(variables);
  walk(program, (node) => {
    applyFinalSpelling(node, options);
    names.visit(node);
  });
  if (!willBeMangled) names.restore(program);
  return [...warnings, ...context.warnings.values()];
}

function runRounds(program: Program, context: Context, passes: CompressOptions["passes"]): void {
  for (let left = passes === "auto" ? MOST_AUTOMATIC_PASSES : passes; left > 0; left--) {
    context.round++;
    context.changes = 0;
    analyzeUsage(program, context);
    if (context.options.hoistProps && splitObjects(context)) analyzeUsage(program, context);
    visitProgram(program, context);
    if (context.changes === 0 || (passes === "auto" && isNearlyDone(context))) return;
  }
}

/** On a large program, another round then costs a tenth more time for a thousandth fewer bytes. */
function isNearlyDone({ changes, variables }: Context): boolean {
  return variables.length > 1000 && changes < variables.length / 10;
}
