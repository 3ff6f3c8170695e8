/** A script's top-level `var r` is also `window.r`, and `this.r` in a function called plainly. */
import type { Scope } from "../../scope/model.ts";
import { Type, type Node } from "../../syntax/nodes.ts";

const GLOBAL_OBJECTS = ["globalThis", "window", "self", "global"];

/** The properties that the program names on what may be the global object. */
export function globalPropertyNames(globalScope: Scope, thisExpressions: Node[]): Set<string> {
  const references = GLOBAL_OBJECTS.flatMap(
    (name) => globalScope.bindings.get(name)?.references ?? [],
  );
  const names = new Set<string>();
  for (const object of [...thisExpressions, ...references.map(({ node }) => node)]) {
    const member = object.parent!;
    if (member.type !== Type.MemberExpression || member.object !== object) continue;
    const { property } = member;
    if (property.type === Type.StringLiteral) names.add(property.value);
    else if (property.type === Type.Identifier && !member.computed) names.add(property.name);
  }
  return names;
}
