import { type Node, type Statement, Type } from "../../../syntax/nodes.ts";
import type { OptionsOf } from "../../catalog.ts";
import { defineRule } from "../../rule.ts";

export const noUnusedExpressions = defineRule({
  name: "no-unused-expressions",
  why: "A value that is computed and dropped often stands for a missing call or assignment.",
  hint: "Use the value, or delete the statement.",
  types: [Type.ExpressionStatement],

  node(node, context) {
    if (node.directive !== null || opensNamespace(node)) return;
    if (isIdle(node.expression, context.options))
      context.report(node, "This expression does nothing.");
  },
});

/** A namespace becomes a function, so it can have directives too. */
function opensNamespace(node: Statement): boolean {
  const parent = node.parent!;
  if (parent.type !== Type.TSModuleBlock) return false;
  const isText = (other: Statement) =>
    other.type === Type.ExpressionStatement && other.expression.type === Type.StringLiteral;
  return parent.body.every((other) => other.start > node.start || isText(other));
}

function isIdle(node: Node, options: OptionsOf<"no-unused-expressions">): boolean {
  switch (node.type) {
    case Type.AssignmentExpression:
    case Type.AwaitExpression:
    case Type.CallExpression:
    case Type.ImportExpression:
    case Type.NewExpression:
    case Type.UpdateExpression:
    case Type.YieldExpression:
    case Type.TSSatisfiesExpression:
      return false;
    case Type.UnaryExpression:
      return node.operator !== "void" && node.operator !== "delete";
    case Type.ChainExpression:
    case Type.TSAsExpression:
    case Type.TSInstantiationExpression:
    case Type.TSNonNullExpression:
    case Type.TSTypeAssertion:
      return isIdle(node.expression, options);
    case Type.LogicalExpression:
      return !options.allowShortCircuit || isIdle(node.right, options);
    case Type.ConditionalExpression:
      return (
        !options.allowTernary || isIdle(node.consequent, options) || isIdle(node.alternate, options)
      );
    case Type.TaggedTemplateExpression:
      return !options.allowTaggedTemplates;
    case Type.JSXElement:
    case Type.JSXFragment:
      return options.enforceForJSX;
    default:
      return true;
  }
}
