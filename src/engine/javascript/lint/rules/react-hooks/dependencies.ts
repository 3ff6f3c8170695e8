/** Compares what a callback reads with what its list names. Both are paths, such as "props.user.id". */
import { isLiteral } from "../../../syntax/kinds.ts";
import type { Binding, Reference, Scope } from "../../../scope/model.ts";
import {
  type CallExpression,
  type Expression,
  type FunctionNode,
  type Identifier,
  type JSXOpeningElement,
  type Node,
  Type,
} from "../../../syntax/nodes.ts";
import { findAncestor, withoutChain } from "../../analysis/nodes.ts";
import type { Context } from "../../context.ts";
import { findConstruction, isStable, stableHookOf, withoutCasts } from "./stability.ts";

export interface HookCall {
  call: CallExpression;
  /** An effect may list more than it reads, to run again when that changes. */
  isEffect: boolean;
  callback: FunctionNode;
  component: Scope;
  /** The callback's uses of the component's names. */
  captures: Reference["node"][];
}

interface Listed {
  path: string;
  binding: Binding | null;
}

export function checkList(list: Expression, hook: HookCall, context: Context): void {
  const listed = readList(list, context);
  const reads = readsOf(hook, context);
  const isListed = (path: string) => listed.some((item) => covers(item.path, path));
  const needed = [...reads].filter(([, isNeeded]) => isNeeded).map(([path]) => path);
  const missing = needed.filter(
    (path) => !isListed(path) && !needed.some((other) => other !== path && covers(other, path)),
  );

  const useful = new Set<string>();
  const repeated: string[] = [];
  const needless: string[] = [];
  for (const { path, binding } of listed) {
    const isCovered = listed.some((other) => other.path !== path && covers(other.path, path));
    if (!isCovered && [...reads.keys()].some((read) => covers(path, read))) {
      if (useful.has(path)) repeated.push(path);
      useful.add(path);
    } else if (
      !hook.isEffect ||
      path.endsWith(".current") ||
      binding?.scope.functionScope !== hook.component
    ) {
      needless.push(path);
    }
  }

  const name = context.textOf(hook.call.callee);
  if (missing.length > 0)
    context.report(list, `${name} reads ${quote(missing)}, which its dependencies leave out.`);
  else if (needless.length > 0) {
    const hint =
      "List only what the callback reads and a render can change: not a module's names, or a ref's value.";
    context.report(list, `${name} does not depend on ${quote(needless)}.`, { hint });
  } else if (repeated.length > 0)
    context.report(list, `${name} lists ${quote(repeated)} twice.`, { hint: "Remove one." });
  else checkConstructions(listed, hook, context);
}

function checkConstructions(
  listed: Listed[],
  { call, component }: HookCall,
  context: Context,
): void {
  for (const { path, binding } of listed) {
    const declaration = binding?.name === path && findConstruction(binding, component);
    if (!declaration) continue;
    const user = `${context.textOf(call.callee)} on line ${context.lines.positionAt(call.start).line}`;
    const hint = "Move it into the callback, or keep it with useMemo or useCallback.";
    context.report(
      declaration,
      `"${path}" can be new in every render, and ${user} depends on it.`,
      { hint },
    );
  }
}

function covers(path: string, other: string): boolean {
  return other.startsWith(path) && (other.length === path.length || other[path.length] === ".");
}

function quote(paths: string[]): string {
  const quoted = [...new Set(paths)].sort().map((path) => `"${path}"`);
  return quoted.join(", ").replace(/, (?!.*, )/, " and ");
}

/** Reports the items that are no paths. */
function readList(list: Expression, context: Context): Listed[] {
  const array = withoutCasts(list);
  if (array.type !== Type.ArrayExpression) {
    context.report(list, "These dependencies cannot be checked.", {
      hint: "Write them as an array literal.",
    });
    return [];
  }
  return array.elements.flatMap((item) => {
    if (item === null) return [];
    const listed = readPath(item);
    if (listed === undefined) {
      if (isLiteral(item)) context.report(item, "A literal never changes.", { hint: "Remove it." });
      else
        context.report(item, "This dependency cannot be checked.", {
          hint: "Put it in a variable, and list that.",
        });
    } else if (item.type === Type.Identifier && stableHookOf(item.binding!) === "useEffectEvent") {
      context.report(item, "An effect event is no dependency.", { hint: "Remove it." });
    }
    return listed ?? [];
  });
}

function readPath(item: Node): Listed | undefined {
  let path = "";
  let node = withoutChain(item);
  for (; node.type === Type.MemberExpression && !node.computed; node = withoutChain(node.object)) {
    path = `.${(node.property as Identifier).name}${path}`;
  }
  return node.type === Type.Identifier
    ? { path: node.name + path, binding: node.binding }
    : undefined;
}

/** Each path that the callback reads, and whether it has to be listed. */
function readsOf({ call, captures }: HookCall, context: Context): Map<string, boolean> {
  const reads = new Map<string, boolean>();
  for (const node of captures) {
    const binding = node.binding!;
    const parent = node.parent!;
    if (parent.type === Type.TSTypeReference || parent.type === Type.TSTypeQuery) continue;
    // `const retry = useCallback(() => retry(), [])` cannot list itself.
    if (
      binding.declarations[0].owner === call.parent &&
      call.parent!.type === Type.VariableDeclarator
    )
      continue;
    // ESLint's own parser does not take a tag for a use, so a list in JavaScript may leave it out.
    const isOptional = node.type === Type.JSXIdentifier && context.source.language === "js";
    const path = isOptional
      ? context.textOf((findAncestor(node, isTag) as JSXOpeningElement).name)
      : pathFrom(node);
    reads.set(path, reads.get(path) || (!isOptional && !context.once(isStable, binding)));
  }
  return reads;
}

function isTag({ type }: Node): boolean {
  return type === Type.JSXOpeningElement;
}

/** It stops before a method, which gets its object as `this`, and before what can change unseen. */
function pathFrom(name: Reference["node"]): string {
  let path = name.name;
  for (let node: Node = name; ;) {
    const member: Node = node.parent!;
    if (member.type !== Type.MemberExpression || member.object !== node || member.computed)
      return path;
    const user: Node = member.parent!;
    const key = (member.property as Identifier).name;
    if (key === "current" || (user.type === Type.CallExpression && user.callee === member))
      return path;
    if (user.type === Type.AssignmentExpression && user.left === member) return path;
    path += `.${key}`;
    node = member;
  }
}
