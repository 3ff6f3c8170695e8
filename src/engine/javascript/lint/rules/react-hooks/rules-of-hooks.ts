import { isFunction } from "../../../syntax/kinds.ts";
import { type CallExpression, type FunctionNode, type Node, Type } from "../../../syntax/nodes.ts";
import { findAncestor } from "../../analysis/nodes.ts";
import { matches } from "../../analysis/text.ts";
import type { OptionsOf } from "../../catalog.ts";
import type { Context } from "../../context.ts";
import { defineRule } from "../../rule.ts";
import { countRuns } from "./call-count.ts";
import { calledReactName, isComponentOrHook, isHookName, nameOfFunction } from "./names.ts";

const MOVE_IT =
  'Call it from a function component, or from a function whose name starts with "use".';

export const rulesOfHooks = defineRule({
  name: "react-hooks/rules-of-hooks",
  why: "React matches hooks with their state by the order of the calls, which must be the same in every render.",
  hint: "Call it at the top level of the component or hook, before any return.",
  types: [Type.CallExpression],

  node(call, context) {
    if (!isHookName(call.callee)) return;
    checkPlace(call, context);
    if (calledReactName(call) === "useEffectEvent") checkEffectEvent(call, context);
  },
});

function checkPlace(call: CallExpression, context: Context): void {
  const report = (problem: string, hint?: string) =>
    context.report(call.callee, `The hook "${context.textOf(call.callee)}" ${problem}.`, { hint });
  const root = findAncestor(call, (outer) => isFunction(outer) || ROOTS.has(outer.type))!;
  // `use` keeps no state, so its order does not matter. It throws to wait, which a `catch` would stop.
  const isUse = calledReactName(call) === "use";
  if (isUse && findAncestor(call, ({ type }) => type === Type.TryStatement)) {
    report('is called inside "try"', "Let an error boundary catch the error.");
  }
  const { maySkip, mayRepeat } = isUse
    ? { maySkip: false, mayRepeat: false }
    : countRuns(call, root);
  if (mayRepeat) report("is called in a loop");

  const name = nameOfFunction(root);
  if (isComponentOrHook(root)) {
    if ((root as FunctionNode).async) report("is called in an async function", 'Remove "async".');
    if (maySkip && !mayRepeat) report("is not called in every render");
  } else if (name) {
    report(
      `is called in ${JSON.stringify(context.textOf(name))}, which is neither a component nor a hook`,
      MOVE_IT,
    );
  } else if (root.type === Type.Program) report("is called outside any function", MOVE_IT);
  else if (isClassMember(root) || isClassMember(root.parent!))
    report("is called in a class", MOVE_IT);
  else if (!isUse && findAncestor(root, isComponentOrHook)) report("is called in a callback");
}

const ROOTS = new Set([Type.Program, Type.StaticBlock, Type.PropertyDefinition]);

function isClassMember({ type }: Node): boolean {
  return type === Type.MethodDefinition || type === Type.PropertyDefinition;
}

const EFFECTS = new Set(["useEffect", "useLayoutEffect", "useInsertionEffect", "useEffectEvent"]);

function checkEffectEvent(
  call: CallExpression,
  context: Context<OptionsOf<"react-hooks/rules-of-hooks">>,
): void {
  const hint = "Keep it in a variable, and call it only from the effects of this component.";
  const holder = call.parent!;
  if (holder.type === Type.ExpressionStatement) return;
  if (holder.type !== Type.VariableDeclarator)
    return context.report(call, "This effect event is passed on.", { hint });
  if (holder.id.type !== Type.Identifier || !findAncestor(call, isComponentOrHook)) return;

  const isEffect = (outer: Node) => {
    const name = calledReactName(outer);
    return (
      name !== undefined &&
      (EFFECTS.has(name) || matches(context.options.additionalHooks, name, ""))
    );
  };
  for (const { node, isInitializer } of holder.id.binding!.references) {
    if (isInitializer || findAncestor(node, isEffect)) continue;
    context.report(node, `The effect event "${node.name}" is used outside an effect.`, { hint });
  }
}
