/** Gives variables, labels and private members the names that compress best. */
import { analyzeScopes } from "../../scope/analyze.ts";
import { ScopeKind, type Binding, type Scope } from "../../scope/model.ts";
import {
  Type,
  type BreakStatement,
  type ClassBody,
  type ContinueStatement,
  type LabeledStatement,
  type MemberExpression,
  type Node,
  type Program,
} from "../../syntax/nodes.ts";
import { keyOf } from "../compress/analysis/shapes.ts";
import { findUmdWrappers } from "../compress/commonjs/umd.ts";
import type { MangleOptions, NameCache } from "../options.ts";
import { chooseNames, type Namer } from "./naming/choose-names.ts";
import { printDraft } from "./naming/draft.ts";
import { keepsName } from "./kept-names.ts";
import { mangleLabels } from "./labels.ts";
import { cacheConflict, CachedNames } from "./name-cache.ts";
import { manglePrivateNames } from "./private-names.ts";
import { collectVariables, renameBinding, TOP_GROUP } from "./variables.ts";

export function mangleProgram(
  program: Program,
  options: MangleOptions,
  cache?: NameCache,
  namer: Namer = chooseNames,
): void {
  const reserved = new Set(options.reserved);
  const { top, members } = mangleAllButVariables(program, options, reserved);

  const readByNode = findUmdWrappers(program).map(({ parameter }) => parameter.binding);
  const isKept = (binding: Binding) =>
    keepsName(binding, options, reserved) || readByNode.includes(binding);
  const isShared = options.toplevel && top.kind === ScopeKind.Script;
  const cached = isShared && cache !== undefined ? new CachedNames(cache, "variables") : undefined;
  const settled = cached ? applyCache(top, cached, isKept) : new Set<Binding>();
  const variables = collectVariables(
    top.parent!,
    (binding) => settled.has(binding) || isKept(binding),
    options.ie8,
  );
  if (isShared) {
    const { fixedNames } = variables.groups[TOP_GROUP];
    // Other scripts have these names, in the same global scope.
    for (const name of cached?.names.values() ?? []) fixedNames.push(name);
    // A top-level `var r` is also `root.r`, and any object may be the global one.
    for (const name of new Set(members.map(keyOf))) if (name !== undefined) fixedNames.push(name);
  }
  if (variables.list.length > 0) {
    const names = namer({ variables, draft: printDraft(program, variables.list), reserved });
    variables.list.forEach(({ binding }, index) => {
      renameBinding(binding, names[index]);
      if (binding.scope === top) cached?.names.set(binding.name, names[index]);
    });
  }
  cached?.save();
}

/** Returns the program's scope, and with `toplevel` its member expressions. */
function mangleAllButVariables(
  program: Program,
  options: MangleOptions,
  reserved: ReadonlySet<string>,
): { top: Scope; members: MemberExpression[] } {
  const labeled: LabeledStatement[] = [];
  const jumps: (BreakStatement | ContinueStatement)[] = [];
  const classBodies: ClassBody[] = [];
  const privateNames: Node[] = [];
  const members: MemberExpression[] = [];
  const collect: Node[][] = [];
  if (options.toplevel) collect[Type.MemberExpression] = members;
  collect[Type.LabeledStatement] = labeled;
  collect[Type.BreakStatement] = collect[Type.ContinueStatement] = jumps;
  collect[Type.ClassBody] = classBodies;
  collect[Type.PrivateIdentifier] = privateNames;
  const top = analyzeScopes(program, { collect });

  mangleLabels(labeled, jumps, reserved);
  if (privateNames.length > 0) manglePrivateNames(classBodies, options);
  return { top, members };
}

/**
 * Gives top-level and global names what earlier runs gave them, and returns their bindings. A name
 * that stays is recorded too: a later script that declares it must not rename it.
 */
function applyCache(
  top: Scope,
  cached: CachedNames,
  isKept: (binding: Binding) => boolean,
): Set<Binding> {
  const settled = new Set<Binding>();
  const owners = new Map([...cached.names].map(([original, name]) => [name, original]));
  for (const binding of [...top.bindings.values(), ...top.parent!.bindings.values()]) {
    const { name } = binding;
    const known = cached.names.get(name);
    if (known === undefined) {
      if (!isKept(binding)) continue;
      if (owners.has(name)) throw cacheConflict(owners.get(name)!, name, name);
      cached.names.set(name, name);
    } else if (known !== name) {
      if (binding.kind !== "global" && isKept(binding)) throw cacheConflict(name, known, name);
      renameBinding(binding, known);
      binding.name = known;
    }
    settled.add(binding);
  }
  return settled;
}
