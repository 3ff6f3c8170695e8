/** The public `analyze`: scopes and variables as plain data. */
import type * as ESTree from "estree";
import { analyzeScopes } from "../scope/analyze.ts";
import { ScopeKind, type Binding, type Scope } from "../scope/model.ts";
import { fromEstree } from "../syntax/estree/import.ts";
import { refusingDepth } from "./depth.ts";

export interface Analysis {
  /** The program's own scope. */
  scope: ScopeSummary;
  /** The names that the program uses and never declares. */
  globals: VariableSummary[];
}

/** Offsets into the source, as the tree's nodes have them. */
export interface Span {
  start: number;
  end: number;
}

export interface ScopeSummary extends Span {
  /** "script", "module", "function", "block", "catch", "class", "static-block" and so on. */
  kind: string;
  isStrict: boolean;
  variables: VariableSummary[];
  children: ScopeSummary[];
}

export interface VariableSummary {
  name: string;
  /** "var", "let", "const", "function", "class", "parameter", "import", "global" and so on. */
  kind: string;
  declarations: Span[];
  /** An initializer is a write. */
  references: (Span & { isRead: boolean; isWrite: boolean })[];
  isExported: boolean;
  /** Its name cannot change, for instance because `eval` or `with` can see it. */
  isPinned: boolean;
}

/** Finds what each name in a program refers to. The program is not changed. */
export function analyze(program: ESTree.Program): Analysis {
  return refusingDepth(undefined, () => {
    const scope = analyzeScopes(fromEstree(program));
    return { scope: summarizeScope(scope), globals: variablesOf(scope.parent!) };
  });
}

function summarizeScope(scope: Scope): ScopeSummary {
  return {
    kind: ScopeKind[scope.kind].replace(/\B[A-Z]/g, "-$&").toLowerCase(),
    ...spanOf(scope),
    isStrict: scope.isStrict,
    variables: variablesOf(scope),
    children: scope.children.map(summarizeScope),
  };
}

function variablesOf(scope: Scope): VariableSummary[] {
  return [...scope.bindings.values()].map(summarizeVariable);
}

function summarizeVariable(binding: Binding): VariableSummary {
  const { name, kind, isExported, isPinned } = binding;
  const references = binding.references.map((reference) => ({
    ...spanOf(reference),
    isRead: reference.isRead,
    isWrite: reference.isWrite,
  }));
  const declarations = binding.declarations.map(spanOf);
  return { name, kind, declarations, references, isExported, isPinned };
}

function spanOf({ node }: { node: Span }): Span {
  return { start: node.start, end: node.end };
}
