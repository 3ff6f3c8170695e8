import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { DEEP_CODE, TOO_DEEP_CODE } from "../support/deep-code.js";

// A process of its own has the default stack and no optimized code, whose frames are smaller.
const SCRIPT = `
  import { readFileSync } from "node:fs";
  import * as engine from ${JSON.stringify(new URL("../../dist/engine.js", import.meta.url))};
  const tool = process.argv[1];
  const failures = {};
  for (const [filepath, code] of JSON.parse(readFileSync(0, "utf8"))) {
    try {
      engine[tool](code, { filepath });
    } catch (error) {
      failures[filepath] = String(error);
    }
  }
  console.log(JSON.stringify(failures));
`;

function findFailures(tool, files) {
  const parameters = ["--no-opt", "--input-type=module", "--eval", SCRIPT, tool];
  return JSON.parse(execFileSync(process.execPath, parameters, { input: JSON.stringify(files) }));
}

test.each([
  ["parse", /./],
  ["format", /./],
  ["lint", /\.[jt]sx?$/],
  ["minify", /\.js$/],
])("%s takes code at the limits, and refuses what is far past them", (tool, takes) => {
  const files = Object.entries(DEEP_CODE).filter(([name]) => takes.test(name));
  expect(findFailures(tool, [...files, ["past.js", TOO_DEEP_CODE]])).toEqual({
    "past.js": expect.stringMatching(/^SyntaxError: past\.js:1:\d+: .* nested too deeply/),
  });
});
