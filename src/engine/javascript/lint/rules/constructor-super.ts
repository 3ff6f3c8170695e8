import { isLiteral } from "../../syntax/kinds.ts";
import { type Node, Type } from "../../syntax/nodes.ts";
import { isLogicalAssignment, lastOfSequence } from "../analysis/nodes.ts";
import {
  AFTER_SUPER,
  BEFORE_SUPER,
  superClassOf,
  traceSuperCalls,
} from "../analysis/super-calls.ts";
import { defineRule } from "../rule.ts";

export const constructorSuper = defineRule({
  name: "constructor-super",
  why: 'A derived class gets its "this" from exactly one call to super(). Anything else throws.',
  hint: "Call super() once on every path through the constructor.",
  types: [Type.MethodDefinition],

  node(node, context) {
    const superClass = superClassOf(node);
    if (superClass === null) return;
    const { calls, atEnd, returned } = context.once(traceSuperCalls, node);
    for (const [call, paths] of calls) {
      if (paths & AFTER_SUPER) context.report(call, "super() may already have been called here.");
      else if (!mayBeConstructor(superClass)) {
        context.report(
          call,
          "super() throws, because what the class extends is not a constructor.",
          {
            hint: "Extend a class or a function.",
          },
        );
      }
    }
    if ((atEnd | returned) & BEFORE_SUPER) {
      const problem = calls.size === 0 ? "never calls" : "can finish without calling";
      context.report(node, `This constructor ${problem} super().`);
    }
  },
});

function mayBeConstructor(node: Node): boolean {
  for (; node.type === Type.LogicalExpression; node = node.left) {
    if (mayBeConstructor(node.right)) return true;
    // What `a && b` takes from its left is falsy.
    if (node.operator === "&&") return false;
  }
  switch (node.type) {
    case Type.Identifier:
      return node.name !== "undefined";
    case Type.AssignmentExpression:
      if (node.operator === "=" || node.operator === "&&=") return mayBeConstructor(node.right);
      return isLogicalAssignment(node.operator);
    case Type.ConditionalExpression:
      return mayBeConstructor(node.consequent) || mayBeConstructor(node.alternate);
    case Type.SequenceExpression:
      return mayBeConstructor(lastOfSequence(node));
    case Type.ArrowFunctionExpression:
    case Type.ArrayExpression:
    case Type.ObjectExpression:
    case Type.TemplateLiteral:
    case Type.UnaryExpression:
    case Type.UpdateExpression:
    case Type.BinaryExpression:
      return false;
    default:
      return !isLiteral(node);
  }
}
