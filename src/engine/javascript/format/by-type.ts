import { Type, type Node, type NodeOf } from "../syntax/nodes.ts";
import type { Context } from "./context.ts";

type Handler<N, Result> = (node: N, context: Context) => Result;

/**
 * A function for each type of node, in a list that the type indexes. It stands in for a large
 * `switch`, which V8 would compile again, whole, each time that a run first met another case.
 */
export function byType<Result>(
  handlers: { [T in Type]?: Handler<NodeOf<T>, Result> },
  otherwise: Handler<Node, Result>,
): readonly Handler<Node, Result>[] {
  const table: Handler<Node, Result>[] = [];
  for (let type = Type.Program; type in Type; type++) {
    table.push((handlers[type] as Handler<Node, Result> | undefined) ?? otherwise);
  }
  return table;
}
