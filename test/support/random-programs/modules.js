/** Random ES modules. They import from the modules of run-module.js, whose driver uses every export. */
import { expression } from "./expressions.js";

/** Declares the imported names, and returns the lines that import them. */
export function importLines(context) {
  const { dice } = context;
  const readOnly = { isWritable: false };
  const lines = [];
  if (dice.chance(60)) {
    const live = context.declare(dice.freshName("v"), "value", readOnly).name;
    context.declare("bump", "function", readOnly);
    lines.push(`import bump, { live as ${live} } from "library";`);
  }
  if (dice.chance(25)) {
    context.declare("library", "object", readOnly);
    lines.push('import * as library from "library";');
  }
  if (dice.chance(20)) lines.push('import "cycle";');
  if (dice.chance(10))
    lines.push(dice.pick(['export * from "library";', 'export { live } from "library";']));
  return lines;
}

/** A name with a number is declared only once, so that its declaration can export it. */
const EXPORTABLE = /^(?:var|let|const|class|(?:async )?function\*?) [A-Za-z]\d/;

/** A top-level line, which may now export what it declares, or wait afterwards. */
export function moduleLine({ dice }, line) {
  if (EXPORTABLE.test(line) && dice.chance(25)) return `export ${line}`;
  return dice.chance(4) ? `${line}\nlog(await flip());` : line;
}

export function exportLines(context) {
  const { dice } = context;
  const specifiers = context.variables
    .filter(({ name, kind }) => kind !== undefined && name.length > 1 && dice.chance(30))
    .map(({ name }) => `${name} as ${dice.chance(10) ? `"${name} too"` : `${name}_`}`);
  const lines = [`export { ${specifiers.join(", ")} };`];
  if (dice.chance(30)) lines.push(`export default ${expression(context)};`);
  return lines;
}
