import { type FunctionNode, Type } from "../syntax/nodes.ts";
import { isArrowScope, type ScopeBuilder, variableScopeOf } from "./builder.ts";
import { Binding, Meaning, type Reference, type Scope, ScopeKind } from "./model.ts";

export function resolveReferences(builder: ScopeBuilder): void {
  const { references, globalScope, evalScopes } = builder;
  for (let index = 0; index < references.length; index++) {
    const reference = references[index];
    attach(reference, findBinding(reference, globalScope));
  }
  for (const scope of evalScopes) exposeToEval(scope);
  if (builder.hasWith || evalScopes.length > 0) markDynamicReferences(builder);
}

function findBinding(reference: Reference, globalScope: Scope): Binding {
  const { name } = reference.node;
  if (name === "arguments") return findArguments(reference.scope);
  for (let scope: Scope | null = reference.scope; scope !== null; scope = scope.parent) {
    const binding = scope.bindings.get(name);
    if (binding !== undefined && (binding.meanings & reference.meaning) !== 0) return binding;
  }
  return addImplicit(name, "global", globalScope);
}

function addImplicit(name: string, kind: "global" | "arguments", scope: Scope): Binding {
  const binding = new Binding(name, kind, scope);
  binding.meanings = Meaning.Any;
  scope.bindings.set(name, binding);
  return binding;
}

function findArguments(from: Scope): Binding {
  let found: Binding | undefined;
  for (let scope = from; ; scope = scope.parent!) {
    // A declared one counts as a use of the object too: `var arguments;` does not replace it.
    found ??= scope.bindings.get("arguments");
    if (scope.kind === ScopeKind.Global) return found ?? addImplicit("arguments", "global", scope);
    if (scope.kind !== ScopeKind.Function) continue;
    if (!isArrowScope(scope)) {
      if (!scope.usesArguments) aliasParameters(scope);
      scope.usesArguments = true;
      return found ?? addImplicit("arguments", "arguments", scope);
    }
    scope.usesArguments = true;
  }
}

/** In a sloppy function with plain parameters, `arguments[0] = 1` also sets the first one. */
function aliasParameters(scope: Scope): void {
  const { params } = scope.node as FunctionNode;
  if (scope.isStrict || !params.every((parameter) => parameter.type === Type.Identifier)) return;
  for (const { binding } of params) if (binding !== null) binding.isAliased = true;
}

function attach(reference: Reference, binding: Binding): void {
  const { node } = reference;
  node.binding = binding;
  if (binding.references.length === 0) binding.references = [reference];
  else binding.references.push(reference);
  if (reference.isRead) binding.reads++;
  if (reference.isWrite) {
    binding.writes++;
    if (!reference.isInitializer) binding.isReassigned = true;
    if (binding.kind === "class") binding.isAliased = true;
  }
  if (reference.scope.functionScope !== binding.scope.functionScope) binding.isCaptured = true;
  if (reference.meaning === Meaning.Any && node.parent!.type === Type.ExportSpecifier) {
    binding.isExported = true;
  }
}

function exposeToEval(from: Scope): void {
  findArguments(from).isPinned = true;
  for (
    let scope: Scope | null = from;
    scope !== null && !scope.containsEval;
    scope = scope.parent
  ) {
    scope.containsEval = true;
    for (const binding of scope.bindings.values()) binding.isPinned = true;
  }
}

function markDynamicReferences({ references, evalScopes }: ScopeBuilder): void {
  // A sloppy `eval("var a")` adds `a` to the function that calls it.
  const growing = new Set(evalScopes.filter((scope) => !scope.isStrict).map(variableScopeOf));
  for (const reference of references) {
    const binding = reference.node.binding!;
    for (let scope = reference.scope; scope !== binding.scope; scope = scope.parent!) {
      if (scope.kind !== ScopeKind.With && !growing.has(scope)) continue;
      reference.isDynamic = binding.isPinned = true;
      break;
    }
  }
}
