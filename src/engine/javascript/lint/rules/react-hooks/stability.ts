/** Whether a component's variable is the same in every render, or is sure to be a new one. */
import { isFunction } from "../../../syntax/kinds.ts";
import { type Binding, type Reference, type Scope, ScopeKind } from "../../../scope/model.ts";
import {
  type FunctionNode,
  type Node,
  Type,
  type VariableDeclarator,
} from "../../../syntax/nodes.ts";
import { walk } from "../../../syntax/walk.ts";
import { calledReactName } from "./names.ts";

/** The hooks that return a pair whose second half never changes. */
const PAIR_HOOKS = new Set(["useState", "useReducer", "useActionState", "useTransition"]);

export function withoutCasts(node: Node): Node {
  while (node.type === Type.TSAsExpression) node = node.expression;
  return node;
}

function declaratorOf({ declarations }: Binding): VariableDeclarator | undefined {
  const owner = declarations[0]?.owner;
  return owner?.type === Type.VariableDeclarator ? owner : undefined;
}

/** "useState" for the `set` of `const [value, set] = useState()`, and "useRef" for a ref. */
export function stableHookOf(binding: Binding): string | undefined {
  const declarator = declaratorOf(binding);
  const hook = declarator?.init && calledReactName(withoutCasts(declarator.init));
  if (!hook) return undefined;
  const { id } = declarator;
  if (id.type === Type.Identifier)
    return hook === "useRef" || hook === "useEffectEvent" ? hook : undefined;
  const isSecond =
    id.type === Type.ArrayPattern &&
    id.elements.length === 2 &&
    id.elements[1] === binding.declarations[0].node;
  return isSecond && PAIR_HOOKS.has(hook) && !binding.isReassigned ? hook : undefined;
}

const CONSTANT_TYPES = new Set([Type.StringLiteral, Type.NumericLiteral, Type.NullLiteral]);

function isFixed(binding: Binding): boolean {
  const value = binding.kind === "const" && declaratorOf(binding)!.init;
  return (
    (value && CONSTANT_TYPES.has(withoutCasts(value).type)) || stableHookOf(binding) !== undefined
  );
}

/** The function that a name is declared as, or with. */
export function functionBehind(binding: Binding): FunctionNode | undefined {
  const value =
    binding.kind === "function" ? binding.declarations[0].owner : declaratorOf(binding)?.init;
  return value && isFunction(value) ? value : undefined;
}

/** An old copy of a function is as good as a new one if it reads nothing that changes. */
export function isStable(binding: Binding): boolean {
  if (isFixed(binding)) return true;
  const body = functionBehind(binding);
  if (body === undefined) return false;
  return findCaptures(body, binding.scope.functionScope).every(({ binding: captured }) =>
    isFixed(captured!),
  );
}

/** The uses inside `callback` of names that `component` declares, in source order. */
export function findCaptures(callback: FunctionNode, component: Scope): Reference["node"][] {
  const captures: Reference["node"][] = [];
  walk(callback, (node) => {
    if (node.type !== Type.Identifier && node.type !== Type.JSXIdentifier) return;
    const { binding } = node;
    if (binding?.scope.functionScope !== component || binding.kind === "arguments") return;
    if (binding.kind !== "function-name" && binding.declarations[0].node !== node)
      captures.push(node);
  });
  return captures;
}

/** A function's parameters and its body can have a scope each. This is the same for both. */
export function withParameters(scope: Scope): Scope {
  return scope.kind === ScopeKind.Body ? scope.parent! : scope;
}

/** The declaration of a name that gets a new object or function in each render of `component`. */
export function findConstruction(binding: Binding, component: Scope): Node | undefined {
  const { scope, kind, declarations } = binding;
  if (withParameters(scope) !== component) return undefined;
  if (kind === "function" || kind === "class") return declarations[0].owner;
  const declarator = declaratorOf(binding);
  return declarator?.id.type === Type.Identifier && declarator.init && mayBeNew(declarator.init)
    ? declarator
    : undefined;
}

const MAKERS = new Set([
  Type.ArrayExpression,
  Type.ArrowFunctionExpression,
  Type.ClassExpression,
  Type.FunctionExpression,
  Type.JSXElement,
  Type.JSXFragment,
  Type.NewExpression,
  Type.ObjectExpression,
  Type.RegExpLiteral,
]);

function mayBeNew(node: Node): boolean {
  switch (node.type) {
    case Type.ConditionalExpression:
      return mayBeNew(node.consequent) || mayBeNew(node.alternate);
    case Type.LogicalExpression:
      return mayBeNew(node.right) || mayBeNew(node.left);
    case Type.AssignmentExpression:
      return mayBeNew(node.right);
    case Type.TSAsExpression:
      return mayBeNew(node.expression);
    default:
      return MAKERS.has(node.type);
  }
}
