/** What `--lint` reports. */
import type { CompressWarning } from "../engine/javascript/minify/compress/options.ts";
import { analyzeScopes } from "../engine/javascript/scope/analyze.ts";
import { type Binding, type Scope, ScopeKind } from "../engine/javascript/scope/model.ts";
import {
  type LabeledStatement,
  type Node,
  type Program,
  Type,
} from "../engine/javascript/syntax/nodes.ts";
import { linkParents, walk } from "../engine/javascript/syntax/walk.ts";

export function findScopeWarnings(program: Program): CompressWarning[] {
  linkParents(program);
  const warnings = findUnusedLabels(program);
  const scopes: Scope[] = [analyzeScopes(program).parent!];
  for (const scope of scopes) {
    for (const child of scope.children) scopes.push(child);
    for (const binding of scope.bindings.values()) {
      for (const warning of warningsAbout(binding)) warnings.push(warning);
    }
  }
  return warnings;
}

function* warningsAbout(binding: Binding): Generator<CompressWarning> {
  const { name, kind, references, declarations } = binding;
  if (kind === "arguments" && references.length > 0) {
    yield { message: 'This function uses "arguments".', start: binding.scope.node.start };
  }
  for (const { node, isWrite, isRead, isInitializer, scope } of references) {
    const { start } = node;
    const isAssignment = isWrite && !isRead && !isInitializer;
    if (kind === "global" && name === "eval") {
      yield { message: '"eval" is used, so the names it can see are kept.', start };
    } else if (isAssignment && kind === "global") {
      yield { message: `"${name}" is not declared, so this may be an accidental global.`, start };
    } else if (isAssignment && binding.scope.kind === ScopeKind.Script) {
      const isInFunction = scope.functionScope !== binding.scope;
      if (isInFunction) yield { message: `A function assigns to the global "${name}".`, start };
    }
  }
  for (const { node, kind: declared, owner } of declarations) {
    if (declared === "function" && isInNestedStatement(owner)) {
      yield {
        message: `The function "${name}" is declared in a nested statement.`,
        start: node.start,
      };
    }
  }
  const isUsed =
    binding.isPinned || binding.isExported || references.some((use) => !use.isInitializer);
  if (!isUsed && kind !== "catch" && declarations.length > 0) {
    const { start } = declarations[0].node;
    yield { message: `"${name}" is declared but never referenced.`, start };
  }
}

function isInNestedStatement({ parent }: Node): boolean {
  switch (parent?.type) {
    case Type.Program:
    case Type.StaticBlock:
    case Type.ExportNamedDeclaration:
    case Type.ExportDefaultDeclaration:
      return false;
    case Type.BlockStatement: {
      const around = parent.parent?.type;
      return (
        around !== Type.FunctionDeclaration &&
        around !== Type.FunctionExpression &&
        around !== Type.ArrowFunctionExpression
      );
    }
    default:
      return true;
  }
}

function findUnusedLabels(program: Program): CompressWarning[] {
  const unused = new Set<LabeledStatement>();
  walk(program, (node) => {
    if (node.type === Type.LabeledStatement) unused.add(node);
    if (node.type !== Type.BreakStatement && node.type !== Type.ContinueStatement) return;
    for (let around = node.parent; around && node.label; around = around.parent) {
      if (around.type !== Type.LabeledStatement || around.label.name !== node.label.name) continue;
      unused.delete(around);
      break;
    }
  });
  return [...unused].map(({ label, start }) => ({
    message: `The label "${label.name}" is never referenced.`,
    start,
  }));
}
