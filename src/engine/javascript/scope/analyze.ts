import type { Node, Program } from "../syntax/nodes.ts";
import { hoistBlockFunctions } from "./block-functions.ts";
import { ScopeBuilder } from "./builder.ts";
import { type Scope, ScopeKind } from "./model.ts";
import { resolveReferences } from "./resolve.ts";
import { hasUseStrict, visitAll } from "./visit.ts";

export interface AnalysisSettings {
  /** Leave a sloppy function in the block that declares it, as if the code were strict. */
  keepsFunctionsInBlocks?: boolean;
  /** By node type, lists to which the walk adds the nodes it meets. It saves the caller a walk. */
  collect?: readonly (Node[] | undefined)[];
}

/**
 * Sets `parent` on every node, `scope` on those that open one and `binding` on every name, and
 * clears what an earlier run set. Returns the program's scope, whose parent holds the globals.
 */
export function analyzeScopes(program: Program, settings: AnalysisSettings = {}): Scope {
  const builder = new ScopeBuilder(program, settings.collect);
  const isModule = program.sourceType === "module";
  builder.enter(program, null);
  const scope = builder.open(isModule ? ScopeKind.Module : ScopeKind.Script, program);
  scope.isStrict = isModule || hasUseStrict(program.body);
  visitAll(builder, program.body, program);
  if (!settings.keepsFunctionsInBlocks) hoistBlockFunctions(builder.blockFunctions);
  resolveReferences(builder);
  return scope;
}
