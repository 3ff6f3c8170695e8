import { isLiteral } from "../../../syntax/kinds.ts";
import { type Node, Type } from "../../../syntax/nodes.ts";
import { defineRule } from "../../rule.ts";

export const preferAsConst = defineRule({
  name: "@typescript-eslint/prefer-as-const",
  why: "The value is then written once, and the type cannot drift from it.",
  hint: 'Write "as const" after the value.',
  hasFixes: true,
  types: [Type.TSLiteralType],

  node(node, context) {
    const parent = node.parent!;
    const isCast = parent.type === Type.TSAsExpression || parent.type === Type.TSTypeAssertion;
    const value = isCast ? parent.expression : annotatedValueOf(parent);
    if (!value || !isLiteral(value) || context.textOf(value) !== context.textOf(node)) return;
    // `as"a"` needs a space, and `as (const)` is no type.
    const text = context.text[node.start - 1] === "s" ? " const" : "const";
    const fix =
      isCast && !node.parenthesized ? { start: node.start, end: node.end, text } : undefined;
    context.report(node, "This type repeats the value.", { fix });
  },
});

function annotatedValueOf(annotation: Node): Node | null {
  if (annotation.type !== Type.TSTypeAnnotation) return null;
  const owner = annotation.parent!;
  if (owner.type === Type.PropertyDefinition) return owner.value;
  const declarator = owner.parent!;
  return declarator.type === Type.VariableDeclarator && declarator.id === owner
    ? declarator.init
    : null;
}
