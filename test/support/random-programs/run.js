/** Runs a program in a realm of its own, and records what can be seen of it. */
import vm from "node:vm";

/** Runs inside the realm. Source text and error messages hold names, so neither is shown. */
function setUp() {
  const lines = [];
  const describe = (value, depth = 0) => {
    if (typeof value === "string") return JSON.stringify(value.slice(0, 200));
    if (typeof value === "function") return "function";
    if (typeof value !== "object" || value === null)
      return Object.is(value, -0) ? "-0" : String(value);
    if (value === globalThis) return "global";
    if (value instanceof Error) return value.name;
    if (depth > 2) return "…";
    const parts = Object.entries(Object.getOwnPropertyDescriptors(value))
      .slice(0, 12)
      .map(
        ([key, own]) => `${key}:${"value" in own ? describe(own.value, depth + 1) : "accessor"}`,
      );
    return `{${parts}}`;
  };
  Function.prototype.toString = () => "function";
  Error.prototype.toString = function () {
    return this.name;
  };
  let flips = 0;
  // Inherited, so that a top-level `var` that is renamed to one of these starts out undefined.
  Object.assign(Object.getPrototypeOf(globalThis), { e: 4, t: "t" });
  Object.assign(globalThis, {
    flip: () => flips++ % 3 !== 1,
    fail() {
      throw new Error();
    },
    log(...values) {
      if (lines.length < 2000) lines.push(values.map((value) => describe(value)).join(" "));
      return values[0];
    },
  });
  return { lines, describe };
}

const SET_UP = new vm.Script(`(${setUp})()`);

export const TIMED_OUT = "timed out";

export function createRealm() {
  const realm = vm.createContext({}, { microtaskMode: "afterEvaluate" });
  return { realm, ...SET_UP.runInContext(realm) };
}

/** A line for each call of `log`, then how the program ended. */
export function runProgram(code, timeout) {
  const { realm, lines, describe } = createRealm();
  try {
    vm.runInContext(code, realm, { timeout });
    return [...lines, "done"].join("\n");
  } catch (error) {
    if (error?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return TIMED_OUT;
    if (error?.name === "SyntaxError") return `SyntaxError: ${error.message}`;
    return [...lines, `threw ${describe(error)}`].join("\n");
  }
}
