/** Hands each rule the nodes, names and patterns that its hooks ask for. */
import type { Binding, Reference, Scope } from "../scope/model.ts";
import type { ActiveRule } from "./active-rules.ts";
import { findRegexUses } from "./analysis/regexes.ts";
import type { Context } from "./context.ts";

export function runRules(activeRules: ActiveRule[], context: Context): void {
  const declared: Binding[] = [];
  const writes: Reference[] = [];
  gather(context.scope.parent!, declared, writes, context);
  const regexUses = findRegexUses(context);

  for (const active of activeRules) {
    const { types, node, binding, reassignment, regex, file } = active.rule;
    context.active = active;
    if (node) for (const type of types!) callOnEach(node, context.nodesOf(type), context);
    if (binding) callOnEach(binding, declared, context);
    if (reassignment) callOnEach(reassignment, writes, context);
    if (regex) callOnEach(regex, regexUses, context);
    file?.(context);
  }
}

function callOnEach<Item>(
  hook: (item: Item, context: Context) => void,
  items: Item[],
  context: Context,
): void {
  for (let index = 0; index < items.length; index++) hook(items[index], context);
}

function gather(scope: Scope, declared: Binding[], writes: Reference[], context: Context): void {
  for (const binding of scope.bindings.values()) {
    if (binding.declarations.length > 0) declared.push(binding);
    // A global that the settings turn off is no longer the built-in of that name.
    else if (context.knownGlobals.isOff(binding.name)) binding.meanings = 0;
    if (!binding.isReassigned) continue;
    for (const reference of binding.references) {
      if (reference.isWrite && !reference.isInitializer) writes.push(reference);
    }
  }
  for (const child of scope.children) gather(child, declared, writes, context);
}
