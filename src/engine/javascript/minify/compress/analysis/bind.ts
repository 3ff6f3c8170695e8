/** Turns the bindings of the shared scope analysis into the compressor's variables. */
import { type Binding, type Scope, ScopeKind } from "../../../scope/model.ts";
import { type Identifier, type Node, Type } from "../../../syntax/nodes.ts";
import type { CompressOptions, NameFilter } from "../options.ts";
import { NEWER_GLOBALS, UNIVERSAL_GLOBALS } from "./built-ins.ts";
import { keyOf } from "./shapes.ts";
import { linkVariable, Variable } from "./variable.ts";

/** Needs the parents that the scope analysis has just linked. */
export function bindVariables(programScope: Scope, options: CompressOptions): Variable[] {
  const variables: Variable[] = [];
  const dynamicNames = new Map<string, Variable>();
  const pending = [programScope.parent!];
  for (let scope = pending.pop(); scope !== undefined; scope = pending.pop()) {
    for (const child of scope.children) pending.push(child);
    if (scope.bindings.size === 0) continue;
    for (const binding of scope.bindings.values()) {
      const variable = createVariable(binding, options);
      variables.push(variable);
      for (const { node } of binding.declarations) linkVariable(node, variable);
      for (const { node, isDynamic, isInitializer } of binding.references) {
        if (isInitializer) continue;
        linkVariable(node as Identifier, isDynamic ? dynamicName(binding.name) : variable);
      }
    }
  }
  return variables;

  function dynamicName(name: string): Variable {
    let variable = dynamicNames.get(name);
    if (variable === undefined) {
      dynamicNames.set(name, (variable = new Variable(name, "global")));
      variable.isDynamic = variable.isOpaque = variable.isVisible = variable.isNameFixed = true;
    }
    return variable;
  }
}

function createVariable(binding: Binding, options: CompressOptions): Variable {
  const { name, kind } = binding;
  const variable = new Variable(name, kind);
  const isPublic = kind === "global" || isPublicName(binding, options);
  const isMirrored = binding.isAliased && kind === "parameter" && binding.declarations.length === 1;

  variable.isFragile =
    (kind !== "global" && kind !== "arguments" && binding.isPinned) ||
    (binding.isAliased && !isMirrored && kind !== "class") ||
    kind === "using" ||
    name === "__proto__" ||
    isContextualKeyword(name);
  variable.isOpaque =
    variable.isFragile ||
    (isPublic && kind !== "const") ||
    (binding.isAliased && !(isMirrored && isArgumentsOnlyRead(binding.scope))) ||
    // Writing to one of these throws, or is ignored.
    (binding.isReassigned && (kind === "const" || kind.endsWith("-name"))) ||
    kind === "import" ||
    kind === "arguments";
  variable.isVisible =
    isPublic || isMirrored || binding.isExported || (variable.isOpaque && !isBareImport(binding));
  variable.isNameFixed =
    isPublic || variable.isFragile || binding.isNameExported || kind === "arguments";
  variable.isBuiltIn = kind === "global" && isIntactBuiltIn(binding);
  return variable;
}

/** These are names in some functions and keywords in others. */
export function isContextualKeyword(name: string): boolean {
  return name === "await" || name === "yield" || name === "let";
}

function isBareImport({ kind, isPinned, isReassigned }: Binding): boolean {
  return kind === "import" && !isPinned && !isReassigned;
}

/** Other scripts can use a script's top-level names. */
function isPublicName({ name, kind, scope }: Binding, options: CompressOptions): boolean {
  const { topRetain } = options;
  if (scope.kind !== ScopeKind.Script && scope.kind !== ScopeKind.Module) return false;
  if (topRetain !== null && matchesFilter(name, topRetain)) return true;
  if (scope.kind === ScopeKind.Module) return false;
  const toplevel = options.toplevel || topRetain !== null;
  return toplevel !== true && toplevel !== (kind === "function" ? "funcs" : "vars");
}

function matchesFilter(name: string, filter: NameFilter): boolean {
  if (typeof filter === "function") return filter(name);
  return filter instanceof RegExp ? name.search(filter) >= 0 : filter.includes(name);
}

/** As in `arguments[1]` and `arguments.length`, which cannot set a parameter. */
function isArgumentsOnlyRead(scope: Scope): boolean {
  const binding = scope.bindings.get("arguments");
  if (binding === undefined || binding.isPinned) return false;
  return binding.references.every(({ node }) => {
    const member = node.parent!;
    if (member.type !== Type.MemberExpression || member.object !== node) return false;
    const user = member.parent!;
    const isCalled =
      (user.type === Type.CallExpression && user.callee === member) ||
      user.type === Type.TaggedTemplateExpression ||
      user.type === Type.ChainExpression;
    return !isCalled && !isWritten(member);
  });
}

function isIntactBuiltIn({ name, references }: Binding): boolean {
  if (!UNIVERSAL_GLOBALS.has(name) && !NEWER_GLOBALS.has(name)) return false;
  return references.every(({ node }) => !isWritten(endOfPath(node)));
}

/** From the `a` of `a.b.c` to the whole of it. */
export function endOfPath(node: Node): Node {
  while (node.parent?.type === Type.MemberExpression && node.parent.object === node) {
    node = node.parent;
  }
  return node;
}

/** Whether `node` is assigned to or deleted. Needs parents. */
export function isWritten(node: Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case Type.AssignmentExpression:
    case Type.AssignmentPattern:
    case Type.ForInStatement:
    case Type.ForOfStatement:
      return parent.left === node;
    case Type.UnaryExpression:
      return parent.operator === "delete";
    case Type.Property:
      return parent.value === node && parent.parent!.type === Type.ObjectPattern;
    case Type.UpdateExpression:
    case Type.ArrayPattern:
    case Type.RestElement:
      return true;
    default:
      return false;
  }
}

/** Whether the program passes `Object.prototype` to a definer, or writes to it. */
export function touchesObjectPrototype(globalScope: Scope): boolean {
  return (globalScope.bindings.get("Object")?.references ?? []).some(({ node }) => {
    const member = node.parent!;
    if (member.type !== Type.MemberExpression || keyOf(member) !== "prototype") return false;
    const user = member.parent!;
    if (user.type === Type.CallExpression) return true;
    return (
      user.type === Type.MemberExpression && (isWritten(user) || /^__/.test(keyOf(user) ?? ""))
    );
  });
}
