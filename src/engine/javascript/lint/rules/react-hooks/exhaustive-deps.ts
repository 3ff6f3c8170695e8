import { isFunction } from "../../../syntax/kinds.ts";
import type { Binding } from "../../../scope/model.ts";
import {
  type Argument,
  type AssignmentExpression,
  type CallExpression,
  type Expression,
  type FunctionNode,
  type MemberExpression,
  type Node,
  Type,
} from "../../../syntax/nodes.ts";
import { findAncestor, isAssignmentTarget, keyName } from "../../analysis/nodes.ts";
import { writerOf } from "../../analysis/patterns.ts";
import { matches } from "../../analysis/text.ts";
import type { OptionsOf } from "../../catalog.ts";
import type { Context } from "../../context.ts";
import { defineRule } from "../../rule.ts";
import { checkList, type HookCall } from "./dependencies.ts";
import { reactNameOf } from "./names.ts";
import {
  findCaptures,
  functionBehind,
  stableHookOf,
  withoutCasts,
  withParameters,
} from "./stability.ts";

type RuleContext = Context<OptionsOf<"react-hooks/exhaustive-deps">>;

/** Which argument is the callback. The list is the next one. */
const CALLBACK_AT = new Map([
  ["useCallback", 0],
  ["useEffect", 0],
  ["useImperativeHandle", 1],
  ["useLayoutEffect", 0],
  ["useMemo", 0],
]);

export const exhaustiveDeps = defineRule({
  name: "react-hooks/exhaustive-deps",
  why: "React keeps the old callback, with the values of an old render, until a listed dependency changes.",
  hint: "Add it to the list, or move it into the callback.",
  types: [Type.CallExpression],

  node(call, context) {
    const { callee } = call;
    const name = reactNameOf(callee);
    if (name === undefined) return;
    const { additionalHooks, requireExplicitEffectDeps, experimental_autoDependenciesHooks } =
      context.options;
    const isAdditional = callee.type === Type.Identifier && matches(additionalHooks, name, "");
    const position = CALLBACK_AT.get(name) ?? (isAdditional ? 0 : undefined);
    if (position === undefined) return;

    const [given, last]: (Argument | undefined)[] = call.arguments.slice(position);
    if (given === undefined)
      return context.report(callee, `${name} has no callback.`, { hint: "Pass it a function." });
    const isEffect = /Effect(?![a-z])/.test(name);
    const list = last?.type === Type.Identifier && last.name === "undefined" ? undefined : last;
    const hint = "Pass an array of dependencies.";
    if (isEffect && !last && requireExplicitEffectDeps)
      context.report(callee, `${name} does not say when to run.`, { hint });
    const isInferred =
      experimental_autoDependenciesHooks.includes(name) &&
      (!list || list.type === Type.NullLiteral);
    if (!list && (name === "useMemo" || name === "useCallback")) {
      if (!isInferred)
        context.report(callee, `Without dependencies, ${name} keeps nothing.`, { hint });
    } else if (list || isEffect) {
      const callback = findCallback(withoutCasts(given), list, call, context);
      if (callback) checkCallback(call, callback, isEffect, isInferred ? null : list, context);
    }
  },
});

/** Undefined if there is nothing to look into. Where that hides a mistake, it is reported. */
function findCallback(
  given: Node,
  list: Argument | undefined,
  { callee }: CallExpression,
  context: Context,
): FunctionNode | undefined {
  if (isFunction(given)) return given;
  if (given.type === Type.Identifier) {
    const isListed =
      list?.type === Type.ArrayExpression &&
      list.elements.some((item) => item?.type === Type.Identifier && item.name === given.name);
    const binding = given.binding!;
    const { scope } = binding.references.find(({ node }) => node === given)!;
    if (
      !list ||
      isListed ||
      withParameters(binding.scope) !== withParameters(scope) ||
      binding.kind === "global"
    )
      return undefined;
    const body = functionBehind(binding);
    if (body) return body;
  }
  const hint =
    given.type === Type.Identifier
      ? `Write the function in place, or list "${given.name}".`
      : "Write the function in place.";
  context.report(
    callee,
    `What the callback of ${context.textOf(callee)} depends on cannot be seen.`,
    { hint },
  );
  return undefined;
}

/** `list` is null where a compiler works it out. */
function checkCallback(
  call: CallExpression,
  callback: FunctionNode,
  isEffect: boolean,
  list: Argument | undefined | null,
  context: RuleContext,
): void {
  if (isEffect && callback.async) {
    const hint = "Declare an async function inside the effect, and call it there.";
    context.report(
      callback,
      "An async effect returns a promise, where React expects a cleanup function.",
      { hint },
    );
  }
  const component = (findAncestor(callback, isFunction) as FunctionNode | null)?.scope;
  if (!component) return;
  const hook = { call, isEffect, callback, component, captures: findCaptures(callback, component) };
  if (isEffect) checkCleanup(hook, context);
  if (reportLostWrites(hook, context) || list === null) return;
  if (list) checkList(list as Expression, hook, context);
  else checkEndlessUpdates(hook, context);
}

function checkCleanup({ callback, captures }: HookCall, context: Context): void {
  const lastReads = new Map<Binding, Node>();
  for (const node of captures) {
    const member = currentOf(node);
    const cleanup =
      member &&
      findAncestor(
        node,
        (outer) => isFunction(outer) && findAncestor(outer, isFunction) === callback,
      );
    if (cleanup?.parent!.type === Type.ReturnStatement)
      lastReads.set(node.binding!, member!.property);
  }
  for (const [{ name, references }, place] of lastReads) {
    // A ref that the component sets itself is not one that React clears.
    const isAssigned = references.some(({ node }) => {
      const user = currentOf(node)?.parent;
      return user?.type === Type.AssignmentExpression && user.left === node.parent;
    });
    if (isAssigned) continue;
    const hint = "Copy it to a variable inside the effect, and use that in the cleanup.";
    context.report(place, `"${name}.current" may have changed by the time the cleanup runs.`, {
      hint,
    });
  }
}

/** The `ref.current` that `ref` is part of. */
function currentOf({ parent }: Node): MemberExpression | undefined {
  return parent!.type === Type.MemberExpression &&
    !parent!.computed &&
    keyName(parent!) === "current"
    ? parent!
    : undefined;
}

/** Returns whether there were any. */
function reportLostWrites({ captures }: HookCall, context: Context): boolean {
  const written = new Set<Binding>();
  for (const node of captures) {
    if (!isAssignmentTarget(node) || written.has(node.binding!)) continue;
    written.add(node.binding!);
    const { right } = writerOf(node) as AssignmentExpression;
    const hint = "Keep it in a ref, or declare it inside the callback.";
    context.report(right, `What is assigned to "${node.name}" here is lost at the next render.`, {
      hint,
    });
  }
  return written.size > 0;
}

function checkEndlessUpdates({ call, callback, captures }: HookCall, context: Context): void {
  const setter = captures.find(
    (node) =>
      stableHookOf(node.binding!) === "useState" && findAncestor(node, isFunction) === callback,
  );
  if (!setter) return;
  const message = `This effect runs after every render, and "${setter.name}" can cause another.`;
  context.report(call.callee, message, { hint: "Pass an array of dependencies." });
}
