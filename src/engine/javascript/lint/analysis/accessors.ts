import { isFunction } from "../../syntax/kinds.ts";
import { type FunctionNode, type Node, Type } from "../../syntax/nodes.ts";
import { globalMemberName, keyName } from "./nodes.ts";

/** The function of a getter or setter, written as one or as part of a property descriptor. */
export function accessorFunction(member: Node, kind: "get" | "set"): FunctionNode | undefined {
  if (member.type !== Type.Property && member.type !== Type.MethodDefinition) return undefined;
  const { value } = member;
  if (!isFunction(value)) return undefined;
  if (member.kind === kind) return value;
  return member.kind === "init" && keyName(member) === kind && isDescriptor(member.parent!)
    ? value
    : undefined;
}

function isDescriptor(object: Node): boolean {
  if (isArgument(object, 2, "Object.defineProperty", "Reflect.defineProperty")) return true;
  const holder = object.parent!;
  return (
    holder.type === Type.Property &&
    holder.value === object &&
    isArgument(holder.parent!, 1, "Object.defineProperties", "Object.create")
  );
}

function isArgument(node: Node, position: number, ...callees: string[]): boolean {
  const call = node.parent!;
  if (call.type !== Type.CallExpression || call.arguments[position] !== node) return false;
  return callees.includes(globalMemberName(call.callee) ?? "");
}
