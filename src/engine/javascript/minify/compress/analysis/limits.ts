/** What the compressor may not do with a variable, and why. */
import { type Binding, type Scope, ScopeKind } from "../../../scope/model.ts";
import { Type } from "../../../syntax/nodes.ts";
import type { CompressOptions, NameFilter } from "../options.ts";
import { isWritten } from "./shapes.ts";
import type { Variable } from "./variable.ts";

/** Each cause stands alone, and only ever adds limits. `Variable` says what each limit means. */
export function applyLimits(variable: Variable, binding: Binding, options: CompressOptions): void {
  const { kind } = binding;
  if (isTiedToItsPlace(binding)) {
    variable.isFragile = variable.isNameFixed = true;
    stopTracking(variable);
  }
  if (kind === "global" || kind === "arguments" || isPublicName(binding, options)) {
    variable.isVisible = variable.isNameFixed = true;
    if (kind !== "const") stopTracking(variable);
  }
  if (binding.isAliased) {
    variable.isVisible = true;
    if (!isMirroredByArguments(binding) || !isArgumentsOnlyRead(binding.scope)) {
      stopTracking(variable);
    }
  }
  if (binding.isReassigned && isReadOnly(binding)) stopTracking(variable);
  // Its own module may write it, but nothing out there reads it through us.
  if (kind === "import") variable.isOpaque = true;
  if (binding.isExported) variable.isVisible = true;
  if (binding.isNameExported) variable.isNameFixed = true;
}

/** For a variable that is both read and written in ways that the compressor does not follow. */
function stopTracking(variable: Variable): void {
  variable.isVisible = variable.isOpaque = true;
}

function isTiedToItsPlace(binding: Binding): boolean {
  const { name, kind } = binding;
  if (binding.isPinned && kind !== "global" && kind !== "arguments") return true;
  if (binding.isAliased && kind !== "class" && !isMirroredByArguments(binding)) return true;
  return kind === "using" || name === "__proto__" || isContextualKeyword(name);
}

/** These are names in some functions and keywords in others. */
export function isContextualKeyword(name: string): boolean {
  return name === "await" || name === "yield" || name === "let";
}

/** In sloppy code, `arguments[0]` is the first parameter under another name. */
function isMirroredByArguments({ kind, declarations }: Binding): boolean {
  return kind === "parameter" && declarations.length === 1;
}

/** Writing to it throws, or is ignored. */
function isReadOnly({ kind }: Binding): boolean {
  return kind === "const" || kind === "import" || kind.endsWith("-name");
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
