import { type Node, Type } from "../../syntax/nodes.ts";
import { lastOfSequence } from "../analysis/nodes.ts";
import { defineRule } from "../rule.ts";

const ARITHMETIC = /^(?:[-+/%]|\*\*?)=?$/;

export const noUnsafeOptionalChaining = defineRule({
  name: "no-unsafe-optional-chaining",
  why: '"?." gives undefined when it stops early, and undefined cannot be used here.',
  hint: 'Give a fallback with "??", or go on with "?.".',
  types: [Type.ChainExpression],

  node(chain, context) {
    let node: Node = chain;
    while (passesUndefined(node.parent!, node)) node = node.parent!;
    if (throwsOnUndefined(node.parent!, node)) {
      context.report(chain, "If this chain stops early, a TypeError follows.");
    } else if (context.options.disallowArithmeticOperators && isArithmetic(node.parent!)) {
      context.report(chain, "If this chain stops early, the result is NaN.");
    }
  },
});

function passesUndefined(parent: Node, node: Node): boolean {
  switch (parent.type) {
    case Type.LogicalExpression:
      return parent.operator === "&&" || parent.right === node;
    case Type.ConditionalExpression:
      return parent.test !== node;
    default:
      return parent.type === Type.AwaitExpression || lastOfSequence(parent) === node;
  }
}

function throwsOnUndefined(parent: Node, node: Node): boolean {
  switch (parent.type) {
    case Type.MemberExpression:
      return parent.object === node && !parent.optional;
    case Type.CallExpression:
      return parent.callee === node && !parent.optional;
    case Type.NewExpression:
      return parent.callee === node;
    case Type.BinaryExpression:
      return (
        parent.right === node && (parent.operator === "in" || parent.operator === "instanceof")
      );
    case Type.AssignmentExpression:
    case Type.AssignmentPattern:
      return isDestructuring(parent.left);
    case Type.VariableDeclarator:
      return isDestructuring(parent.id);
    case Type.SpreadElement:
      return parent.parent!.type !== Type.ObjectExpression;
    case Type.TaggedTemplateExpression:
    case Type.ForOfStatement:
    case Type.WithStatement:
    case Type.ClassDeclaration:
    case Type.ClassExpression:
      return true;
    default:
      return false;
  }
}

function isDestructuring({ type }: Node): boolean {
  return type === Type.ObjectPattern || type === Type.ArrayPattern;
}

function isArithmetic(parent: Node): boolean {
  const isOperation =
    parent.type === Type.UnaryExpression ||
    parent.type === Type.BinaryExpression ||
    parent.type === Type.AssignmentExpression;
  return isOperation && ARITHMETIC.test(parent.operator);
}
