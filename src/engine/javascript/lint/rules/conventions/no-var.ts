import { isFunction, isLoop } from "../../../syntax/kinds.ts";
import { type Binding, type Scope, ScopeKind } from "../../../scope/model.ts";
import {
  type ExportNamedDeclaration,
  type Node,
  Type,
  type VariableDeclaration,
} from "../../../syntax/nodes.ts";
import { isAmbient } from "../../analysis/modules.ts";
import { findAncestor } from "../../analysis/nodes.ts";
import { namesIn } from "../../analysis/patterns.ts";
import { contains, span } from "../../analysis/text.ts";
import type { Context } from "../../context.ts";
import { defineRule } from "../../rule.ts";

export const noVar = defineRule({
  name: "no-var",
  why: "A var exists in its whole function, before its declaration and outside its block.",
  hint: 'Use "const" or "let", once it is declared before and around all of its uses.',
  hasFixes: true,
  types: [Type.VariableDeclaration],

  node(node, context) {
    if (node.kind !== "var") return;
    const holder = node.parent!.parent;
    // Only `var` adds to the type of `globalThis`.
    if (holder?.type === Type.TSModuleDeclaration && holder.kind === "global") return;
    const fix = canBeLet(node, context) ? { ...span(node.start, 3), text: "let" } : undefined;
    context.report(node, 'This is declared with "var".', { fix });
  },
});

/** `export var` is left alone: a module in a cycle may read it early. */
const BLOCKS = new Set([Type.Program, Type.BlockStatement, Type.StaticBlock, Type.TSModuleBlock]);

function canBeLet(node: VariableDeclaration, context: Context): boolean {
  const block = node.parent!;
  const isLoopHead = isLoop(block) && block.body !== node;
  if ((!isLoopHead && !BLOCKS.has(block.type)) || isAmbient(node, context)) return false;
  const isEach = block.type === Type.ForInStatement || block.type === Type.ForOfStatement;
  const outerLoop = findAncestor(node, (outer) => isLoop(outer) || isFunction(outer));
  const repeats = outerLoop !== null && isLoop(outerLoop);

  return node.declarations.every((declarator) => {
    // Each turn of a loop gets a new `let`, which starts empty and which closures do not share.
    if (isEach ? declarator.init !== null : repeats && declarator.init === null) return false;
    const readyAt = isEach ? block.right.end : declarator.end;
    return namesIn(declarator.id).every(({ binding }) => {
      if (!isOnlyAVariable(binding!) || (repeats && binding!.isCaptured)) return false;
      return binding!.references.every(({ node: use, isInitializer }) => {
        if (
          isInitializer ||
          (declarator.init &&
            isFunction(declarator.init) &&
            declarator.id.type === Type.Identifier &&
            contains(declarator.init, use))
        )
          return true;
        return contains(block, use) && runsAfter(readyAt, use, block, new Set());
      });
    });
  });
}

function isOnlyAVariable({
  name,
  scope,
  declarations,
  isPinned,
  isAliased,
  isExported,
}: Binding): boolean {
  // A script's `var` is also a property of the global object.
  if (scope.kind === ScopeKind.Script || name === "let" || name === "arguments") return false;
  if (declarations.length > 1 || isPinned || isAliased || isExported) return false;
  // Outside strict mode, a function in a block also sets the `var` of its name.
  const setsIt = (inner: Scope): boolean =>
    inner.bindings.get(name)?.kind === "function" || inner.children.some(setsIt);
  return scope.isStrict || !setsIt(scope);
}

/** Whether `use` cannot run until `block` has got to `offset`. A declared function is there from the start. */
function runsAfter(offset: number, use: Node, block: Node, seen: Set<Node>): boolean {
  let statement = use;
  while (statement.parent !== null && statement.parent !== block) statement = statement.parent;
  if (statement.parent === null) return false;
  const isExport =
    statement.type === Type.ExportNamedDeclaration ||
    statement.type === Type.ExportDefaultDeclaration;
  if (
    isExport &&
    (statement as ExportNamedDeclaration).declaration?.type === Type.FunctionDeclaration
  )
    return false;
  while (statement.type === Type.LabeledStatement) statement = statement.body;
  if (statement.type !== Type.FunctionDeclaration) return use.start >= offset;
  if (seen.has(statement)) return true;
  seen.add(statement);
  const { isExported, references, scope } = statement.id!.binding!;
  if (isExported || (!scope.isStrict && scope.kind === ScopeKind.Block)) return false;
  return references.every(({ node }) => runsAfter(offset, node, block, seen));
}
