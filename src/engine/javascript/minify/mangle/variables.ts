/** Which variables may be renamed, and which of them may not share a name. */
import { ScopeKind, type Binding, type Scope } from "../../scope/model.ts";

/** Names that are all needed in one scope, so that no two of them may be the same. */
export interface Group {
  /** How many variables to be renamed it has. */
  size: number;
  fixedNames: string[];
}

export interface Variable {
  binding: Binding;
  /** Indexes into `groups`. The first is its own scope. */
  groups: number[];
}

export interface Variables {
  /** In the order of their declarations. */
  list: Variable[];
  groups: Group[];
}

/** The group of the program's own scope. */
export const TOP_GROUP = 1;

/** `isFixed` says which bindings keep the name that they have. */
export function collectVariables(
  globalScope: Scope,
  isFixed: (binding: Binding) => boolean,
  ie8: boolean,
): Variables {
  const scopes = [globalScope];
  for (const scope of scopes) for (const child of scope.children) scopes.push(child);
  const indexes = new Map(scopes.map((scope, index) => [scope, index]));
  const parents = scopes.map(({ parent }) => (parent === null ? -1 : indexes.get(parent)!));
  const groups = scopes.map((): Group => ({ size: 0, fixedNames: [] }));
  const lastVisitor = new Array<Binding | null>(scopes.length).fill(null);

  /** Its own scope, and each on the way there from a use, where the same name would hide it. */
  function scopesNeeding(binding: Binding, home: number): number[] {
    const found = [home];
    const climbFrom = (start: Scope) => {
      if (start === scopes[home]) return;
      for (
        let at = indexes.get(start)!;
        at > home && lastVisitor[at] !== binding;
        at = parents[at]
      ) {
        lastVisitor[at] = binding;
        if (scopes[at].bindings.size > 0 || ie8) found.push(at);
      }
    };
    for (const reference of binding.references) climbFrom(reference.scope);
    for (const declaration of binding.declarations) climbFrom(declaration.scope);
    // `(a = 1) => { let a; }` is an error, though the body has a scope of its own.
    const lastChild = binding.scope.children.at(-1);
    if (lastChild?.kind === ScopeKind.Body) climbFrom(lastChild);
    return found;
  }

  const list: Variable[] = [];
  scopes.forEach((scope, index) => {
    const home = ie8 && leaksInIe8(scope) ? indexes.get(scope.parent!.functionScope)! : index;
    for (const binding of scope.bindings.values()) {
      const needing = scopesNeeding(binding, home);
      if (isFixed(binding)) {
        for (const at of needing) groups[at].fixedNames.push(binding.name);
      } else {
        for (const at of needing) groups[at].size++;
        list.push({ binding, groups: needing });
      }
    }
  });
  list.sort(({ binding: a }, { binding: b }) => a.declarations[0].order - b.declarations[0].order);
  return { list, groups };
}

/** There, these names are variables of the function around them. */
function leaksInIe8({ kind }: Scope): boolean {
  return kind === ScopeKind.Catch || kind === ScopeKind.FunctionName;
}

export function renameBinding(binding: Binding, name: string): void {
  for (const { node } of binding.declarations) node.name = name;
  for (const { node } of binding.references) node.name = name;
}
