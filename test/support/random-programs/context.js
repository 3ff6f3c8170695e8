/** What the generator knows at a place in the program: its dice, and the names that may be used. */

/** Few, so that inner scopes hide outer ones. The last two are also globals, and mangled names. */
export const SHARED_NAMES = ["a", "b", "c", "d", "e", "t"];

export class Dice {
  constructor(seed) {
    this.state = Math.imul(seed + 1, 0x9e3779b1);
    this.serial = 0;
  }

  below(limit) {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % limit;
  }

  chance(percent) {
    return this.below(100) < percent;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** From `least` to `most` results of `make`. */
  several(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }

  /** Runs one of `[weight, make]`, and then others for as long as the result is undefined. */
  choose(choices, ...args) {
    const total = choices.reduce((sum, [weight]) => sum + weight, 0);
    for (;;) {
      let roll = this.below(total);
      const result = choices.find(([weight]) => (roll -= weight) < 0)[1](...args);
      if (result !== undefined) return result;
    }
  }

  freshName(prefix) {
    return prefix + this.serial++;
  }
}

/**
 * A variable's `kind` says how it may be used: "value", "object", "array", "function", "class",
 * "generator" or "async". Code calls only what was complete before it, so every program ends.
 */
export class Context {
  /** Newest last. */
  variables = [];
  /** How many more levels may be nested. */
  depth = 5;
  /** Calls nothing of the program's and reads no property, so it may run from anywhere. */
  isLeaf = false;
  isStrict = false;
  /** "function", "generator" or "async". Undefined where `return` is not allowed. */
  functionKind = undefined;
  hasThis = false;
  hasArguments = false;
  /** What may follow `this.`, besides the usual keys. */
  privateNames = [];
  /** The `break` and `continue` statements that are allowed. */
  jumps = [];
  loops = 0;
  /** The function's `var`s, known from its first line. */
  hoisted = [];

  constructor(dice) {
    this.dice = dice;
  }

  /** One level down, in the same scope. */
  deeper(changes) {
    return Object.assign(new Context(this.dice), this, { depth: this.depth - 1 }, changes);
  }

  scope(changes) {
    return this.deeper({ variables: [...this.variables], ...changes });
  }

  /** Without a `kind`, the name only hides others, as a `let` does before its line. */
  declare(name, kind, details) {
    const variable = { name, kind, isWritable: true, ...details };
    const hidden = this.variables.findIndex((other) => other.name === name);
    if (hidden >= 0) this.variables.splice(hidden, 1);
    this.variables.push(variable);
    return variable;
  }

  /** Leans to the newest, because compressors look for a use right after a declaration. */
  find(kind, test = () => true) {
    const found = this.variables.filter((variable) => variable.kind === kind && test(variable));
    return this.dice.chance(45) ? found.at(-1) : found[this.dice.below(found.length || 1)];
  }
}
