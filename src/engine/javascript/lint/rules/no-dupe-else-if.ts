import { type Node, Type } from "../../syntax/nodes.ts";
import { fingerprint } from "../analysis/fingerprint.ts";
import { defineRule } from "../rule.ts";

/** A condition as an "or" of "and"s, whose terms are fingerprints. */
type Condition = string[][];

export const noDupeElseIf = defineRule({
  name: "no-dupe-else-if",
  why: "An earlier branch takes every case that this one would, so it never runs.",
  hint: "Correct the condition, or delete the branch.",
  types: [Type.IfStatement],

  node(first, context) {
    const parent = first.parent!;
    if (first.alternate?.type !== Type.IfStatement) return;
    if (parent.type === Type.IfStatement && parent.alternate === first) return;

    // Filed under their first terms, so that a long chain is not compared pair by pair.
    const earlier = new Map<string, Condition>();
    const isCovered = (terms: string[]) => {
      if (!terms.some((term) => earlier.has(term))) return false;
      const given = new Set(terms);
      return terms.some((term) =>
        earlier.get(term)?.some((taken) => taken.every((part) => given.has(part))),
      );
    };

    for (let node: Node | null = first; node?.type === Type.IfStatement; node = node.alternate) {
      const condition = conditionOf(node.test);
      const factors = operandsOf(node.test, "&&");
      const required = factors.length > 1 ? [condition, ...factors.map(conditionOf)] : [condition];
      if (required.some((part) => part.every(isCovered))) {
        context.report(node.test, "An earlier condition of this chain already covers this one.");
      }
      for (const terms of condition) {
        if (earlier.has(terms[0])) earlier.get(terms[0])!.push(terms);
        else earlier.set(terms[0], [terms]);
      }
    }
  },
});

function conditionOf(test: Node): Condition {
  return operandsOf(test, "||").map((option) => operandsOf(option, "&&").map(termOf));
}

/** The same for `a || b` as for `b || a`. */
function termOf(node: Node): string {
  if (node.type !== Type.LogicalExpression || node.operator === "??") return fingerprint(node);
  return `(${operandsOf(node, node.operator).map(termOf).sort().join(node.operator)})`;
}

function operandsOf(root: Node, operator: string): Node[] {
  const operands: Node[] = [];
  for (const pending = [root]; pending.length > 0;) {
    const node = pending.pop()!;
    if (node.type === Type.LogicalExpression && node.operator === operator) {
      pending.push(node.right, node.left);
    } else operands.push(node);
  }
  return operands;
}
