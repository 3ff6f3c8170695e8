import { isFunction } from "../../syntax/kinds.ts";
import {
  Type,
  type BreakStatement,
  type ContinueStatement,
  type LabeledStatement,
  type Node,
} from "../../syntax/nodes.ts";
import { freeNames } from "./alphabet.ts";

/** Names each label by how many others it is inside. Parents must be linked. */
export function mangleLabels(
  labeled: readonly LabeledStatement[],
  jumps: readonly (BreakStatement | ContinueStatement)[],
  reserved: ReadonlySet<string>,
): void {
  const supply = freeNames(reserved);
  const namesByDepth: string[] = [];
  const newNames = new Map<LabeledStatement, string>();
  for (const statement of labeled) {
    const { name } = statement.label;
    const depth = labelsAround(statement).length;
    while (namesByDepth.length <= depth) namesByDepth.push(supply.next().value);
    newNames.set(statement, reserved.has(name) ? name : namesByDepth[depth]);
  }

  for (const jump of jumps) {
    const { label } = jump;
    if (label === null) continue;
    const target = labelsAround(jump).find((statement) => statement.label.name === label.name);
    if (target !== undefined) label.name = newNames.get(target)!;
  }
  for (const [statement, name] of newNames) statement.label.name = name;
}

/** Innermost first, up to the function. */
function labelsAround(node: Node): LabeledStatement[] {
  const found: LabeledStatement[] = [];
  for (let outer = node.parent; outer !== null && !isFunction(outer); outer = outer.parent) {
    if (outer.type === Type.LabeledStatement) found.push(outer);
  }
  return found;
}
