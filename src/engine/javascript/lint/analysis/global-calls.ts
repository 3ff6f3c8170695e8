/** Follows a global through aliases: `const json = globalThis.JSON; json()`. */
import type { Binding } from "../../scope/model.ts";
import { type CallExpression, type NewExpression, type Node, Type } from "../../syntax/nodes.ts";
import type { Context } from "../context.ts";
import { keyName } from "./nodes.ts";
import { staticValueOf } from "./values.ts";

export const GLOBAL_OBJECTS = ["globalThis", "window", "self", "global"];

/** A value being followed: the global of that name, or (undefined) the global object. */
type Subject = string | undefined;

export interface GlobalCall {
  readonly name: string;
  readonly node: CallExpression | NewExpression;
}

/** The calls, with `new` or without, of any of these globals. */
export function findGlobalCalls(context: Context, names: readonly string[]): GlobalCall[] {
  const calls: GlobalCall[] = [];
  const pending: [Binding, Subject][] = [];
  for (const name of [...names, ...GLOBAL_OBJECTS]) {
    const binding = context.global(name);
    if (binding === undefined || binding.isReassigned || !context.knownGlobals.has(name)) continue;
    pending.push([binding, names.includes(name) ? name : undefined]);
  }

  function followValue(start: Node, subject: Subject): void {
    const node = outermostCarrier(start);
    const parent = node.parent!;
    switch (parent.type) {
      case Type.CallExpression:
      case Type.NewExpression:
        if (parent.callee === node && subject) calls.push({ name: subject, node: parent });
        return;
      case Type.MemberExpression: {
        if (subject !== undefined || parent.object !== node) return;
        const name = parent.computed ? staticValueOf(parent.property) : keyName(parent);
        if (typeof name === "string" && names.includes(name)) followValue(parent, name);
        return;
      }
      case Type.VariableDeclarator:
        if (parent.init === node) followTarget(parent.id, subject);
        return;
      case Type.AssignmentExpression:
      case Type.AssignmentPattern:
        if (parent.right !== node) return;
        followTarget(parent.left, subject);
        if (parent.type === Type.AssignmentExpression) followValue(parent, subject);
    }
  }

  function followTarget(target: Node, subject: Subject): void {
    if (target.type === Type.AssignmentPattern) return followTarget(target.left, subject);
    if (target.type === Type.Identifier && target.binding?.declarations.length) {
      pending.push([target.binding, subject]);
    } else if (target.type === Type.ObjectPattern && subject === undefined) {
      for (const part of target.properties) {
        if (part.type !== Type.Property) continue;
        const name = keyName(part);
        if (name !== undefined && names.includes(name)) followTarget(part.value, name);
      }
    }
  }

  const followed = new Set<Binding>();
  for (const [binding, subject] of pending) {
    if (followed.has(binding)) continue;
    followed.add(binding);
    for (const { node, isRead } of binding.references) if (isRead) followValue(node, subject);
  }
  return calls;
}

/** The largest expression that may evaluate to `node`'s value, such as `a ? node : b`. */
export function outermostCarrier(node: Node): Node {
  for (; ; node = node.parent!) {
    const parent = node.parent!;
    switch (parent.type) {
      case Type.ConditionalExpression:
        if (parent.test === node) return node;
        break;
      case Type.SequenceExpression:
        if (parent.expressions.at(-1) !== node) return node;
        break;
      case Type.LogicalExpression:
      case Type.ChainExpression:
      case Type.TSAsExpression:
      case Type.TSNonNullExpression:
        break;
      default:
        return node;
    }
  }
}
