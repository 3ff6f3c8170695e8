/** Finds the functions that run on every turn of a loop. A closure made in one is made as often. */
import { isFunction, isFunctionOrArrow } from "../../../syntax/kinds.ts";
import { type CallExpression, Type } from "../../../syntax/nodes.ts";
import { type Frame, frameOf } from "./frame.ts";
import { keyOf } from "./shapes.ts";
import { definedValueOf, type Variable, variableOf } from "./variable.ts";

// prettier-ignore
const ITERATING_METHODS = new Set([
  "every", "filter", "find", "findIndex", "findLast", "findLastIndex", "flatMap", "forEach", "map",
  "reduce", "reduceRight", "some", "sort", "toSorted",
]);

/** `list.map(f)` is a loop that calls `f`. Call it once the arguments have been walked. */
export function noteIteration(call: CallExpression, calledInLoops: Set<Variable>): void {
  const { callee, arguments: values } = call;
  if (callee.type !== Type.MemberExpression || values.length === 0) return;
  if (!ITERATING_METHODS.has(keyOf(callee) ?? "")) return;
  const callback = values[0];
  if (isFunctionOrArrow(callback)) frameOf(callback).isRepeated = true;
  else if (callback.type === Type.Identifier) calledInLoops.add(variableOf(callback));
}

/** `frames` has outer functions first. Their own `isRepeated` covers those written in a loop. */
export function markRepeated(frames: readonly Frame[], calledInLoops: Iterable<Variable>): void {
  for (const variable of calledInLoops) {
    const value = definedValueOf(variable);
    if (isFunction(value)) frameOf(value).isRepeated = true;
  }
  for (const frame of frames) frame.isRepeated ||= frame.parent?.isRepeated === true;
}
