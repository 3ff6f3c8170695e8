import fs from "node:fs";
import path from "node:path";
import { formatWithPrettier, withRepository } from "../support/corpus.js";
import { median, printTable, printTimes } from "../support/race.js";
import { startServer } from "../support/server.js";
import { withEdit } from "../support/staging.js";
import { execute } from "../support/tools.js";

/** 1,000 lines. */
const LONG_FILE = "src/webpack/ExternalModule.js";
const SHORT_FILE = "src/rxjs/internal/Notification.ts";

const WARM_UP_ROUNDS = 100;
const ROUNDS = 40;
const EDITS = 10_000;

/** Our time includes the messages and the edits. Prettier's is one call in this process. */
async function formatOnSave(cwd) {
  const server = await startServer(cwd);
  const original = fs.readFileSync(path.join(cwd, LONG_FILE), "utf8");
  const formatters = {
    "jscheck lsp": (text) => server.format(LONG_FILE, text),
    "Prettier, as a library": (text) => formatWithPrettier(text, LONG_FILE),
  };
  const times = Object.fromEntries(Object.keys(formatters).map((name) => [name, []]));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    const results = new Set();
    for (const [name, format] of Object.entries(formatters)) {
      const text = withEdit(LONG_FILE, original, round);
      const start = performance.now();
      results.add(await format(text));
      if (round >= 0) times[name].push((performance.now() - start) / 1000);
    }
    if (results.size !== 1) throw new Error("The two formatted the file differently.");
  }
  await server.stop();
  const medians = Object.entries(times).map(([name, list]) => [name, median(list)]);
  const lines = original.split("\n").length;
  printTimes(`Format on save: ${lines} lines, warm`, Object.fromEntries(medians), "jscheck lsp");
}

async function memory(cwd) {
  const server = await startServer(cwd);
  const original = fs.readFileSync(path.join(cwd, SHORT_FILE), "utf8");
  const rows = [];
  for (let edit = 1; edit <= EDITS; edit++) {
    const text = withEdit(SHORT_FILE, original, edit);
    await (edit % 20 === 0 ? server.save(SHORT_FILE, text) : server.format(SHORT_FILE, text));
    await server.listActions(SHORT_FILE);
    if (edit % (EDITS / 5) !== 0) continue;
    const kilobytes = execute(["ps", "-o", "rss=", "-p", String(server.pid)]);
    rows.push([edit, `${Math.round(kilobytes / 1024)} MB`]);
  }
  await server.stop();
  printTable(["Edits, each formatted and checked", "The server's memory"], rows);
}

export function run() {
  return withRepository({}, async (cwd) => {
    await formatOnSave(cwd);
    await memory(cwd);
  });
}
