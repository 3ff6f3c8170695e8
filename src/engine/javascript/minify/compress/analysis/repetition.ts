/** Finds the functions that run on every turn of a loop. A closure made in one is made as often. */
import { isFunction } from "../../../syntax/kinds.ts";
import { type Frame, frameOf } from "./frame.ts";
import { definedValueOf, type Variable } from "./variable.ts";

/** `frames` has outer functions first. Their own `isRepeated` covers those written in a loop. */
export function markRepeated(frames: readonly Frame[], calledInLoops: Iterable<Variable>): void {
  for (const variable of calledInLoops) {
    const value = definedValueOf(variable);
    if (isFunction(value)) frameOf(value).isRepeated = true;
  }
  for (const frame of frames) frame.isRepeated ||= frame.parent?.isRepeated === true;
}
