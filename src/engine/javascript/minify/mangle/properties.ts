/** Renames the properties that the program itself defines. */
import { isIdentifierName } from "../../../text/char.ts";
import {
  Type,
  type Identifier,
  type MemberExpression,
  type Node,
  type Program,
  type StringLiteral,
} from "../../syntax/nodes.ts";
import { linkParents, walk } from "../../syntax/walk.ts";
import type { NameCache, PropertyOptions } from "../options.ts";
import { freeNames } from "./alphabet.ts";
import builtInNames from "./built-in-names.json" with { type: "json" };
import { cacheConflict, CachedNames } from "./name-cache.ts";

interface Use {
  node: Identifier | StringLiteral;
  /** It is a key, or is assigned to. A property that is only ever read belongs to other code. */
  defines: boolean;
}

/** Applies `keepQuoted`. Call it before compressing, which turns `a["b"]` into `a.b`. */
export function reserveQuotedProperties(
  program: Program,
  options: PropertyOptions,
): PropertyOptions {
  if (!options.keepQuoted) return options;
  const quoted = findUses(program).filter(({ node }) => node.type === Type.StringLiteral);
  return { ...options, reserved: [...options.reserved, ...quoted.map(nameOf)] };
}

export function mangleProperties(
  program: Program,
  options: PropertyOptions,
  cache?: NameCache,
): void {
  const uses = findUses(program);
  const cached = new CachedNames(cache, "properties");
  const { names } = cached;
  const { language, environment } = builtInNames;
  const builtIn = options.reserveDom ? `${language} ${environment}` : language;
  const reserved = new Set([...builtIn.split(" "), ...options.reserved]);
  // An array index is an order, and not a name.
  const isOurs = (name: string) =>
    !reserved.has(name) && String(Number(name)) !== name && (options.regex?.test(name) ?? true);

  const defined = new Map<string, number>();
  for (const use of uses) if (use.defines && isOurs(nameOf(use))) defined.set(nameOf(use), 0);
  const taken = new Set([...reserved, ...names.values()]);
  const owners = new Map([...names].map(([original, name]) => [name, original]));
  for (const name of uses.map(nameOf)) {
    if (defined.has(name)) defined.set(name, defined.get(name)! + 1);
    else if (!names.has(name)) {
      if (owners.has(name)) throw cacheConflict(owners.get(name)!, name, name);
      taken.add(name);
      // Should a later file define it, this one must still find it.
      if (isOurs(name)) names.set(name, name);
    }
  }

  const supply = freeNames(taken);
  const suffix = options.debug === true ? "" : options.debug;
  for (const [name] of [...defined].sort((first, second) => second[1] - first[1])) {
    if (names.has(name)) continue;
    const readable = suffix === false ? undefined : `_$${name}$${suffix}_`;
    const isUsable = readable !== undefined && isIdentifierName(readable) && !taken.has(readable);
    names.set(name, isUsable ? readable : supply.next().value);
  }
  for (const use of uses) rename(use, names.get(nameOf(use)));
  cached.save();
}

function nameOf({ node }: Use): string {
  return node.type === Type.Identifier ? node.name : node.value;
}

function rename({ node }: Use, name: string | undefined): void {
  if (name === undefined) return;
  if (node.type === Type.Identifier) node.name = name;
  else node.value = name;
}

/** By the method's name: which argument is a key, and whether the call defines it. */
const KEY_ARGUMENTS = new Map<string, [index: number, defines: boolean]>([
  ["defineProperty", [1, true]],
  ["getOwnPropertyDescriptor", [1, false]],
  ["hasOwn", [1, false]],
  ["hasOwnProperty", [0, false]],
]);

function findUses(program: Program): Use[] {
  const uses: Use[] = [];
  const addKey = (key: Node, isComputed: boolean, defines: boolean) => {
    if (!isComputed && key.type === Type.Identifier) uses.push({ node: key, defines });
    else for (const node of stringsOf(key)) uses.push({ node, defines });
  };
  linkParents(program);
  walk(program, (node) => {
    switch (node.type) {
      case Type.Property:
        return addKey(node.key, node.computed, node.parent!.type === Type.ObjectExpression);
      case Type.MethodDefinition:
      case Type.PropertyDefinition:
        return addKey(node.key, node.computed, true);
      case Type.MemberExpression:
        return addKey(node.property, node.computed, isAssignedTo(node));
      case Type.BinaryExpression:
        if (node.operator === "in") addKey(node.left, true, false);
        return;
      case Type.CallExpression: {
        const [index, defines] = keyArgumentOf(node.callee) ?? [];
        if (index !== undefined && node.arguments[index])
          addKey(node.arguments[index], true, defines!);
      }
    }
  });
  return uses;
}

/** Also for `hasOwnProperty.call(a, "b")`, where the key comes one place later. */
function keyArgumentOf(callee: Node): [index: number, defines: boolean] | undefined {
  if (methodNameOf(callee) !== "call") return KEY_ARGUMENTS.get(methodNameOf(callee));
  const known = KEY_ARGUMENTS.get(methodNameOf((callee as MemberExpression).object));
  return known && [known[0] + 1, known[1]];
}

function methodNameOf(node: Node): string {
  const isDotted = node.type === Type.MemberExpression && !node.computed;
  return isDotted && node.property.type === Type.Identifier ? node.property.name : "";
}

function isAssignedTo(node: Node): boolean {
  const parent = node.parent!;
  const assigns =
    parent.type === Type.AssignmentExpression || parent.type === Type.AssignmentPattern;
  return assigns && parent.left === node;
}

/** The literals that an expression may evaluate to: both of `a ? "b" : "c"`. */
function stringsOf(expression: Node): StringLiteral[] {
  const found: StringLiteral[] = [];
  const pending = [expression];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.type === Type.StringLiteral) found.push(node);
    else if (node.type === Type.ConditionalExpression)
      pending.push(node.alternate, node.consequent);
    else if (node.type === Type.LogicalExpression) pending.push(node.right);
    else if (node.type === Type.SequenceExpression) pending.push(node.expressions.at(-1)!);
  }
  return found;
}
