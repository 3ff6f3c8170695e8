import { type MemberExpression, Type } from "../../../syntax/nodes.ts";
import { fingerprint } from "../../analysis/fingerprint.ts";
import { calledMethod, isNullish, withoutChain } from "../../analysis/nodes.ts";
import { defineRule } from "../../rule.ts";

export const preferSpread = defineRule({
  name: "prefer-spread",
  why: 'A spread says the same, and needs no "this" to be passed by hand.',
  hint: 'Call it with a spread, as in "f(...values)".',
  types: [Type.CallExpression],

  node(node, context) {
    if (node.arguments.length !== 2 || calledMethod(node.callee) !== "apply") return;
    const [receiver, list] = node.arguments;
    if (list.type === Type.ArrayExpression || list.type === Type.SpreadElement) return;
    const target = withoutChain((withoutChain(node.callee) as MemberExpression).object);
    const keepsThis =
      target.type === Type.MemberExpression
        ? fingerprint(withoutChain(target.object)) === fingerprint(withoutChain(receiver))
        : isNullish(receiver);
    if (keepsThis) context.report(node, '"apply" is only used here to pass a list of arguments.');
  },
});
