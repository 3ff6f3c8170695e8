/** The options `hoistFuns` and `hoistVars`, which move declarations to the top of a function. */
import { isFunction } from "../../../syntax/kinds.ts";
import {
  type Identifier,
  type Node,
  overwriteNode,
  type Program,
  type Statement,
  Type,
  type VariableDeclaration,
} from "../../../syntax/nodes.ts";
import { walk } from "../../../syntax/walk.ts";
import { countDirectives, walkStatements } from "../analysis/control-flow.ts";
import { variableIn, variableOf } from "../analysis/variable.ts";
import { assignment, reference, sequenceOrNull, statement } from "../build.ts";
import type { CompressOptions } from "../options.ts";
import { bareDeclaration, isVar } from "../rewrites/declarations.ts";

export function hoistDeclarations(program: Program, options: CompressOptions): void {
  walk(program, (node) => {
    const holder = isFunction(node) ? node.body : node;
    if (holder.type !== Type.Program && (holder === node || holder.type !== Type.BlockStatement))
      return;
    const directives = holder.body.slice(0, countDirectives(holder.body));
    if (
      directives.some(
        (line) => line.type === Type.ExpressionStatement && line.directive === "use asm",
      )
    ) {
      return false;
    }
    const rest = holder.body.slice(directives.length);
    const isRaised = (part: Statement) =>
      options.hoistFuns && part.type === Type.FunctionDeclaration;
    const variables = options.hoistVars ? takeOutVariables(rest) : [];
    holder.body = directives.concat(
      rest.filter(isRaised),
      variables,
      rest.filter((part) => !isRaised(part)),
    );
  });
}

/** Turns each `var` into assignments, and returns the one declaration that stands for them all. */
function takeOutVariables(body: readonly Statement[]): Statement[] {
  const found: [declaration: VariableDeclaration, holder: Node | null][] = [];
  const heads = new Set<Node>();
  for (const root of body) {
    walkStatements(root, (node) => {
      const head = headOfLoop(node);
      if (head !== null) heads.add(head);
      const candidate = head ?? (heads.has(node) ? null : node);
      if (isMovable(candidate, node)) found.push([candidate, head && node]);
    });
  }
  if (found.length < 2) return [];

  const names = new Map<unknown, Identifier>();
  for (const [declaration, loop] of found) {
    const writes = declaration.declarations.map(({ id, init }) => {
      const name = id as Identifier;
      names.set(name.binding, reference(name, variableOf(name)));
      return init && assignment(name, "=", name, init);
    });
    if (loop === null) overwriteNode(declaration, statement(declaration, sequenceOrNull(writes)));
    else if (loop.type === Type.ForStatement) loop.init = sequenceOrNull(writes);
    else overwriteNode(declaration, declaration.declarations[0].id);
  }
  return [bareDeclaration("var", [...names.values()])];
}

function headOfLoop(node: Node): Node | null {
  if (node.type === Type.ForStatement) return node.init;
  return node.type === Type.ForInStatement || node.type === Type.ForOfStatement ? node.left : null;
}

function isMovable(node: Node | null, holder: Node): node is VariableDeclaration {
  if (!isVar(node)) return false;
  const isOldForIn = holder.type === Type.ForInStatement && node.declarations[0].init !== null;
  return !isOldForIn && node.declarations.every(({ id }) => variableIn(id)?.isFragile === false);
}
