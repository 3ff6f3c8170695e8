const SPACE = 32;
const LINE_FEED = 10;
/** Well below the number of arguments that a call can take. */
const CHUNK_LENGTH = 8192;

/** Builds a long string from short ones, without the object that `+` makes for each. */
export class TextBuffer {
  length = 0;
  private units = new Uint16Array(1024);
  private lineCount = 0;
  private countedLength = 0;

  append(text: string): void {
    const start = this.length;
    if (start + text.length > this.units.length) this.grow(start + text.length);
    const { units } = this;
    for (let index = 0; index < text.length; index++) units[start + index] = text.charCodeAt(index);
    this.length = start + text.length;
  }

  private grow(needed: number): void {
    const larger = new Uint16Array(needed * 2);
    larger.set(this.units);
    this.units = larger;
  }

  endsWith(text: string): boolean {
    return this.slice(Math.max(0, this.length - text.length), this.length) === text;
  }

  /** Takes back the spaces at the end. */
  trimEnd(): void {
    while (this.length > 0 && this.units[this.length - 1] === SPACE) this.length--;
  }

  /** The line that the next character will be on, from 0. */
  currentLine(): number {
    for (; this.countedLength < this.length; this.countedLength++) {
      if (this.units[this.countedLength] === LINE_FEED) this.lineCount++;
    }
    return this.lineCount;
  }

  toString(): string {
    const chunks: string[] = [];
    for (let start = 0; start < this.length; start += CHUNK_LENGTH) {
      chunks.push(this.slice(start, Math.min(start + CHUNK_LENGTH, this.length)));
    }
    return chunks.join("");
  }

  private slice(start: number, end: number): string {
    return Reflect.apply(String.fromCharCode, null, this.units.subarray(start, end));
  }
}
