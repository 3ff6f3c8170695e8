/**
 * Annex B of the specification: in sloppy code, `{ function f() {} }` declares `f` in the block,
 * and also sets a `var f` of the enclosing function, unless that `var` would be an error.
 */
import { type CatchClause, Type } from "../syntax/nodes.ts";
import { repeatedParameter, variableScopeOf } from "./builder.ts";
import { Binding, type Scope } from "./model.ts";

export function hoistBlockFunctions(functions: ReadonlySet<Binding>): void {
  for (const binding of functions) hoist(binding, functions);
}

function hoist(inner: Binding, functions: ReadonlySet<Binding>): void {
  const { name } = inner;
  const home = variableScopeOf(inner.scope);

  // Whether the `var` exists depends on these names being equal, so none of them may change.
  let isShadowed = false;
  for (let scope = inner.scope.parent!; ; scope = scope.parent!) {
    const other = scope.bindings.get(name);
    if (other !== undefined && (scope !== home || isLexical(other))) {
      inner.isPinned = other.isPinned = isShadowed = true;
      // An async function or a generator in a block is as lexical as a `let`.
      if (isLexical(other) || (other.kind === "function" && !functions.has(other))) return;
    }
    if (scope === home) break;
  }

  const outer = variableIn(home, inner);
  outer.isAliased = true;
  outer.isPinned ||= inner.isPinned;
  if (isShadowed) return;
  inner.scope.bindings.delete(name);
  for (const declaration of inner.declarations) {
    declaration.node.binding = outer;
    outer.declarations.push(declaration);
  }
}

function variableIn(home: Scope, { name, meanings }: Binding): Binding {
  let binding = home.bindings.get(name) ?? repeatedParameter(home, name);
  if (binding === undefined) home.bindings.set(name, (binding = new Binding(name, "var", home)));
  binding.meanings |= meanings;
  return binding;
}

/** Whether a `var` of the same name below it is an error. */
function isLexical({ kind, scope }: Binding): boolean {
  if (kind === "catch") return (scope.node as CatchClause).param!.type !== Type.Identifier;
  return kind !== "var" && kind !== "parameter" && kind !== "function";
}
