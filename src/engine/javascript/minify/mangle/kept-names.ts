/** Which variables must keep their names. */
import { ScopeKind, type Binding } from "../../scope/model.ts";
import { Type, type Node } from "../../syntax/nodes.ts";
import { isAnonymous } from "../compress/analysis/shapes.ts";
import { STAR_HELPERS } from "../compress/commonjs/find-exports.ts";
import type { MangleOptions } from "../options.ts";

export function keepsName(
  binding: Binding,
  options: MangleOptions,
  reserved: ReadonlySet<string>,
): boolean {
  const { name, scope } = binding;
  if (binding.kind === "global" || binding.isNameExported) return true;
  if (name === "arguments" || reserved.has(name)) return true;
  if (scope.kind === ScopeKind.Script && (!options.toplevel || isReadByNode(name))) return true;
  if (binding.isPinned && !(options.eval && isSeenDynamically(binding))) return true;
  if (options.keepFnames === false && options.keepClassnames === false) return false;
  return valuesNamedBy(binding).some((value) => mustKeepName(value, name, options));
}

/** Whether this function or class has to go on being called `name`. */
export function mustKeepName(value: Node, name: string, options: MangleOptions): boolean {
  const isClass = value.type === Type.ClassDeclaration || value.type === Type.ClassExpression;
  return isKeptBy(isClass ? options.keepClassnames : options.keepFnames, name);
}

/** Node finds what a compiled `export *` passes on by the names of these helpers. */
function isReadByNode(name: string): boolean {
  return STAR_HELPERS.has(name) || name === "_interopRequireWildcard";
}

export function isKeptBy(option: boolean | RegExp, name: string): boolean {
  return typeof option === "boolean" ? option : option.test(name);
}

function isSeenDynamically({ scope, references }: Binding): boolean {
  return scope.containsEval || references.some((reference) => reference.isDynamic);
}

/** The functions and classes whose `name` comes from this variable, as in `const a = () => {}`. */
function valuesNamedBy({ declarations, references }: Binding): Node[] {
  return [...declarations, ...references].flatMap(({ node }): Node[] => {
    const parent = node.parent!;
    switch (parent.type) {
      case Type.FunctionDeclaration:
      case Type.FunctionExpression:
      case Type.ClassDeclaration:
      case Type.ClassExpression:
        return parent.id === node ? [parent] : [];
      case Type.VariableDeclarator:
        return parent.id === node && parent.init && isAnonymous(parent.init) ? [parent.init] : [];
      case Type.AssignmentExpression:
      case Type.AssignmentPattern:
        return parent.left === node && isAnonymous(parent.right) ? [parent.right] : [];
      default:
        return [];
    }
  });
}
