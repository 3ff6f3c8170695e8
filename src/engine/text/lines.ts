/** Both count from 1. A column counts UTF-16 units. */
export interface Position {
  line: number;
  column: number;
}

/** Turns offsets into lines and columns. Made on demand: most files never need one. */
export class LineIndex {
  /** The offset at which each line starts. */
  readonly starts = [0];

  constructor(text: string) {
    const lineBreak = /\r\n?|[\n\u2028\u2029]/g;
    while (lineBreak.test(text)) this.starts.push(lineBreak.lastIndex);
  }

  positionAt(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.starts[low] + 1 };
  }
}
