import { type Node, Type } from "../../../syntax/nodes.ts";
import { literalText } from "../../analysis/nodes.ts";
import { matches } from "../../analysis/text.ts";
import type { OptionsOf } from "../../catalog.ts";
import type { Context } from "../../context.ts";
import { defineRule } from "../../rule.ts";

export const noRequireImports = defineRule({
  name: "@typescript-eslint/no-require-imports",
  why: '"require" is not there in an ES module, and what it returns has no type.',
  hint: 'Use "import".',
  types: [Type.TSExternalModuleReference],

  node(node, context) {
    if (!context.options.allowAsImport) check(node, node.expression, context);
  },

  file(context) {
    for (const { node } of context.global("require")?.references ?? []) {
      const call = node.parent!;
      if (call.type === Type.CallExpression && call.callee === node)
        check(call, call.arguments[0], context);
    }
  },
});

function check(
  place: Node,
  source: Node | undefined,
  context: Context<OptionsOf<"@typescript-eslint/no-require-imports">>,
): void {
  const module = source && literalText(source);
  if (module !== undefined && context.options.allow.some((pattern) => matches(pattern, module)))
    return;
  context.report(place, 'This module is loaded with "require".');
}
