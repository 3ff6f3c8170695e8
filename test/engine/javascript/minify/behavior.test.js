import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { minify } from "../../../../dist/engine.js";
import { compareRuns, OPTION_SETS } from "../../../support/random-programs/compare.js";
import { runProgram } from "../../../support/random-programs/run.js";

describe("a program does the same after minifying", () => {
  test.each([
    ["an unused read of a getter", "var o = { get a() { log(1) } }; o.a; var { a } = o;"],
    ["an unused conversion", "var o = { valueOf() { log(1) } }; o + 1; -o; `${[o]}`; o == 1;"],
    [
      "a read before a call that writes",
      "var a = 1; function g() { a = 2 } var b = a; g(); log(b)",
    ],
    [
      "the receiver of a call",
      "var o = { f() { return this === o } }, f = o.f; log((0, o.f)(), f(), (1 && o.f)())",
    ],
    [
      "a parameter that `arguments` aliases",
      "(function (a) { arguments[0] = 2; log(a); a = 3; log(arguments[0]) })(1)",
    ],
    ["a function's length", "log(function (a, b) {}.length)"],
    ["negative zero and NaN", "var n = NaN; log(0 * -1, -0 + 0, !(n < 1), n >= 1, n === n)"],
    ["sums that round", "(function (a) { log(a + 0.1 + 0.2, '' + a + 1 + 2) })(log(0.3))"],
    ["a write before a throw", "var a = 1; try { a = 2; fail(); a = 3 } catch { log(a) }"],
    [
      "a return that `finally` follows",
      "log(function () { var a = 1; try { return a } finally { a = 2 } }())",
    ],
    [
      "a variable for each turn of a loop",
      "var f = []; for (let i = 0; i < 2; i++) { let j; f.push(() => [i, j]); j ??= i } log(f[0](), f[1]())",
    ],
    ["a name in its dead zone", "try { a; let a = 1 } catch (error) { log(error.name.length) }"],
    ["a write to a constant", "try { const a = 1; a = 2 } catch (error) { log(error) }"],
    ["a function in a block", "log(typeof g); { function g() {} } log(typeof g)"],
    ["names that `eval` sees", "var secret = 1; log(eval('secret'))"],
    ["names that `with` may hide", "var a = 1; with ({ a: 2 }) log(a)"],
    [
      "a default that closes over a parameter",
      "(function (a, g = () => a) { var a = 2; log(g(), a) })(1)",
    ],
    ["a regular expression's state", "var r = /a/g; for (var i = 0; i < 2; i++) log(r.test('a'))"],
    [
      "the order of ticks",
      "(async () => { await 0; log(1) })(); (async () => { return await 0 })().then(log); log(2)",
    ],
    ["a class's static parts", "class A { static a = log(1); [log(2)]() {} static { log(3) } }"],
    [
      "`__proto__` as a key",
      "var __proto__ = null; log({ __proto__ }, { ['__proto__']: 1 }, { __proto__: __proto__ })",
    ],
  ])("with %s", async (_, body) => {
    for (const options of OPTION_SETS) {
      const outcome = await compareRuns(`(function () { ${body} })()`, minify, options);
      expect(outcome).toEqual({ kind: "same" });
    }
  });

  test("for 400 random scripts and modules", () => {
    const script = fileURLToPath(new URL("../../../../bench/random-programs.js", import.meta.url));
    const { stdout } = spawnSync(process.execPath, [script, "--count", "400"], {
      encoding: "utf8",
    });
    const total = /^Total: (\d+) same \((\d+) modules\), \d+ skipped, 0 differ, 0 crashed$/m;
    expect(stdout).toMatch(total);
    const [, same, modules] = total.exec(stdout).map(Number);
    expect(same).toBeGreaterThan(300);
    expect(modules).toBeGreaterThan(90);
  });

  test("and the comparison can tell when it does not", async () => {
    const { kind } = await compareRuns("log(log(1), log(2))", () => ({
      code: "log(log(2), log(1))",
    }));
    expect(kind).toBe("differs");
  });
});

describe("a real library", () => {
  const source = readFileSync(createRequire(import.meta.url).resolve("acorn"), "utf8");
  const gzipped = ({ code }) => gzipSync(code, { level: 9 }).length;
  const work = `;log(JSON.stringify(acorn.parse(${JSON.stringify(source.slice(0, 1e6))}, { ecmaVersion: 2020 })).length)`;

  test("works as before, is smaller than Terser makes it, and smaller still with effort", async () => {
    const [usual, smallest] = [minify(source), minify(source, { effort: "max" })];
    const expected = runProgram(source + work, 60_000);
    expect(expected).toMatch(/^\d+\ndone$/);
    for (const { code } of [usual, smallest])
      expect(runProgram(code + work, 60_000)).toBe(expected);

    const terser = await import("terser");
    expect(gzipped(usual)).toBeLessThan(gzipped(await terser.minify(source)));
    expect(gzipped(smallest)).toBeLessThan(gzipped(usual));
    expect(minify(source, { effort: "max" }).code).toBe(smallest.code);
  });
});
