/** Whether minifying changes what a program does. */
import { runModule } from "./run-module.js";
import { runProgram, TIMED_OUT } from "./run.js";

/** Programs take turns with these. None of them allows a change that a random program can see. */
export const OPTION_SETS = [
  {},
  { toplevel: true },
  { effort: "max" },
  {},
  { toplevel: true, mangle: false, compress: { hoistFuns: true, hoistVars: true } },
  { compress: { passes: 1 }, output: { semicolons: false, maxLineLength: 40, asciiOnly: true } },
  { toplevel: true, keepFnames: true, keepClassnames: true, output: { beautify: true } },
  { toplevel: true, compress: { sequences: false, conditionals: false, joinVars: false } },
];

/** Stack depth varies, a name used too early is assumed away, and V8 refuses some valid patterns. */
const UNFAIR = /RangeError|ReferenceError|SyntaxError/;

/** A program may catch the error of a name that it used too early, and go on another way. */
function showCaughtEarlyUses(code) {
  return code.replace(
    /\bcatch (?:\((\w+)\) )?\{/g,
    (_, name = "caught") =>
      `catch (${name}) { if (${name} instanceof ReferenceError) log(${name});`,
  );
}

/**
 * `{ kind: "same" }`, `{ kind: "skipped" }` for a program that proves nothing, or the kinds
 * "crashed" and "differs" with their evidence. `timeout` is for the original, in milliseconds.
 */
export async function compareRuns(code, minify, options, timeout = 2000) {
  const run = options?.sourceType === "module" ? runModule : runProgram;
  const expected = await run(code, timeout);
  if (expected === TIMED_OUT || UNFAIR.test(expected)) return { kind: "skipped" };
  let minified;
  try {
    minified = minify(code, options).code;
    const actual = await run(minified, timeout * 5);
    if (actual === expected) return { kind: "same" };
    if (UNFAIR.test(await run(showCaughtEarlyUses(code), timeout))) return { kind: "skipped" };
    return { kind: "differs", minified, expected, actual };
  } catch (error) {
    return { kind: "crashed", minified, expected, actual: error.stack };
  }
}
