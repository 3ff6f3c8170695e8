/** The option `expression`: the value of the program's last statement has to survive. */
import {
  type CallExpression,
  type Node,
  overwriteNode,
  type Program,
  type Statement,
  Type,
} from "../../../syntax/nodes.ts";
import { walk } from "../../../syntax/walk.ts";
import { call, identifier, literal, statement } from "../build.ts";

/** No source can have this name. */
const MARK = "@value";

/** Hands each final value to an unknown function. Returns what takes those calls out again. */
export function protectCompletionValue(program: Program): () => void {
  let count = 0;
  function protectLast(body: readonly Statement[]): void {
    protect(body.findLast(hasValue) ?? null);
  }
  function protect(node: Statement | null): void {
    switch (node?.type) {
      case Type.ExpressionStatement:
        node.directive = null;
        node.expression = call(node, identifier(node, MARK + count++), [node.expression]);
        return;
      case Type.BlockStatement:
        return protectLast(node.body);
      case Type.IfStatement:
        protect(node.consequent);
        return protect((node.alternate ??= statement(node, literal(node, undefined))));
      case Type.TryStatement:
        protect(node.block);
        return protect(node.handler && node.handler.body);
    }
  }
  protectLast(program.body);
  return () =>
    walk(program, (node) => {
      if (isMark(node)) overwriteNode(node, node.arguments[0]);
    });
}

function hasValue({ type }: Statement): boolean {
  return type !== Type.EmptyStatement && type < Type.VariableDeclaration;
}

function isMark(node: Node): node is CallExpression {
  return (
    node.type === Type.CallExpression &&
    node.callee.type === Type.Identifier &&
    node.callee.name.startsWith(MARK)
  );
}
