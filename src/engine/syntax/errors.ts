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
