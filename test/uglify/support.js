import { runInNewContext } from "node:vm";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";

/** An ES5 program with something for every stage to work on. */
export const PROGRAM = `/** @license Cart */
// Prices are in cents.
var currency = 'é', settings = { rate: 2, 'label': function () { return 'a "b"'; }(), _secret: 3, "two words": 4 };
function total(prices, unusedFlag) {
  // so far
  var sum = 0;
  for (var index = 0; index < prices.length; index++) sum += prices[index] * settings.rate;
  if (sum > 100) return "much"; else if (sum < 0) { return 'debt'; }
  switch (sum) { case 1: case 2: sum = 3; break; default: sum += settings._secret; }
  try { settings["label"].none.more; } catch (problem) { sum++; }
  return sum;
}
(function () {
  "use strict";
  var results = [total([1, 2]), total([60]), total([-1]), total.length];
  console.log(results.join(), currency, settings["two words"], typeof missing == "undefined");
})();
`;

/** What the code logs in a new global scope, which is returned too. */
export function execute(code, globals = {}) {
  const lines = [];
  const scope = { console: { log: (...values) => void lines.push(values.join(" ")) }, ...globals };
  const value = runInNewContext(code, scope);
  return { printed: lines.join("\n"), scope, value };
}

/** Where the first `word` of the code comes from. */
export function traceWord(code, map, word) {
  const lines = code.slice(0, code.indexOf(word)).split("\n");
  const place = { line: lines.length, column: lines.at(-1).length };
  const { source, line, column } = originalPositionFor(new TraceMap(map), place);
  return `${source}:${line}:${column}`;
}
