import { skipTrivia } from "../../../text/trivia.ts";
import { isFunction, isLoop } from "../../syntax/kinds.ts";
import {
  type ClassBody,
  type MethodDefinition,
  type Node,
  type Statement,
  Type,
} from "../../syntax/nodes.ts";
import { walk } from "../../syntax/walk.ts";
import { flowRootOf, isEndless, traceFlow } from "../analysis/flow.ts";
import { superClassOf } from "../analysis/super-calls.ts";
import type { Context } from "../context.ts";
import { defineRule } from "../rule.ts";

const EXITS = [
  Type.ReturnStatement,
  Type.ThrowStatement,
  Type.BreakStatement,
  Type.ContinueStatement,
  Type.WhileStatement,
  Type.DoWhileStatement,
  Type.ForStatement,
] as const;

export const noUnreachable = defineRule({
  name: "no-unreachable",
  why: "Every path leaves before it gets here.",
  hint: "Delete it, or correct the return, throw, break or continue before it.",
  types: [...EXITS, Type.MethodDefinition],

  file(context) {
    const suspects = new Set<Node>();
    for (const type of EXITS) {
      for (const node of context.nodesOf(type)) {
        if ((!isLoop(node) || isEndless(node)) && mayCutOffCode(node))
          suspects.add(flowRootOf(node));
      }
    }
    for (const root of suspects) {
      reportRuns(context.once(traceFlow, root).unreachable.filter(doesSomething), context);
    }
    for (const method of context.nodesOf(Type.MethodDefinition)) {
      reportRuns(fieldsNeverSet(method), context);
    }
  },
});

/** False for the usual places of an exit: last in a function, a loop, or an `if` without `else`. */
function mayCutOffCode(exit: Node): boolean {
  for (let node = exit; ; node = node.parent!) {
    const parent = node.parent!;
    switch (parent.type) {
      case Type.BlockStatement:
        if (parent.body.at(-1) !== node) return true;
        break;
      case Type.SwitchCase:
        if (parent.consequent.at(-1) !== node) return true;
        break;
      // Of several branches that all leave, the last one speaks for the rest.
      case Type.SwitchStatement:
        if (parent.cases.at(-1) !== node || (exit.type === Type.BreakStatement && !exit.label))
          return false;
        break;
      case Type.IfStatement:
        if (parent.alternate !== node) return false;
        break;
      default:
        return !isFunction(parent) && (!isLoop(parent) || parent.type === Type.DoWhileStatement);
    }
  }
}

/** Hoisted declarations and types take effect wherever they stand. */
function doesSomething(node: Statement): boolean {
  if (node.type === Type.VariableDeclaration) {
    return node.kind !== "var" || node.declarations.some(({ init }) => init !== null);
  }
  return (
    node.type !== Type.FunctionDeclaration &&
    node.type !== Type.EmptyStatement &&
    node.type < Type.TSAsExpression
  );
}

/** It is super() that sets the fields of a derived class. */
function fieldsNeverSet(method: MethodDefinition): Node[] {
  if (superClassOf(method) === null || mentionsSuperCall(method)) return [];
  return (method.parent as ClassBody).body.filter(
    (member) => member.type === Type.PropertyDefinition && !member.static,
  );
}

function mentionsSuperCall(constructor: MethodDefinition): boolean {
  let found = false;
  walk(constructor.value, (node) => {
    found ||= node.type === Type.CallExpression && node.callee.type === Type.Super;
    return !found && node.type !== Type.MethodDefinition;
  });
  return found;
}

/** One finding for each stretch of nodes with nothing between them. */
function reportRuns(nodes: Node[], context: Context): void {
  for (let index = 0; index < nodes.length;) {
    const first = nodes[index];
    let { end } = first;
    while (index < nodes.length && nodes[index].start <= skipTrivia(context.text, end)) {
      end = Math.max(end, nodes[index++].end);
    }
    // A `break` after a `return` is a habit, and nothing is lost by it.
    const isHarmless = first.type === Type.BreakStatement && end === first.end;
    context.report({ start: first.start, end }, "This code can never run.", {
      severity: isHarmless ? "warning" : undefined,
    });
  }
}
