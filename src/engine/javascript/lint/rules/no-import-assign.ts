import { type Node, Type } from "../../syntax/nodes.ts";
import { globalMemberName, isAssignmentTarget, withChain } from "../analysis/nodes.ts";
import { defineRule } from "../rule.ts";

const MUTATORS = new Set([
  "Object.assign",
  "Object.defineProperty",
  "Object.defineProperties",
  "Object.freeze",
  "Object.setPrototypeOf",
  "Reflect.defineProperty",
  "Reflect.deleteProperty",
  "Reflect.set",
  "Reflect.setPrototypeOf",
]);

const WRITING_TYPES = new Set([
  Type.AssignmentExpression,
  Type.UpdateExpression,
  Type.UnaryExpression,
  Type.CallExpression,
  Type.ForInStatement,
  Type.ForOfStatement,
]);

export const noImportAssign = defineRule({
  name: "no-import-assign",
  why: "Imports are read-only, so this throws a TypeError when it runs.",
  hint: "Copy the value into a variable, or have the other module export a function that changes it.",

  binding({ kind, name, declarations, references }, context) {
    if (kind !== "import") return;
    const isNamespace = declarations[0].owner.type === Type.ImportNamespaceSpecifier;
    for (const { node, isWrite, isInitializer } of references) {
      if (isWrite && !isInitializer) {
        context.report(writerOf(node), `"${name}" is imported, so it cannot be assigned to.`);
      } else if (isNamespace && changesMembers(node)) {
        context.report(writerOf(node), `"${name}" is a module, so its members cannot be changed.`);
      }
    }
  },
});

function changesMembers(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === Type.CallExpression) {
    return parent.arguments[0] === node && MUTATORS.has(globalMemberName(parent.callee) ?? "");
  }
  if (parent.type !== Type.MemberExpression || parent.object !== node) return false;
  const user = withChain(parent).parent!;
  return (
    isAssignmentTarget(parent) ||
    user.type === Type.UpdateExpression ||
    (user.type === Type.UnaryExpression && user.operator === "delete")
  );
}

function writerOf(node: Node): Node {
  while (!WRITING_TYPES.has(node.type)) node = node.parent!;
  return node;
}
