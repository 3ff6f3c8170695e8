import { type Binding, type Reference, type Scope, ScopeKind } from "../../../scope/model.ts";
import { type AssignmentExpression, type Node, Type } from "../../../syntax/nodes.ts";
import { isBrowserScript } from "../../analysis/modules.ts";
import { namesIn, targetsOf, writerOf } from "../../analysis/patterns.ts";
import { span } from "../../analysis/text.ts";
import type { OptionsOf } from "../../catalog.ts";
import type { Context } from "../../context.ts";
import { defineRule } from "../../rule.ts";

type RuleContext = Context<OptionsOf<"prefer-const">>;

export const preferConst = defineRule({
  name: "prefer-const",
  why: '"const" tells the reader that the name keeps its value.',
  hint: 'Declare it with "const", where it gets its value.',
  hasFixes: true,
  types: [Type.VariableDeclaration],

  node(node, context) {
    // The names in the head of a `for` cannot be declared apart.
    if (node.kind !== "let" || node.parent!.type === Type.ForStatement) return;
    const names = node.declarations.flatMap(({ id }) => namesIn(id));
    const places = names.map(({ binding }) => {
      const place = placeIfConstant(binding!, context);
      const isWhole = (other: Node) =>
        other.type !== Type.Identifier ||
        other.binding!.kind !== "let" ||
        placeIfConstant(other.binding!, context);
      if (!place || context.options.destructuring === "any") return place;
      return targetsOf(patternOf(onlyWriteOf(binding!))).every(isWhole) ? place : undefined;
    });
    const isFixable = names.every(
      ({ binding }, index) => places[index] && isSealed(binding!, context),
    );
    const fix = isFixable ? { ...span(node.start, 3), text: "const" } : undefined;
    for (const place of places) {
      if (place) context.report(place, `"${place.name}" is never assigned again.`, { fix });
    }
  },
});

function onlyWriteOf({ references }: Binding): Reference {
  return references.find(({ isWrite }) => isWrite)!;
}

function patternOf({ node }: Reference): Node {
  const writer = writerOf(node);
  return writer.type === Type.VariableDeclarator
    ? writer.id
    : (writer as AssignmentExpression).left;
}

/** Where to report a name whose one write could be its declaration. */
function placeIfConstant(binding: Binding, context: RuleContext): Reference["node"] | undefined {
  const { name, scope, references, declarations, writes } = binding;
  if (writes !== 1) return undefined;
  if (scope.kind === ScopeKind.Script && context.directives.exported.includes(name))
    return undefined;
  const write = onlyWriteOf(binding);
  if (!write.isInitializer && !couldDeclare(write, scope)) return undefined;
  const isReadFirst = references.some(({ node }) => node.start < write.node.start);
  if (!isReadFirst) return write.node;
  return context.options.ignoreReadBeforeAssign ? undefined : declarations[0].node;
}

/** Whether the write is a statement of its own, in the block of each name that it sets. */
function couldDeclare(write: Reference, scope: Scope): boolean {
  const writer = writerOf(write.node);
  if (writer.type !== Type.AssignmentExpression || writer.operator !== "=") return false;
  if (scope.kind === ScopeKind.Namespace) return false;
  const statement = writer.parent!;
  const blockOf = (node: Node) =>
    node.parent!.type === Type.SwitchCase ? node.parent!.parent : node.parent;
  const declaration = write.node.binding!.declarations[0].owner.parent!;
  if (statement.type !== Type.ExpressionStatement || blockOf(statement) !== blockOf(declaration))
    return false;
  return targetsOf(writer.left).every((target) => {
    if (target.type !== Type.Identifier) return false;
    const { kind, scope: home } = target.binding!;
    return kind === "global" || (home === scope && kind !== "parameter");
  });
}

/** It has its value from the start, and neither `eval` nor another file can assign to it. */
function isSealed(binding: Binding, context: Context): boolean {
  const { isReassigned, isPinned, isExported, scope } = binding;
  if (isReassigned || isPinned || (isExported && scope.kind === ScopeKind.Namespace)) return false;
  return scope !== context.scope || !isBrowserScript(context);
}
