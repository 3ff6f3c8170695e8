import { LineIndex } from "./lines.ts";

/** A fault in the input. Its `name` is "SyntaxError", and its message leads with the place. */
export class ParseError extends SyntaxError {
  /** The cause alone, as a sentence. */
  readonly reason: string;
  readonly line: number;
  readonly column: number;
  readonly offset: number;
  readonly filepath: string | undefined;

  constructor(reason: string, text: string, offset: number, filepath?: string) {
    const { line, column } = new LineIndex(text).positionAt(offset);
    super(`${filepath === undefined ? "" : `${filepath}:`}${line}:${column}: ${reason}`);
    this.reason = reason;
    this.line = line;
    this.column = column;
    this.offset = offset;
    this.filepath = filepath;
  }
}

/** V8 and JavaScriptCore throw a RangeError for it, and SpiderMonkey an InternalError. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion|too deeply/i.test(error.message);
}
