import { execa } from "execa";
import { parseCommand } from "../../config/shell-words.ts";

export interface Execution {
  command: string;
  folder: string;
  environment: NodeJS.ProcessEnv;
  stop: AbortSignal;
}

/** Local binaries on Windows are batch files, whose lines hold 8,191 characters after escaping. */
const LONGEST_LINE = process.platform === "win32" ? 6000 : 100_000;
/** Quotes and a space on Windows, a pointer and a NUL elsewhere. */
const OVERHEAD_PER_ARGUMENT = 9;

export function splitByLength<Item>(
  command: string,
  items: readonly Item[],
  argumentOf: (item: Item) => string,
): Item[][] {
  const batches: Item[][] = [];
  let length = Infinity;
  for (const item of items) {
    const added = Buffer.byteLength(argumentOf(item)) + OVERHEAD_PER_ARGUMENT;
    if (length + added > LONGEST_LINE) {
      batches.push([]);
      length = Buffer.byteLength(command);
    }
    batches.at(-1)!.push(item);
    length += added;
  }
  return batches;
}

export async function execute(
  { command, folder, environment, stop }: Execution,
  files: readonly string[],
): Promise<{ exitCode: number | null; output: string }> {
  const { variables, program, args } = parseCommand(command);
  const result = await execa(program, [...args, ...files], {
    cwd: folder,
    env: { ...environment, ...variables },
    extendEnv: false,
    preferLocal: true,
    stdin: "ignore",
    all: true,
    reject: false,
    cancelSignal: stop,
  });
  const output = result.all ?? "";
  if (result.exitCode !== undefined) return { exitCode: result.exitCode, output };

  let ending = `Cannot start "${program}": ${result.originalMessage}.`;
  if (result.signal) ending = `"${program}" was ended by ${result.signal}.`;
  if (result.code === "ENOENT") {
    ending = `Cannot find "${program}" in node_modules/.bin or on PATH. Is it installed?`;
  }
  return { exitCode: null, output: output === "" ? ending : `${output}\n${ending}` };
}
