/**
 * A name is used when its value gets anywhere but back into the name itself.
 * test/engine/javascript/lint/cases/usage.txt is the table that this follows.
 */
import { isFunction, isLoop } from "../../syntax/kinds.ts";
import type { Binding, Declaration, Reference } from "../../scope/model.ts";
import { type AssignmentExpression, type Node, Type } from "../../syntax/nodes.ts";
import { isLogicalAssignment } from "./nodes.ts";
import { contains } from "./text.ts";

/** `counts` can leave out references of some kind. */
export function isUsed(binding: Binding, counts?: (reference: Reference) => boolean): boolean {
  return binding.references.some((reference) => {
    const { node, isRead } = reference;
    if (!isRead) return probesForAnyItem(node);
    if (counts && !counts(reference)) return false;
    if (binding.declarations.some((declaration) => defines(declaration, node))) return false;
    return !binding.isReassigned || !flowsBack(node, binding);
  });
}

/** Whether `read` is in the name's own definition, which nothing runs unless the name is used. */
function defines({ kind, owner }: Declaration, read: Node): boolean {
  if (owner.type === Type.VariableDeclarator) {
    return owner.init !== null && isFunction(owner.init) && contains(owner.init, read);
  }
  return SELF_CONTAINED.has(kind) && contains(owner, read);
}

const SELF_CONTAINED = new Set(["function", "class", "type", "enum", "namespace"]);

/** `for (key in object) return true;` needs a name only because the syntax does. */
function probesForAnyItem({ parent }: Node): boolean {
  const loop = parent!.type === Type.VariableDeclarator ? parent!.parent!.parent! : parent!;
  if (loop.type !== Type.ForInStatement && loop.type !== Type.ForOfStatement) return false;
  const first = loop.body.type === Type.BlockStatement ? loop.body.body[0] : loop.body;
  return first?.type === Type.ReturnStatement;
}

/** What travels outwards from a read. */
enum Cargo {
  Value,
  /** A function that has the read in it. Whoever gets hold of it can see later values. */
  Closure,
  /** That function was called on the spot, or thrown away. */
  SpentClosure,
}

/** Follows a read outwards, to see whether it ends in `a++`, `a += 1` or `a = f(a)` and no further. */
function flowsBack(read: Node, binding: Binding): boolean {
  const holder = read.parent!;
  const isUpdate =
    holder.type === Type.UpdateExpression ||
    (assigns(holder, binding) && holder.left === read && !isLogicalAssignment(holder.operator));
  if (isUpdate && isDiscarded(holder)) return true;

  let cargo = Cargo.Value;
  for (let node = read; node.parent !== null; node = node.parent) {
    const { parent } = node;
    if (assigns(parent, binding) && parent.right === node && isDeadEnd(parent, binding))
      return true;
    if (cargo === Cargo.Value && isFunction(parent)) cargo = Cargo.Closure;
    else if (cargo === Cargo.Closure) {
      if (spends(parent, node)) cargo = Cargo.SpentClosure;
      else if (KEEPERS.has(parent.type)) return false;
    }
  }
  return false;
}

/** These can store a closure that is handed to them. A block stands for any statement in it. */
const KEEPERS = new Set([
  Type.CallExpression,
  Type.NewExpression,
  Type.TaggedTemplateExpression,
  Type.AssignmentExpression,
  Type.YieldExpression,
  Type.BlockStatement,
]);

function spends(parent: Node, part: Node): boolean {
  if (parent.type === Type.SequenceExpression) return parent.expressions.at(-1) !== part;
  const isCall = parent.type === Type.CallExpression || parent.type === Type.NewExpression;
  return isCall && parent.callee === part;
}

function assigns(node: Node, binding: Binding): node is AssignmentExpression {
  if (node.type !== Type.AssignmentExpression) return false;
  return node.left.type === Type.Identifier && node.left.binding === binding;
}

function isDiscarded(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type !== Type.SequenceExpression) return parent.type === Type.ExpressionStatement;
  return spends(parent, node) || isDiscarded(parent);
}

/** An assignment that can run again, in a loop or another function, may read what it wrote. */
function isDeadEnd(assignment: Node, { scope }: Binding): boolean {
  if (!isDiscarded(assignment)) return false;
  let outer = assignment.parent!;
  while (!isLoop(outer) && !RUN_AS_A_UNIT.has(outer.type) && !isFunction(outer)) {
    outer = outer.parent!;
  }
  return outer === scope.functionScope.node;
}

const RUN_AS_A_UNIT = new Set([
  Type.Program,
  Type.StaticBlock,
  Type.PropertyDefinition,
  Type.TSModuleDeclaration,
]);
