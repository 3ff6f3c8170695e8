import { type Node, Type } from "../../syntax/nodes.ts";
import {
  isGlobal,
  lastOfSequence,
  startsStatement,
  testOf,
  withChain,
  withoutChain,
} from "../analysis/nodes.ts";
import { hasComment } from "../analysis/text.ts";
import type { OptionsOf } from "../catalog.ts";
import type { Context } from "../context.ts";
import type { Edit } from "../finding.ts";
import { defineRule } from "../rule.ts";

type Options = OptionsOf<"no-extra-boolean-cast">;

const MESSAGE = "This conversion is needless: only the truthiness of its result is used.";

export const noExtraBooleanCast = defineRule({
  name: "no-extra-boolean-cast",
  why: "It changes nothing, and hides the condition that matters.",
  hint: "Remove the conversion.",
  hasFixes: true,
  types: [Type.UnaryExpression],

  node(node, context) {
    const inner = node.argument;
    if (node.operator !== "!" || inner.type !== Type.UnaryExpression || inner.operator !== "!")
      return;
    if (!isOnlyTested(node, context.options)) return;
    context.report(node, MESSAGE, { fix: unwrap(node, inner.argument, context) });
  },

  file(context) {
    for (const { node } of context.global("Boolean")?.references ?? []) {
      const call = node.parent!;
      if (call.type !== Type.CallExpression || call.callee !== node) continue;
      if (!isOnlyTested(withChain(call), context.options)) continue;
      const [value] = call.arguments;
      const isPlain = call.arguments.length === 1 && value.type !== Type.SpreadElement;
      context.report(call, MESSAGE, { fix: isPlain ? unwrap(call, value, context) : undefined });
    }
  },
});

function isOnlyTested(node: Node, options: Options): boolean {
  for (; ; node = node.parent!) {
    if (isConverted(node)) return true;
    if (!passesOn(node.parent!, node, options)) return false;
  }
}

function isConverted(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === Type.UnaryExpression) return parent.operator === "!";
  if (parent.type !== Type.CallExpression && parent.type !== Type.NewExpression) {
    return testOf(parent) === node;
  }
  return parent.arguments[0] === node && isGlobal(parent.callee, "Boolean");
}

/** Whether the options follow `node`'s value up through `parent`. */
function passesOn(parent: Node, node: Node, options: Options): boolean {
  const { enforceForInnerExpressions, enforceForLogicalOperands } = options;
  if (parent.type === Type.LogicalExpression) {
    if (parent.operator === "??") return enforceForInnerExpressions && parent.right === node;
    return enforceForInnerExpressions || enforceForLogicalOperands;
  }
  const isResult = parent.type === Type.ConditionalExpression || lastOfSequence(parent) === node;
  return enforceForInnerExpressions && isResult;
}

function unwrap(cast: Node, value: Node, context: Context): Edit | undefined {
  if (hasComment(context.source, cast) || mayMeanSomethingElse(cast, context)) return undefined;
  const parent = cast.parent!;
  const isWholeTest = parent.type !== Type.ConditionalExpression && testOf(parent) === cast;
  const text = context.textOf(value);
  const startsWithName = /^[\w$]/.test(text) && !/^(?:function|class|async|let)\b/.test(text);
  const isBare = isWholeTest
    ? value.type !== Type.AssignmentExpression
    : isTight(value) && startsWithName;
  // At the start of a statement, an opening parenthesis could continue the line before.
  if (!isBare && startsStatement(cast)) return undefined;
  const gapAt = (offset: number) => (/\w/.test(context.text.charAt(offset)) ? " " : "");
  const spaced = gapAt(cast.start - 1) + text + gapAt(cast.end);
  return { start: cast.start, end: cast.end, text: isBare ? spaced : `(${text})` };
}

/** `Boolean` is not the built-in if the file replaces it, or `with` or `eval` can supply it. */
function mayMeanSomethingElse(cast: Node, context: Context): boolean {
  const binding = context.global("Boolean");
  if (binding === undefined || (!binding.isReassigned && !binding.isPinned)) return false;
  return cast.type === Type.CallExpression || testOf(cast.parent!) !== cast;
}

function isTight(node: Node): boolean {
  const { type } = withoutChain(node);
  return type === Type.Identifier || type === Type.MemberExpression || type === Type.CallExpression;
}
