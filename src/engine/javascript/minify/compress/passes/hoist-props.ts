/** `var o = { a: 1, b: f }; o.b(o.a)` => `var o_a = 1, o_b = f; o_b(o_a)` */
import { isFunctionOrArrow } from "../../../syntax/kinds.ts";
import {
  type Expression,
  type Identifier,
  type MemberExpression,
  type ObjectExpression,
  overwriteNode,
  Type,
  type VariableDeclarator,
} from "../../../syntax/nodes.ts";
import { frameOf } from "../analysis/frame.ts";
import { keyOf } from "../analysis/shapes.ts";
import { type Variable, variableIn } from "../analysis/variable.ts";
import { declarator, reference } from "../build.ts";
import type { Context } from "../context.ts";

/** Works from the usage that was just counted, and leaves it stale if it returns true. */
export function splitObjects(context: Context): boolean {
  if (context.keepsNames) return false;
  let hasChanged = false;
  for (const holder of context.objectHolders) {
    if (holder.kind.endsWith("using")) continue;
    const parts = holder.declarations.flatMap(
      (part) => split(part, holder.kind === "const", context) ?? part,
    );
    if (
      parts.length === holder.declarations.length &&
      parts.every((part, index) => part === holder.declarations[index])
    )
      continue;
    holder.declarations = parts;
    hasChanged = true;
  }
  if (hasChanged) context.changes++;
  return hasChanged;
}

function split(node: VariableDeclarator, isConst: boolean, context: Context) {
  const variable = variableIn(node.id);
  if (variable === null || node.init?.type !== Type.ObjectExpression) return;
  const members = membersOf(variable, node);
  const values = members && valuesByKey(node.init);
  if (!members || !values || values.size === 0) return;

  const written = new Set(members.filter((member) => context.memberWrites.has(member)).map(keyOf));
  if (isConst && written.size > 0) return;
  const isPlainUse = (member: MemberExpression) => {
    const value = values.get(keyOf(member)!);
    if (value === undefined) return false;
    return !context.methodCalls.has(member) || (ignoresThis(value) && !written.has(keyOf(member)));
  };
  if (!members.every(isPlainUse)) return;

  const parts = new Map<string, Variable>();
  for (const key of values.keys()) {
    parts.set(key, context.createVariable(`${variable.name}_${key.replace(/\W/g, "_")}`, variable));
  }
  for (const member of members)
    overwriteNode(member, reference(member, parts.get(keyOf(member)!)!));
  variable.owner!.needsVisit = true;
  return [...values].map(([key, value]) =>
    declarator(reference(node.id as Identifier, parts.get(key)!), value),
  );
}

/** Its reads, if every one of them is `.key` on the object that this declarator makes. */
function membersOf(variable: Variable, node: VariableDeclarator): MemberExpression[] | undefined {
  const { members } = variable;
  if (variable.isVisible || variable.definition !== node || variable.earlyUses > 0) return;
  if (variable.declarations > 1 || variable.owner!.isSealed) return;
  return members !== null && members.length === variable.reads && members.length > 0
    ? members
    : undefined;
}

function valuesByKey({ properties }: ObjectExpression): Map<string, Expression> | undefined {
  const values = new Map<string, Expression>();
  for (const part of properties) {
    if (part.type !== Type.Property || part.kind !== "init") return;
    const key = keyOf(part);
    const value = part.value as Expression;
    if (key === undefined || key === "__proto__" || values.has(key)) return;
    // A method differs from a function: it has `super`, and cannot be given to `new`.
    if (part.method) return;
    values.set(key, value);
  }
  return values;
}

function ignoresThis(value: Expression): boolean {
  if (!isFunctionOrArrow(value)) return false;
  return value.type === Type.ArrowFunctionExpression || !frameOf(value).usesCallState;
}
