const PIECES_PER_CHUNK = 8192;
/** Half of what a string can hold in V8. Only absurd nesting gets there. */
const MAX_LENGTH = 2 ** 28;

/** Builds a long text. Joining as it goes keeps millions of small strings from piling up. */
export class Output {
  length = 0;
  /** CRLF if the first line of the input ends in it. */
  readonly lineBreak: string;
  private readonly chunks: string[] = [];
  private pieces: string[] = [];

  constructor(input: string) {
    this.lineBreak = input[input.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
  }

  write(text: string): void {
    this.length += text.length;
    if (this.pieces.push(text) < PIECES_PER_CHUNK) return;
    if (this.length > MAX_LENGTH) {
      throw new RangeError("The result would be larger than 256 MB. Pass a part of the input.");
    }
    this.chunks.push(this.pieces.join(""));
    this.pieces = [];
  }

  toString(): string {
    return this.chunks.join("") + this.pieces.join("");
  }
}
