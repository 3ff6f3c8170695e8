import { realpathSync } from "node:fs";
import { findRepository } from "../../git/repository.ts";
import { undoLastWrite } from "../../runner/write/undo.ts";
import { printable } from "../../support/terminal.ts";
import { count } from "../../support/words.ts";
import { defineCommand } from "../command.ts";
import { writeOutput } from "../output.ts";

export const command = defineCommand({
  flags: {},
  examples: [["jscheck undo", "Put the files and the index back as they were before the last fix"]],

  async run() {
    const folder = realpathSync.native(process.cwd());
    const repository = await findRepository(folder);
    const { restored, refused, notices } = await undoLastWrite({
      root: repository?.root ?? folder,
      repository,
    });

    const lines = [
      ...notices.map(({ path, message }) => (path ? `${path}: ${message}` : message)),
      ...restored.sort().map((path) => `Restored ${path}`),
      ...refused.map(({ path, reason }) => `Refused to restore ${path}: ${reason}.`),
      summarize(restored.length, refused.length),
    ];
    await writeOutput(lines.map((line) => `${printable(line)}\n`).join(""));
    return refused.length > 0 ? 1 : 0;
  },
});

function summarize(restored: number, refused: number): string {
  if (restored + refused === 0) return "There is nothing to undo.";
  const done = `Took back the last write in ${count(restored, "file")}`;
  return refused === 0 ? `${done}.` : `${done}, and left ${count(refused, "file")} untouched.`;
}
