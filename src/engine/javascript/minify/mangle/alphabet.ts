/** Numbers every short name, the shortest and cheapest first. */
import { isReservedWord } from "../../syntax/words.ts";

const LETTERS = "etnrisoaculfpdhmgvybwxkjzqESTACMNPRIDOLFBUGHVWKYXJZQ_$";
const DIGITS = "0123456789";

/** The names of one character. */
export const SHORT_NAME_COUNT = LETTERS.length;

export const TWO_LETTER_NAME_COUNT = SHORT_NAME_COUNT * (LETTERS.length + DIGITS.length);

/** The number of the name whose two letters have these ranks. */
export function longName(first: number, second: number): number {
  return (second + 1) * SHORT_NAME_COUNT + first;
}

export class Alphabet {
  private readonly first: string;
  private readonly following: string;

  constructor(letters: string = LETTERS) {
    this.first = letters;
    this.following = letters + DIGITS;
  }

  /** Letters that the rest of the output is full of get the shortest codes from gzip. */
  static fittedTo(text: string): Alphabet {
    const counts = new Int32Array(128);
    for (let index = 0; index < text.length; index++) counts[text.charCodeAt(index) & 127]++;
    const countOf = (letter: string) => counts[letter.charCodeAt(0)];
    return new Alphabet([...LETTERS].sort((a, b) => countOf(b) - countOf(a)).join(""));
  }

  nameAt(index: number): string {
    let name = this.first[index % SHORT_NAME_COUNT];
    for (let rest = Math.floor(index / SHORT_NAME_COUNT); rest > 0; rest = Math.floor(rest / 64)) {
      name += this.following[--rest % 64];
    }
    return name;
  }

  /** Undefined for a name that `nameAt` gives to no program of a real size. */
  indexOf(name: string): number | undefined {
    if (name.length > 5 || !/^[A-Za-z_$][\w$]*$/.test(name)) return undefined;
    let rest = 0;
    for (let place = name.length - 1; place > 0; place--) {
      rest = rest * 64 + this.following.indexOf(name[place]) + 1;
    }
    return rest * SHORT_NAME_COUNT + this.first.indexOf(name[0]);
  }
}

/** Every name in turn that is neither a reserved word nor `taken`. */
export function* freeNames(taken: ReadonlySet<string>): Generator<string, never> {
  const alphabet = new Alphabet();
  for (let index = 0; ; index++) {
    const name = alphabet.nameAt(index);
    if (!taken.has(name) && !isReservedWord(name)) yield name;
  }
}
