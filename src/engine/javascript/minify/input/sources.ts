import { LineIndex, type Position } from "../../../text/lines.ts";
import type { Range } from "../../syntax/nodes.ts";

/** One input. Its nodes' offsets are moved up by `base`, so that an offset also tells the file. */
export class Source {
  readonly name: string | undefined;
  readonly text: string;
  readonly base: number;
  private lines: LineIndex | undefined;

  constructor(name: string | undefined, text: string, base: number) {
    this.name = name;
    this.text = text;
    this.base = base;
  }

  positionAt(offset: number): Position {
    this.lines ??= new LineIndex(this.text);
    return this.lines.positionAt(offset - this.base);
  }

  slice({ start, end }: Range): string {
    return this.text.slice(start - this.base, end - this.base);
  }
}

/** The offset of a node that no input holds, such as the function that `wrap` adds. */
export const NOWHERE = -1;

/** Lays the inputs end to end, one offset apart. */
export function toSources(inputs: [name: string | undefined, text: string][]): Source[] {
  let base = 0;
  return inputs.map(([name, text]) => {
    const source = new Source(name, text.replace(/^\ufeff/, ""), base);
    base += text.length + 1;
    return source;
  });
}

export function sourceAt(sources: readonly Source[], offset: number): Source {
  const following = firstIndexWhere(sources, (source) => source.base > offset);
  return sources[Math.max(0, following - 1)];
}

/** A binary search: `test` must fail for a first part of the list and hold for the rest. */
export function firstIndexWhere<Item>(
  list: readonly Item[],
  test: (item: Item) => boolean,
): number {
  let low = 0;
  for (let high = list.length; low < high;) {
    const middle = (low + high) >> 1;
    if (test(list[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
