/**
 * Seeded random programs, for running before and after minifying. They keep to the assumptions in
 * docs/assumptions.md, always end, and use the globals of run.js.
 */
import { Context, Dice, SHARED_NAMES } from "./context.js";
import { exportLines, importLines, moduleLine } from "./modules.js";
import { bodyLines } from "./statements.js";

const GLOBALS = SHARED_NAMES.slice(-2);

export function generateScript(seed) {
  const context = startProgram(seed);
  context.isStrict = context.dice.chance(25);
  const isWrapped = context.dice.chance(70);
  const pool = SHARED_NAMES.filter((name) => isWrapped || !GLOBALS.includes(name));
  const code = [...bodyLines(context, [], 10, pool), ...lastWords(context)].join("\n");
  return `${context.isStrict ? '"use strict";\n' : ""}${isWrapped ? `(function () {\n${code}\n})();` : code}\n`;
}

export function generateModule(seed) {
  const context = startProgram(seed);
  context.isStrict = true;
  const lines = [
    ...importLines(context),
    ...bodyLines(context, [], 10, SHARED_NAMES).map((line) => moduleLine(context, line)),
    ...lastWords(context),
    ...exportLines(context),
  ];
  return `${lines.join("\n")}\n`;
}

function startProgram(seed) {
  const context = new Context(new Dice(seed));
  context.depth = 3 + context.dice.below(3);
  for (const name of GLOBALS) context.declare(name, "value");
  return context;
}

/** Shows most of what was computed. The rest stays unused, for the compressor to drop. */
function lastWords({ variables, dice }) {
  return variables
    .filter(() => dice.chance(65))
    .flatMap(({ name, kind, takesCallback }) => {
      const call = `${name}(${takesCallback ? "log, " : ""}${dice.below(3)}, e)`;
      if (kind === "function") return `log(${call});`;
      if (kind === "generator") return `log(...${call});`;
      if (kind === "async") return `${call}.then(log, log);`;
      return kind === "class" ? `log(new ${name}(1).m(2));` : `log(${name});`;
    });
}
