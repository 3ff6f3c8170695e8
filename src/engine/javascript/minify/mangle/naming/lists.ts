/** Many lists of integers in two arrays. List `n` is `items` from `starts[n]` up to `starts[n + 1]`. */
export class Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;

  constructor(starts: Int32Array, items: Int32Array) {
    this.starts = starts;
    this.items = items;
  }

  /** For each number below `count`, the indexes at which `keys` has it. */
  static inverting(keys: Int32Array, count: number): Lists {
    const starts = new Int32Array(count + 1);
    for (let index = 0; index < keys.length; index++) starts[keys[index] + 1]++;
    for (let key = 0; key < count; key++) starts[key + 1] += starts[key];
    const next = starts.slice();
    const items = new Int32Array(keys.length);
    for (let index = 0; index < keys.length; index++) items[next[keys[index]]++] = index;
    return new Lists(starts, items);
  }

  /** For each list's number, the lists that hold it. */
  reversed(): Lists {
    const count = this.starts.length - 1;
    const holders = new Int32Array(this.items.length);
    for (let list = 0; list < count; list++)
      holders.fill(list, this.starts[list], this.starts[list + 1]);
    const { starts, items } = Lists.inverting(this.items, count);
    return new Lists(
      starts,
      items.map((index) => holders[index]),
    );
  }

  of(list: number): Int32Array {
    return this.items.subarray(this.starts[list], this.starts[list + 1]);
  }

  lengthOf(list: number): number {
    return this.starts[list + 1] - this.starts[list];
  }
}
