/**
 * Node looks for the word `exports`, whatever it stands for. So it finds the names of a UMD file,
 * whose code gets the object as a parameter, for as long as that parameter is called `exports`.
 */
import { isFunctionOrArrow } from "../../../syntax/kinds.ts";
import {
  type FunctionNode,
  type Identifier,
  type Node,
  type Program,
  Type,
} from "../../../syntax/nodes.ts";
import { walk } from "../../../syntax/walk.ts";
import { partsOf } from "../analysis/shapes.ts";

export interface UmdWrapper {
  call: Node;
  /** The function that is called on the spot. */
  callee: FunctionNode;
  parameter: Identifier;
}

/** Finds `(function (factory) { factory(exports) })(function (exports) { … })` and its likes. */
export function findUmdWrappers({ body, sourceType }: Program): UmdWrapper[] {
  if (sourceType === "module") return [];
  return body
    .flatMap((node) => (node.type === Type.ExpressionStatement ? partsOf(node.expression) : []))
    .flatMap((node) => wrapperIn(node.type === Type.UnaryExpression ? node.argument : node) ?? []);
}

function wrapperIn(call: Node): UmdWrapper | undefined {
  if (call.type !== Type.CallExpression || !isFunctionOrArrow(call.callee)) return undefined;
  const parts = [call.callee, ...call.arguments];
  for (const part of parts) {
    const parameter = isFunctionOrArrow(part) ? part.params.find(isExportsName) : undefined;
    if (parameter && parts.some((other) => other !== part && mentionsExports(other))) {
      return { call, callee: call.callee, parameter };
    }
  }
  return undefined;
}

function isExportsName(node: Node): node is Identifier {
  return node.type === Type.Identifier && node.name === "exports";
}

function mentionsExports(root: Node): boolean {
  let isFound = false;
  walk(root, (node) => !(isFound ||= isExportsName(node)));
  return isFound;
}
