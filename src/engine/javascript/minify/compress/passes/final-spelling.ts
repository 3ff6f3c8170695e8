/** Short forms that would hide a meaning from the other rewrites, so they come last. */
import {
  type BinaryExpression,
  copyNode,
  type Expression,
  type Node,
  overwriteNode,
  Type,
} from "../../../syntax/nodes.ts";
import { partsOf } from "../analysis/shapes.ts";
import { literal, not } from "../build.ts";
import type { CompressOptions } from "../options.ts";
import { operandComparedWithUndefined } from "../rewrites/comparisons.ts";

export function applyFinalSpelling(node: Node, options: CompressOptions): void {
  if (node.type === Type.BinaryExpression) {
    if (options.typeofs) orderTypeName(node);
  } else if (node.type === Type.ExpressionStatement && options.negateIife && !options.expression) {
    negateCall(partsOf(node.expression)[0]);
  }
}

/** `typeof a == "undefined"` => `typeof a > "u"`: no other type's name sorts that late. */
function orderTypeName(node: BinaryExpression): void {
  if (operandComparedWithUndefined(node) === undefined) return;
  const subject = node.left.type === Type.UnaryExpression ? node.left : node.right;
  node.operator = node.operator.startsWith("=") ? ">" : "<";
  node.left = subject;
  node.right = literal(node, "u");
}

/** `(function () {})();` => `!function () {}();` */
function negateCall(first: Expression): void {
  if (first.type !== Type.CallExpression) return;
  let head: Node = first;
  while (head.type === Type.CallExpression || head.type === Type.MemberExpression) {
    head = head.type === Type.CallExpression ? head.callee : head.object;
  }
  if (head.type === Type.FunctionExpression) overwriteNode(first, not(copyNode(first)));
}
