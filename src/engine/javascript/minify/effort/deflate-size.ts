/**
 * About how many bits gzip makes of a text. The engine has no zlib in a browser, and zlib's builds
 * differ, so this keeps the search for the smallest output the same on every machine.
 */
import { roughLog2 } from "../mangle/naming/local-names.ts";

const WINDOW = 32_506;
const SHORTEST_COPY = 3;
const LONGEST_COPY = 258;
const HASH_BITS = 16;
/** How many earlier places with the same start are compared. */
const MAX_CHAIN = 96;
/** A copy of three characters from further back costs more than the characters. */
const TOO_FAR = 4096;
/** gzip fits its codes anew to each block of this many literals and copies. */
const BLOCK_SYMBOLS = 16_383;

const LITERAL_CODES = 256;

export function deflatedBits(text: string): number {
  const finder = new CopyFinder(new TextEncoder().encode(text));
  const { bytes } = finder;
  const block = new BlockCost();
  // A copy waits for one step, in case a longer one starts at the next character.
  let length = 0;
  let distance = 0;
  for (let place = 0; place < bytes.length; place++) {
    const nextLength = finder.longestAt(place, length);
    if (length >= SHORTEST_COPY && nextLength <= length) {
      block.addCopy(length, distance);
      for (const end = place + length - 2; place < end;) finder.remember(++place);
      length = 0;
      continue;
    }
    if (length > 0) block.addLiteral(bytes[place - 1]);
    length = Math.max(nextLength, 1);
    distance = finder.distance;
  }
  if (length > 0) block.addLiteral(bytes[bytes.length - 1]);
  return block.close();
}

class CopyFinder {
  readonly bytes: Uint8Array;
  /** Of the copy that was found last. */
  distance = 0;
  private readonly latest = new Int32Array(1 << HASH_BITS).fill(-1);
  private readonly previous: Int32Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.previous = new Int32Array(bytes.length);
  }

  remember(place: number): void {
    const { bytes } = this;
    if (place + SHORTEST_COPY > bytes.length) return void (this.previous[place] = -1);
    const start = (bytes[place] << 16) | (bytes[place + 1] << 8) | bytes[place + 2];
    const hash = Math.imul(start, 0x9e3779b1) >>> (32 - HASH_BITS);
    this.previous[place] = this.latest[hash];
    this.latest[hash] = place;
  }

  /** The length of the longest copy for `place`, or 0 if none is longer than `toBeat`. */
  longestAt(place: number, toBeat: number): number {
    this.remember(place);
    const { bytes, previous } = this;
    const limit = Math.min(LONGEST_COPY, bytes.length - place);
    const floor = Math.max(toBeat, SHORTEST_COPY - 1);
    let best = floor;
    let source = previous[place];
    for (let left = MAX_CHAIN; left > 0 && best < limit; left--, source = previous[source]) {
      if (source < 0 || place - source > WINDOW) break;
      if (bytes[source + best] !== bytes[place + best]) continue;
      let length = 0;
      while (length < limit && bytes[source + length] === bytes[place + length]) length++;
      if (length <= best) continue;
      best = length;
      this.distance = place - source;
    }
    return best === floor || (best === SHORTEST_COPY && this.distance > TOO_FAR) ? 0 : best;
  }
}

class BlockCost {
  private readonly symbols = new Int32Array(LITERAL_CODES + 32);
  private readonly distances = new Int32Array(32);
  private count = 0;
  private bits = 0;

  addLiteral(byte: number): void {
    this.symbols[byte]++;
    if (++this.count === BLOCK_SYMBOLS) this.close();
  }

  addCopy(length: number, distance: number): void {
    this.distances[this.codeOf(distance - 1, 1)]++;
    this.addLiteral(LITERAL_CODES + this.codeOf(length - SHORTEST_COPY, 2));
  }

  /** A code says the size of a number and its top bits. The other bits are written as they are. */
  private codeOf(value: number, topBits: number): number {
    const extra = Math.max(0, 31 - Math.clz32(value) - topBits);
    this.bits += extra;
    return (extra << topBits) + (value >> extra);
  }

  /** Returns the bits of all blocks so far. */
  close(): number {
    this.bits += entropyOf(this.symbols) + entropyOf(this.distances);
    this.symbols.fill(0);
    this.distances.fill(0);
    this.count = 0;
    return this.bits;
  }
}

/** The bits that these counts take under the best code for them, and four for each code's length. */
function entropyOf(counts: Int32Array): number {
  const total = counts.reduce((sum, count) => sum + count, 0);
  return counts.reduce(
    (sum, count) => (count === 0 ? sum : sum + 4 + count * (log2(total) - log2(count))),
    0,
  );
}

/** Within 0.01, from arithmetic alone. */
function log2(value: number): number {
  const rough = roughLog2(value);
  const fraction = rough - Math.floor(rough);
  return rough + 0.346 * fraction * (1 - fraction);
}
