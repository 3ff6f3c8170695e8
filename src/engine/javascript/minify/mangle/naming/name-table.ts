import { isReservedWord } from "../../../syntax/words.ts";
import { SHORT_NAME_COUNT, type Alphabet } from "../alphabet.ts";
import type { Variables } from "../variables.ts";

export const UNNAMED = -1;

/** The name that each variable has so far, as an index into the alphabet, and those it may take. */
export class NameTable {
  readonly names: Int32Array;
  private readonly variables: Variables;
  private readonly alphabet: Alphabet;
  private readonly reserved: ReadonlySet<string>;
  /** By group, 64 bits: the one-letter names in use. */
  private readonly shortNames: Int32Array;
  private readonly longNames: (Set<number> | undefined)[];
  /** Where `blockedShortNames` puts its answer. */
  private readonly blocked = new Int32Array(2);
  private readonly reservedShortNames = new Int32Array(2);

  constructor(variables: Variables, alphabet: Alphabet, reserved: ReadonlySet<string>) {
    this.variables = variables;
    this.alphabet = alphabet;
    this.reserved = reserved;
    this.names = new Int32Array(variables.list.length).fill(UNNAMED);
    this.shortNames = new Int32Array(variables.groups.length * 2);
    this.longNames = new Array(variables.groups.length).fill(undefined);

    for (let name = 0; name < SHORT_NAME_COUNT; name++) {
      if (reserved.has(alphabet.nameAt(name))) this.reservedShortNames[name >> 5] |= 1 << name;
    }
    variables.groups.forEach(({ size, fixedNames }, group) => {
      if (size === 0) return;
      for (const text of fixedNames) {
        const name = alphabet.indexOf(text);
        if (name !== undefined) this.occupy(group, name);
      }
    });
  }

  give(variable: number, name: number): void {
    this.names[variable] = name;
    for (const group of this.variables.list[variable].groups) this.occupy(group, name);
  }

  /** Frees a variable's one-letter name. */
  takeBack(variable: number): void {
    const name = this.names[variable];
    this.names[variable] = UNNAMED;
    for (const group of this.variables.list[variable].groups) {
      this.shortNames[group * 2 + (name >> 5)] &= ~(1 << name);
    }
  }

  private occupy(group: number, name: number): void {
    if (name < SHORT_NAME_COUNT) this.shortNames[group * 2 + (name >> 5)] |= 1 << name;
    else (this.longNames[group] ??= new Set()).add(name);
  }

  /** 64 bits, valid until the next call. */
  blockedShortNames(variable: number): Int32Array {
    const { blocked, shortNames } = this;
    let low = this.reservedShortNames[0];
    let high = this.reservedShortNames[1];
    for (const group of this.variables.list[variable].groups) {
      low |= shortNames[group * 2];
      high |= shortNames[group * 2 + 1];
    }
    blocked[0] = low;
    blocked[1] = high;
    return blocked;
  }

  /** UNNAMED when all are taken. */
  firstFreeShortName(variable: number): number {
    const blocked = this.blockedShortNames(variable);
    for (let name = 0; name < SHORT_NAME_COUNT; name++) {
      if (!isBlocked(blocked, name)) return name;
    }
    return UNNAMED;
  }

  isLongNameFree(variable: number, name: number): boolean {
    for (const group of this.variables.list[variable].groups) {
      if (this.longNames[group]?.has(name)) return false;
    }
    const text = this.alphabet.nameAt(name);
    return !isReservedWord(text) && !this.reserved.has(text);
  }
}

export function isBlocked(blocked: Int32Array, name: number): boolean {
  return (blocked[name >> 5] & (1 << name)) !== 0;
}
