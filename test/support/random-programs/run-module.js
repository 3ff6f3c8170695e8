/** Runs an ES module in a realm of its own. Node needs --experimental-vm-modules for this. */
import { setImmediate } from "node:timers/promises";
import vm from "node:vm";
import { createRealm, TIMED_OUT } from "./run.js";

const OTHER_MODULES = {
  library: `
    export let live = 0;
    export const p = 1;
    export default function bump(value) { live++; return log(value); }`,

  // It runs before the program does, when only the program's function declarations are set.
  cycle: `
    import * as program from "program";
    for (const name of Reflect.ownKeys(program)) {
      let value;
      try { value = program[name]; } catch { continue; }
      if (typeof value !== "function" || flip()) continue;
      try { value(1, 2)?.catch?.(log); } catch (error) { log(error); }
    }`,

  // The first letter of a name says what it holds.
  driver: `
    import * as program from "program";
    const showAll = () => Object.keys(program).forEach((name) => log(name, program[name]));
    const show = (result) => (result instanceof Promise ? result.then(log, log) : log(result));
    showAll();
    for (const name of Object.keys(program)) {
      const value = program[name];
      try {
        if (name[0] === "C") log(new value(1).m(2));
        else if (name[0] === "f") show(value(flip() ? 1 : log, 2));
      } catch (error) { log(error); }
    }
    showAll();`,
};

/** A line for each call of `log`, then how the program ended. */
export async function runModule(code, timeout) {
  const { realm, lines, describe } = createRealm();
  const sources = { ...OTHER_MODULES, program: code };
  const modules = {};
  const load = (name) =>
    (modules[name] ??= new vm.SourceTextModule(sources[name], { context: realm }));
  const driver = load("driver");
  try {
    await driver.link(load);
  } catch (error) {
    return `SyntaxError: ${error.message}`;
  }

  // The realm's own queue is emptied within this call, so there is no promise left to wait for.
  let isTimedOut = false;
  driver.evaluate({ timeout }).catch((error) => {
    isTimedOut = error?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
  });
  await setImmediate();
  if (isTimedOut) return TIMED_OUT;
  const ending = driver.status === "errored" ? `threw ${describe(driver.error)}` : "done";
  return [...lines, ending].join("\n");
}
