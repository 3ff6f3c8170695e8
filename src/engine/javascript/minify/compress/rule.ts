import { type Expression, type Statement, Type } from "../../syntax/nodes.ts";
import type { Context, Exit, Use } from "./context.ts";

/** Returns what takes the place of `node`, which may be `node` changed, or undefined for no change. */
export type Rule<N, Result, Place> = (
  node: N,
  context: Context,
  place: Place,
) => Result | undefined;

export type ListRule = Rule<Statement[], Statement[], Exit>;

/** The rules of a family, by the type of node that they rewrite. */
export type Family = {
  [N in Expression as N["type"]]?: Rule<N, Expression, Use>[];
} & {
  [N in Statement as N["type"]]?: Rule<N, Statement, Exit>[];
};

/** The rules that the options turn on, in the order in which they are tried. */
export interface RuleBook {
  readonly byType: readonly (readonly unknown[])[];
  readonly lists: readonly ListRule[];
}

export function bindRules(families: readonly Family[], lists: readonly ListRule[]): RuleBook {
  const byType = Array.from({ length: Type.JSXElement }, (_, type) =>
    families.flatMap((family) => (family as Record<number, unknown[]>)[type] ?? []),
  );
  return { byType, lists };
}
