/** Seeded YAML in every style, with comments and empty lines in the gaps. */
import fc from "fast-check";

const WORDS = ["a", "bb", "lorem", "1", "no", "x-y", "quite-a-long-word", "http://a.b/c", "日本"];

export const randomOptions = fc.record({
  printWidth: fc.constantFrom(20, 40, 80),
  proseWrap: fc.constantFrom("preserve", "preserve", "always", "never"),
  tabWidth: fc.constantFrom(2, 2, 4),
  useTabs: fc.boolean(),
  singleQuote: fc.boolean(),
  bracketSpacing: fc.boolean(),
  trailingComma: fc.constantFrom("all", "none"),
});

export const randomYaml = fc
  .infiniteStream(fc.noBias(fc.nat(9999)))
  .map((numbers) => new Writer(numbers).stream());

class Writer {
  constructor(numbers) {
    this.numbers = numbers;
  }

  below(limit) {
    return this.numbers.next().value % limit;
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  oneIn(odds, text) {
    return this.below(odds) === 0 ? text : "";
  }

  several(most, write) {
    return Array.from({ length: 1 + this.below(most) }, write);
  }

  stream() {
    return this.several(2, () => `${this.oneIn(4, "# head\n")}${this.collection(0, 2)}`).join(
      "---\n",
    );
  }

  words() {
    return this.several(this.pick([1, 1, 3, 12]), () => this.pick(WORDS)).join(" ");
  }

  lineEnd(column) {
    const comment = `${" ".repeat(this.pick([0, column, column + 2]))}# own line\n`;
    return `${this.oneIn(8, " # trailing")}\n${this.oneIn(6, "\n")}${this.oneIn(8, comment)}${this.oneIn(9, "\n")}`;
  }

  collection(column, depth) {
    const isSequence = this.below(2) === 0;
    const entry = () => (isSequence ? "-" : `${this.pick(WORDS)}:`) + this.value(column, depth);
    return this.several(3, () => " ".repeat(column) + entry()).join("");
  }

  value(column, depth) {
    const properties = this.oneIn(8, this.pick([" &x", " !t", " !t &y"]));
    const kind = this.below(depth > 0 ? 6 : 4);
    if (kind === 0) return `${properties} ${this.blockScalar(column)}`;
    if (kind < 4) return `${properties} ${this.flow(column, kind - 1)}${this.lineEnd(column)}`;
    const inner = column + this.pick([2, 4]);
    return properties + this.lineEnd(inner) + this.collection(inner, depth - 1);
  }

  blockScalar(column) {
    const line = () => `${" ".repeat(column + 3)}${this.words()}\n${this.oneIn(4, "\n")}`;
    return `${this.pick(["|", ">"])}${this.pick(["", "-", "+"])}\n${this.several(3, line).join("")}`;
  }

  flow(column, depth) {
    const margin = " ".repeat(column + 1);
    if (depth === 0 || this.below(3) === 0) {
      const quote = this.pick(["", "", "'", '"']);
      const lines = this.several(this.pick([1, 1, 3]), () => this.words());
      return quote + lines.join(`\n${this.oneIn(4, "\n")}${margin}`) + quote;
    }
    const isMapping = this.below(2) === 0;
    const entry = () => (isMapping ? `${this.pick(WORDS)}: ` : "") + this.flow(column, depth - 1);
    const entries = this.several(3, entry).join(`, ${this.oneIn(3, `\n${margin}`)}`);
    return isMapping ? `{${entries}}` : `[${entries}]`;
  }
}
