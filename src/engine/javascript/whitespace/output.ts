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
  /** The part of the input that comes after `pieces`. It grows while the tokens copied touch. */
  private runStart = 0;
  private runEnd = 0;

  constructor(private readonly input: string) {
    this.lineBreak = input[input.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
  }

  /** Writes a part of the input. */
  copy(start: number, end: number): void {
    if (start !== this.runEnd) {
      this.endRun();
      this.runStart = start;
    }
    this.runEnd = end;
    this.length += end - start;
  }

  write(text: string): void {
    this.endRun();
    this.length += text.length;
    this.addPiece(text);
  }

  toString(): string {
    this.endRun();
    return this.chunks.join("") + this.pieces.join("");
  }

  private endRun(): void {
    if (this.runStart < this.runEnd) this.addPiece(this.input.slice(this.runStart, this.runEnd));
    this.runStart = this.runEnd;
  }

  private addPiece(text: string): void {
    if (this.pieces.push(text) < PIECES_PER_CHUNK) return;
    if (this.length > MAX_LENGTH) {
      throw new RangeError("The result would be larger than 256 MB. Pass a part of the input.");
    }
    this.chunks.push(this.pieces.join(""));
    this.pieces = [];
  }
}
