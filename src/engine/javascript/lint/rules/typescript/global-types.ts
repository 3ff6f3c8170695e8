import { type Node, Type } from "../../../syntax/nodes.ts";
import type { Context } from "../../context.ts";

const NAMING_A_TYPE = new Set([
  Type.TSTypeReference,
  Type.TSClassImplements,
  Type.TSInterfaceHeritage,
]);

/** Where the file names a built-in type, as opposed to the value of that name or a type of its own. */
export function usesOfGlobalType(name: string, context: Context): Node[] {
  const nodes = (context.global(name)?.references ?? []).map(({ node }) => node);
  return nodes.filter(({ parent }) => NAMING_A_TYPE.has(parent!.type));
}
