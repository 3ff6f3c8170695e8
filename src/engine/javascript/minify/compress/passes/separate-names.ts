/** Code has moved without regard to names. This makes each name find its own variable again. */
import { analyzeScopes } from "../../../scope/analyze.ts";
import { type Node, type Program, Type } from "../../../syntax/nodes.ts";
import { collectVariables, renameBinding } from "../../mangle/variables.ts";
import { type Variable, variableOf } from "../analysis/variable.ts";

export class NameSeparator {
  private readonly taken = new Set<string>();
  private readonly renamed: Variable[] = [];

  constructor(variables: readonly Variable[]) {
    for (const { name, isNameFixed } of variables) if (isNameFixed) this.taken.add(name);
  }

  /** Called on every node, it leaves no two variables with one name. */
  visit(node: Node): void {
    if (node.type !== Type.Identifier || node.binding === null) return;
    const variable = variableOf(node);
    if (!variable.isNameFixed && variable.originalName === null) this.rename(variable);
    node.name = variable.name;
  }

  private rename(variable: Variable): void {
    variable.originalName = variable.name;
    do variable.name += `$${this.renamed.length}`;
    while (this.taken.has(variable.name));
    this.renamed.push(variable);
  }

  /** Gives back the original names, with a number where one would hide another. */
  restore(program: Program): void {
    const originals = new Map(this.renamed.map(({ name, originalName }) => [name, originalName]));
    const globals = analyzeScopes(program).parent!;
    const { list, groups } = collectVariables(globals, ({ name }) => !originals.has(name), false);
    const used = groups.map(({ fixedNames }) => new Set(fixedNames));
    for (const { binding, groups: needing } of list) {
      const original = originals.get(binding.name)!;
      let name = original;
      for (let count = 1; needing.some((group) => used[group].has(name)); count++) {
        name = `${original}$${count}`;
      }
      for (const group of needing) used[group].add(name);
      renameBinding(binding, name);
    }
  }
}
