/** Whether anything depends on a binding's value. */
import type { Binding, Reference } from "../../scope/model.ts";
import { type Node, Type } from "../../syntax/nodes.ts";
import { isFunction, isLogicalAssignment, isLoop } from "./nodes.ts";
import { contains } from "./text.ts";

/** Reads that only serve the binding itself do not count: recursion, `a++`, `a = a + 1`. */
export function isUsed(binding: Binding): boolean {
  const { references } = binding;
  /** The value of the assignment that the references now being looked at may be part of. */
  let feed: Node | undefined;
  // Backwards, because an assignment comes after the reads in its value.
  for (let index = references.length - 1; index >= 0; index--) {
    const reference = references[index];
    const { node } = reference;
    if (reference.isWrite && isEmptinessTest(node)) return true;
    const feedsItself = feed !== undefined && contains(feed, node);
    if (reference.isRead && !isInOwnDefinition(node, binding) && !isBareUpdate(reference)) {
      if (!feedsItself || mayRunLater(reference, feed!)) return true;
    }
    if (reference.isWrite && !feedsItself) feed = valueFedBy(reference, binding);
  }
  return false;
}

function isInOwnDefinition(node: Node, { declarations }: Binding): boolean {
  for (let index = 0; index < declarations.length; index++) {
    const { kind, owner } = declarations[index];
    if (owner.type === Type.VariableDeclarator) {
      if (owner.init !== null && isFunction(owner.init) && contains(owner.init, node)) return true;
    } else if (
      kind === "function" ||
      kind === "class" ||
      kind === "type" ||
      kind === "enum" ||
      kind === "namespace"
    ) {
      if (contains(owner, node)) return true;
    }
  }
  return false;
}

/** `for (key in object) return true;` has to name a variable that it does not need. */
function isEmptinessTest(node: Node): boolean {
  const parent = node.parent!;
  const loop = parent.type === Type.VariableDeclarator ? parent.parent!.parent! : parent;
  if (loop.type !== Type.ForInStatement && loop.type !== Type.ForOfStatement) return false;
  const first = loop.body.type === Type.BlockStatement ? loop.body.body[0] : loop.body;
  return first?.type === Type.ReturnStatement;
}

function isBareUpdate({ node, isWrite }: Reference): boolean {
  if (!isWrite) return false;
  const parent = node.parent!;
  const isUpdate =
    parent.type === Type.UpdateExpression ||
    (parent.type === Type.AssignmentExpression && !isLogicalAssignment(parent.operator));
  return isUpdate && isDiscarded(parent);
}

function isDiscarded(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type !== Type.SequenceExpression) return parent.type === Type.ExpressionStatement;
  return parent.expressions.at(-1) !== node || isDiscarded(parent);
}

/** The right side of `a = …;`, unless it can run again and so read what it wrote. */
function valueFedBy({ node, scope }: Reference, binding: Binding): Node | undefined {
  const parent = node.parent!;
  if (parent.type !== Type.AssignmentExpression || !isDiscarded(parent)) return undefined;
  if (scope.functionScope !== binding.scope.functionScope) return undefined;
  for (
    let outer: Node | null = parent;
    outer !== null && !isFunction(outer);
    outer = outer.parent
  ) {
    if (isLoop(outer)) return undefined;
  }
  return parent.right;
}

/** Whether the read is in a function that `value` hands to someone: `a = listen(() => a.stop())`. */
function mayRunLater({ scope }: Reference, value: Node): boolean {
  let inner = scope.functionScope.node;
  if (!contains(value, inner)) return false;
  for (; inner !== value; inner = inner.parent!) {
    const outer: Node = inner.parent!;
    switch (outer.type) {
      case Type.SequenceExpression:
        if (outer.expressions.at(-1) !== inner) return false;
        break;
      case Type.CallExpression:
      case Type.NewExpression:
        return outer.callee !== inner;
      case Type.AssignmentExpression:
      case Type.TaggedTemplateExpression:
      case Type.YieldExpression:
      case Type.BlockStatement:
        return true;
    }
  }
  return false;
}
