/**
 * Seeded random programs, for running before and after minifying. They keep to the assumptions in
 * docs/assumptions.md, always end, and use the globals of run.js.
 */
import { Context, Dice, SHARED_NAMES } from "./context.js";
import { functionBody } from "./statements.js";

export function generateProgram(seed) {
  const dice = new Dice(seed);
  const context = new Context(dice);
  context.isStrict = dice.chance(25);
  context.depth = 3 + dice.below(3);
  const globals = SHARED_NAMES.slice(-2);
  for (const name of globals) context.declare(name, "value");

  const isWrapped = dice.chance(70);
  const pool = SHARED_NAMES.filter((name) => isWrapped || !globals.includes(name));
  const lines = [functionBody(context, [], 10, pool), ...lastWords(context)];
  const code = lines.join("\n");
  return `${context.isStrict ? '"use strict";\n' : ""}${isWrapped ? `(function () {\n${code}\n})();` : code}\n`;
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
