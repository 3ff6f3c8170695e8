import { isFunction } from "../../syntax/kinds.ts";
import type { Binding } from "../../scope/model.ts";
import { type CallExpression, type Node, Type } from "../../syntax/nodes.ts";
import { keyName } from "../analysis/nodes.ts";
import { defineRule } from "../rule.ts";

const RUNNERS = ["it", "test", "describe", "suite", "context", "specify", "bench"];
const FOCUSED_RUNNERS = ["fit", "fdescribe"];

export const noFocusedTests = defineRule({
  name: "no-focused-tests",
  why: "The runner skips every other test, and the suite still passes.",
  hint: "Remove the focus before committing.",

  file(context) {
    for (const name of [...RUNNERS, ...FOCUSED_RUNNERS]) {
      const binding = context.scope.bindings.get(name) ?? context.global(name);
      if (binding === undefined || !comesFromOutside(binding)) continue;
      for (const { node } of binding.references) {
        const focus = findFocus(node, FOCUSED_RUNNERS.includes(name));
        if (focus)
          context.report(focus, `"${context.textOf(focus)}" makes this the only test that runs.`);
      }
    }
  },
});

/** A global, an import, or the result of a call such as `require("ava")` or `base.extend()`. */
function comesFromOutside({ kind, declarations }: Binding): boolean {
  if (kind === "global" || kind === "import") return true;
  const { owner } = declarations[0];
  const type = owner.type === Type.VariableDeclarator ? owner.init?.type : undefined;
  return (
    type === Type.CallExpression || type === Type.MemberExpression || type === Type.AwaitExpression
  );
}

/** The `only` in `test.concurrent.only.each(rows)("name", run)`, or the `fit` in `fit("name", run)`. */
function findFocus(runner: Node, isFocused: boolean): Node | undefined {
  let focus = isFocused ? runner : undefined;
  for (let node = runner, parent = node.parent!; ; node = parent, parent = parent.parent!) {
    if (parent.type === Type.MemberExpression && parent.object === node) {
      if (keyName(parent) === "only") focus = parent.property;
    } else if (parent.type === Type.CallExpression && parent.callee === node) {
      // `fit` is also a common name for other things.
      if (focus && (!isFocused || looksLikeTest(parent))) return focus;
    } else if (parent.type !== Type.TaggedTemplateExpression) return undefined;
  }
}

function looksLikeTest({ arguments: [title, body] }: CallExpression): boolean {
  return (
    body !== undefined &&
    isFunction(body) &&
    (title.type === Type.StringLiteral || title.type === Type.TemplateLiteral)
  );
}
