/** React tells hooks and components by their names alone. */
import { isFunction } from "../../../syntax/kinds.ts";
import { type Node, Type } from "../../../syntax/nodes.ts";
import { keyName } from "../../analysis/nodes.ts";

/** "useState" for `useState` and `React.useState`. */
export function reactNameOf(node: Node): string | undefined {
  if (node.type === Type.Identifier) return node.name;
  if (node.type !== Type.MemberExpression || node.computed) return undefined;
  return node.object.type === Type.Identifier && node.object.name === "React"
    ? keyName(node)
    : undefined;
}

/** The same for what `node` calls, if it is a call. */
export function calledReactName(node: Node | null): string | undefined {
  return node?.type === Type.CallExpression ? reactNameOf(node.callee) : undefined;
}

/** `use`, `useThing` or `Library.useThing`. */
export function isHookName(node: Node): boolean {
  if (node.type === Type.Identifier) return /^use(?:[A-Z\d]|$)/.test(node.name);
  if (node.type !== Type.MemberExpression || node.computed) return false;
  return isCapitalized(node.object) && isHookName(node.property);
}

function isCapitalized(node: Node): boolean {
  return node.type === Type.Identifier && /^[A-Z]/.test(node.name);
}

/** A function's own name, or what it is stored in. */
export function nameOfFunction(node: Node): Node | undefined {
  if (!isFunction(node)) return undefined;
  if (node.type !== Type.ArrowFunctionExpression && node.id !== null) return node.id;
  const parent = node.parent!;
  switch (parent.type) {
    case Type.VariableDeclarator:
      return parent.id;
    case Type.AssignmentExpression:
      return parent.operator === "=" ? parent.left : undefined;
    case Type.AssignmentPattern:
      return parent.left;
    case Type.Property:
      return parent.computed ? undefined : parent.key;
    default:
      return undefined;
  }
}

export function isComponentOrHook(node: Node): boolean {
  if (!isFunction(node)) return false;
  const name = nameOfFunction(node);
  if (name) return isCapitalized(name) || isHookName(name);
  const wrapper = calledReactName(node.parent);
  return wrapper === "memo" || wrapper === "forwardRef";
}
