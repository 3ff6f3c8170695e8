import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { execute } from "./tools.js";

export function median(values) {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
}

/**
 * Times commands that take turns, so that drift in the machine reaches all alike. `entries` maps a
 * name to `{ command, rounds?, allow?, env? }`. Each runs once untimed first, unless it has only
 * one round. Returns the median seconds by name.
 */
export function race(entries, { cwd, rounds, beforeEach = () => {} }) {
  const times = Object.fromEntries(Object.keys(entries).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, entry] of Object.entries(entries)) {
      if (round > (entry.rounds ?? rounds) || (round === 0 && entry.rounds === 1)) continue;
      beforeEach();
      const start = performance.now();
      execute(entry.command, { cwd, ...entry });
      if (round > 0) times[name].push((performance.now() - start) / 1000);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, list]) => [name, median(list)]));
}

/** The peak resident memory of a Node command, its worker threads included. */
export function peakMegabytes([node, ...parameters], options) {
  const file = path.join(os.tmpdir(), `jscheck-bench-memory-${process.pid}`);
  const probe = path.join(import.meta.dirname, "memory-probe.js");
  execute([node, "--import", probe, ...parameters], { ...options, env: { MEMORY_FILE: file } });
  const kilobytes = Number(fs.readFileSync(file, "utf8"));
  fs.rmSync(file);
  return Math.round(kilobytes / 1024);
}

export function printTable(header, rows) {
  const lines = [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  console.log(`\n${lines.join("\n")}`);
}

/** Each time, and its ratio to the time of `reference`. */
export function printTimes(title, times, reference) {
  const rows = Object.entries(times).map(([name, seconds]) => [
    name,
    `${seconds.toPrecision(3)} s`,
    (seconds / times[reference]).toFixed(2),
  ]);
  printTable([title, "Time", "Ratio"], rows);
}
