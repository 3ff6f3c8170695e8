/** The input of the commands that turn one text into another. */
import { readFileSync } from "node:fs";
import { ParseError } from "../engine/text/errors.ts";
import type { Place } from "../support/code-frame.ts";
import { type DecodedText, decodeText, UnreadableText } from "../support/encoding.ts";
import { describeCause } from "../support/system-error.ts";
import { UserError } from "../support/user-error.ts";

export interface Input extends DecodedText {
  /** For messages: the path as it was given, or "stdin". */
  name: string;
  /** Undefined for standard input. */
  path: string | undefined;
}

/** A fault in the text itself. That is a finding, so it exits with 1. */
export class InputError extends UserError {
  readonly place: (Place & { text: string }) | undefined;

  constructor(problem: string, hint?: string, place?: Place & { text: string }) {
    super({ problem, hint });
    this.place = place;
  }
}

/** Reads a file, or standard input when there is none or it is "-". */
export async function readInput(file: string | undefined, stdinName = "stdin"): Promise<Input> {
  const path = file === "-" ? undefined : file;
  const name = path ?? stdinName;
  const bytes = path === undefined ? await readStandardInput() : readFile(path);
  try {
    return { ...decodeText(bytes), name, path };
  } catch (error) {
    if (!(error instanceof UnreadableText)) throw error;
    throw new InputError(`${name}: ${error.message}`, error.hint);
  }
}

/** Runs `work`, and gives a syntax error in one of the inputs its name and a code frame. */
export function withCodeFrames<Result>(inputs: Input | Input[], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { line, column, reason, filepath } = error;
    const candidates = [inputs].flat();
    const { name, text } = candidates.find((input) => input.name === filepath) ?? candidates[0];
    throw new InputError(`${name}:${line}:${column}: ${reason}`, undefined, { text, line, column });
  }
}

function readFile(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new UserError({ problem: `Cannot read ${path}: ${describeCause(error)}.` });
  }
}

async function readStandardInput(): Promise<Buffer> {
  if (process.stdin.isTTY) {
    const key = process.platform === "win32" ? "Ctrl+Z and Enter" : "Ctrl+D";
    process.stderr.write(`Reading code from the terminal. End it with ${key}.\n`);
  }
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}
