/** Turns the bindings of the shared scope analysis into the compressor's variables. */
import type { Binding, Scope } from "../../../scope/model.ts";
import { type Identifier, type Node, Type } from "../../../syntax/nodes.ts";
import type { CompressOptions } from "../options.ts";
import { NEWER_GLOBALS, UNIVERSAL_GLOBALS } from "./built-ins.ts";
import { applyLimits } from "./limits.ts";
import { isWritten, keyOf } from "./shapes.ts";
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
  const variable = new Variable(binding.name, binding.kind);
  applyLimits(variable, binding, options);
  variable.isBuiltIn = binding.kind === "global" && isIntactBuiltIn(binding);
  return variable;
}

function isIntactBuiltIn({ name, references }: Binding): boolean {
  if (!UNIVERSAL_GLOBALS.has(name) && !NEWER_GLOBALS.has(name)) return false;
  return references.every(({ node }) => !isWritten(endOfPath(node)));
}

/** From the `a` of `a.b.c` to the whole of it. */
function endOfPath(node: Node): Node {
  while (node.parent?.type === Type.MemberExpression && node.parent.object === node) {
    node = node.parent;
  }
  return node;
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
