import { SHORT_NAME_COUNT, type Alphabet } from "../alphabet.ts";
import type { Variables } from "../variables.ts";
import type { Draft } from "./draft.ts";
import { Lists } from "./lists.ts";
import { NameTable, UNNAMED } from "./name-table.ts";
import type { Weights } from "./weights.ts";

/** A scope with more variables than this cannot give them all one letter, with its inner scopes'. */
const CROWDED_SCOPE = 35;

/** Comparisons stop after this many characters, and the text is padded by as many at each end. */
export const REACH = 48;

/** The symbol of a local that has no name yet. */
export const BLANK = -1;
const FIRST_CROWDED_SYMBOL = 0x10000;

/**
 * The draft as it is being filled in, one symbol for each character or mention.
 *
 * A "local" is a variable of a small scope, which gets one letter. A "crowded" one mostly gets two,
 * and has a symbol of its own whatever its name.
 */
export class Sketch {
  readonly symbols: Int32Array;
  /** By mention: where it is in `symbols`, and its variable. */
  readonly places: Int32Array;
  readonly owners: Int32Array;
  readonly mentionsOf: Lists;
  /** Each in the order of their declarations. */
  readonly locals: number[] = [];
  readonly crowded: number[] = [];
  readonly variables: Variables;
  readonly table: NameTable;
  readonly weights: Weights;
  private readonly letters: Uint8Array;

  constructor(
    draft: Draft,
    variables: Variables,
    alphabet: Alphabet,
    reserved: ReadonlySet<string>,
    weights: Weights,
  ) {
    const { text, offsets, owners } = draft;
    this.variables = variables;
    this.weights = weights;
    this.table = new NameTable(variables, alphabet, reserved);
    this.places = offsets.map((offset) => offset + REACH);
    this.owners = owners;
    this.mentionsOf = Lists.inverting(owners, variables.list.length);
    this.letters = new Uint8Array(SHORT_NAME_COUNT).map((_, name) =>
      alphabet.nameAt(name).charCodeAt(0),
    );

    this.symbols = new Int32Array(text.length + 2 * REACH);
    for (let index = 0; index < text.length; index++) {
      this.symbols[index + REACH] = text.charCodeAt(index);
    }
    variables.list.forEach(({ binding }, variable) => {
      const isCrowded = binding.scope.bindings.size > CROWDED_SCOPE;
      (isCrowded ? this.crowded : this.locals).push(variable);
      this.fill(variable, isCrowded ? FIRST_CROWDED_SYMBOL + variable : BLANK);
    });
  }

  isCrowdedAt(place: number): boolean {
    return this.symbols[place] >= FIRST_CROWDED_SYMBOL;
  }

  nameLocal(variable: number, name: number): void {
    this.table.give(variable, name);
    this.fill(variable, this.letters[name]);
  }

  /** Takes back a local's name. Until it gets another, its mentions agree with whatever is tried. */
  reconsider(variable: number): void {
    if (this.table.names[variable] !== UNNAMED) this.table.takeBack(variable);
    this.fill(variable, TRIED);
  }

  leaveBlank(variable: number): void {
    this.fill(variable, BLANK);
  }

  private fill(variable: number, symbol: number): void {
    const { starts, items } = this.mentionsOf;
    for (let at = starts[variable]; at < starts[variable + 1]; at++) {
      this.symbols[this.places[items[at]]] = symbol;
    }
  }

  /**
   * For how many characters the text after two places (or before, with a `step` of -1) is expected
   * to be the same, if the variable that is being reconsidered gets the symbol `tried`.
   */
  agreement(first: number, second: number, step: 1 | -1, tried: number): number {
    const { symbols } = this;
    let length = 0;
    let chance = 1;
    for (let distance = step; distance * step <= REACH; distance += step) {
      let one = symbols[first + distance];
      let other = symbols[second + distance];
      if (one !== other || one === BLANK) {
        if (one === TRIED) one = tried;
        if (other === TRIED) other = tried;
        if (one === BLANK ? couldBeName(other) : other === BLANK && couldBeName(one)) {
          chance *= this.weights.agreement;
        } else if (one !== other) {
          break;
        }
      }
      length += chance;
    }
    return length | 0;
  }
}

/** The symbol of the local that is being reconsidered. */
const TRIED = -2;

/** `$`, and roughly the letters. */
function couldBeName(symbol: number): boolean {
  return symbol === BLANK || symbol === 36 || (symbol >= 65 && symbol <= 122);
}
