import { type Node, Type } from "../../../syntax/nodes.ts";
import { defineRule } from "../../rule.ts";

export const noExplicitAny = defineRule({
  name: "@typescript-eslint/no-explicit-any",
  why: "The compiler checks nothing that is done with such a value, or with what is made from it.",
  hint: 'Name the type, or use "unknown" and narrow it.',
  hasFixes: true,
  types: [Type.TSKeywordType],

  node(node, context) {
    if (node.name !== "any") return;
    const { fixToUnknown, ignoreRestArgs } = context.options;
    if (ignoreRestArgs && isItemOfRest(node)) return;
    // `keyof unknown` is `never`.
    const isKey = node.parent!.type === Type.TSTypeOperator;
    const fix =
      fixToUnknown && !isKey
        ? { start: node.start, end: node.end, text: widestIn(node) }
        : undefined;
    context.report(node, 'This type is "any".', { fix });
  },
});

/** Where "unknown" itself would not compile, the nearest that does. */
function widestIn({ parent }: Node): string {
  return parent!.type === Type.TSTypeAnnotation && parent!.parent!.type === Type.RestElement
    ? "unknown[]"
    : "unknown";
}

/** `...values: any[]`, with or without `readonly`, or the same with `Array<any>`. */
function isItemOfRest({ parent }: Node): boolean {
  let list = parent!;
  if (list.type === Type.TSTypeParameterInstantiation) {
    list = list.parent!;
    const name =
      list.type === Type.TSTypeReference &&
      list.typeName.type === Type.Identifier &&
      list.typeName.name;
    if (name !== "Array" && name !== "ReadonlyArray") return false;
  } else if (list.type !== Type.TSArrayType) return false;
  const annotation =
    list.parent!.type === Type.TSTypeOperator ? list.parent!.parent! : list.parent!;
  return annotation.parent!.type === Type.RestElement;
}
