/** Character classes: `[a-z]`, and with the `v` flag `[[a-z]--\q{ab}]`. */
import type { Character, CharacterClass } from "./model.ts";
import type { PatternReader } from "./reader.ts";

/** What a class holds: one character, or a set of characters, or a set with longer strings in it. */
type Operand = Character | "characters" | "strings";

const MAX_NESTING = 500;

export function readClass(reader: PatternReader, depth = 0): Operand {
  if (depth > MAX_NESTING) reader.fail("its classes are nested too deeply");
  const start = reader.offset++;
  const owner: CharacterClass = { start, end: start, isNegated: reader.eat("^"), runs: [[]] };
  reader.pattern.classes.push(owner);

  let hasStrings = false;
  for (let isFirst = true; !reader.eat("]"); isFirst = false) {
    const operand = readOperand(reader, owner, depth);
    if (
      isFirst &&
      reader.hasSets &&
      ["&&", "--"].some((operator) => reader.source.startsWith(operator, reader.offset))
    ) {
      hasStrings = readSetOperation(reader, owner, operand, depth);
      break;
    }
    hasStrings ||= operand === "strings";
    addToRun(owner, operand);
    if (reader.match(reader.hasSets ? /-/y : /-(?!\])/y))
      readRangeEnd(reader, owner, operand, depth);
  }
  owner.end = reader.offset;
  if (hasStrings && owner.isNegated) reader.fail("a negated class cannot hold strings");
  return hasStrings ? "strings" : "characters";
}

function addToRun({ runs }: CharacterClass, operand: Operand): void {
  if (typeof operand === "string") runs.push([]);
  else runs.at(-1)!.push(operand);
}

function readRangeEnd(
  reader: PatternReader,
  owner: CharacterClass,
  low: Operand,
  depth: number,
): void {
  const high = readOperand(reader, owner, depth);
  if (typeof low === "string" || typeof high === "string") {
    // Without Unicode mode, the hyphen in `[\w-.]` is only a hyphen.
    if (reader.isUnicode) reader.fail("a range must run from one character to another");
  } else if (low.value > high.value) {
    reader.fail(`the range ${reader.source.slice(low.start, high.end)} runs backwards`);
  }
  owner.runs.push([]);
  addToRun(owner, high);
}

/** Reads the rest of the class. Returns whether the result may hold strings. */
function readSetOperation(
  reader: PatternReader,
  owner: CharacterClass,
  first: Operand,
  depth: number,
): boolean {
  const isIntersection = reader.next === "&";
  let hasStrings = first === "strings";
  while (!reader.eat("]")) {
    if (!reader.match(isIntersection ? /&&(?!&)/y : /--/y)) {
      reader.fail("a class mixes && or -- with something else; nest one in [ ]");
    }
    if (readOperand(reader, owner, depth) !== "strings" && isIntersection) hasStrings = false;
  }
  return hasStrings;
}

function readOperand(reader: PatternReader, owner: CharacterClass, depth: number): Operand {
  if (reader.hasSets && reader.next === "[") return readClass(reader, depth + 1);
  if (reader.hasSets && reader.eat("\\q{")) return readStrings(reader, owner);
  return reader.readSetEscape() ?? readMember(reader, owner);
}

function readMember(reader: PatternReader, owner: CharacterClass): Character {
  if (reader.next === undefined) reader.fail("a [ is never closed");
  const reserved = reader.hasSets && reader.match(/[()[\]{}/|-]|([!#$%&*+,.:;<=>?@^`~])\1/y);
  if (reserved) reader.fail(`${reserved[0]} needs a backslash in a class with the v flag`);
  return reader.readCharacter(owner);
}

/** The rest of `\q{ab|c}`. */
function readStrings(reader: PatternReader, owner: CharacterClass): Operand {
  let result: Operand = "characters";
  do {
    let length = 0;
    for (; reader.next !== "|" && reader.next !== "}"; length++) readMember(reader, owner);
    if (length !== 1) result = "strings";
  } while (reader.source[reader.offset++] === "|");
  return result;
}
