/** The characters and escapes of a pattern, with the leniency of Annex B outside Unicode mode. */
import type { Character, CharacterClass, Pattern } from "./model.ts";

export class PatternError extends Error {}

const CONTROL_ESCAPES = new Map([
  ["f", 12],
  ["n", 10],
  ["r", 13],
  ["t", 9],
  ["v", 11],
]);

/** The running engine knows Unicode's names, but an older one lacks these. */
const NEWER_SCRIPTS = `Beria_Erfe Berf Garay Gara Gurung_Khema Gukh Katakana_Or_Hiragana Hrkt
  Kirat_Rai Krai Ol_Onal Onao Sidetic Sidt Sunuwar Sunu Tai_Yo Tayo Todhri Todr Tolong_Siki Tols
  Tulu_Tigalari Tutg Unknown Zzzz`.split(/\s+/);

export class PatternReader {
  readonly source: string;
  /** The `u` or `v` flag. */
  readonly isUnicode: boolean;
  /** The `v` flag. */
  readonly hasSets: boolean;
  /** Whether `\k` must begin a reference. */
  needsGroupNames = false;
  offset = 0;
  readonly pattern: Pattern = {
    characters: [],
    classes: [],
    captures: [],
    backreferences: [],
    error: undefined,
  };

  constructor(source: string, flags: string) {
    this.source = source;
    this.hasSets = flags.includes("v");
    this.isUnicode = this.hasSets || flags.includes("u");
  }

  get next(): string | undefined {
    return this.source[this.offset];
  }

  fail(reason: string): never {
    throw new PatternError(reason);
  }

  eat(expected: string): boolean {
    if (!this.source.startsWith(expected, this.offset)) return false;
    this.offset += expected.length;
    return true;
  }

  /** `expected` must be sticky. */
  match(expected: RegExp): RegExpExecArray | null {
    expected.lastIndex = this.offset;
    const found = expected.exec(this.source);
    if (found !== null) this.offset = expected.lastIndex;
    return found;
  }

  readCharacter(inClass: CharacterClass | null): Character {
    const start = this.offset;
    const value = this.eat("\\") ? this.readEscape(inClass !== null) : this.readUnit();
    const character = { start, end: this.offset, value, inClass };
    this.pattern.characters.push(character);
    return character;
  }

  /** Reads `\d` or `\p{…}`, if one is next, and tells what it matches. */
  readSetEscape(): "characters" | "strings" | undefined {
    if (this.next !== "\\") return undefined;
    if (this.match(/\\[dsw]/iy)) return "characters";
    const property = this.isUnicode ? this.match(/\\[pP](?:\{[^}]*\})?/y)?.[0] : undefined;
    if (property === undefined) return undefined;
    const script = /^\{(?:Script(?:_Extensions)?|scx?)=(\w+)\}$/.exec(property.slice(2))?.[1];
    if (isKnownProperty(property, "u") || NEWER_SCRIPTS.includes(script!)) return "characters";
    if (this.hasSets && isKnownProperty(property, "v")) return "strings";
    return this.fail(`${property} is not a Unicode property`);
  }

  private readUnit(): number {
    const { source, offset } = this;
    const value = this.isUnicode ? source.codePointAt(offset)! : source.charCodeAt(offset);
    this.offset += value > 0xffff ? 2 : 1;
    return value;
  }

  private readEscape(isInClass: boolean): number {
    const letter = this.next ?? this.fail("it ends with a lone backslash");
    const value = this.readCodedEscape(letter, isInClass);
    if (value !== undefined) return value;
    if (
      this.isUnicode ? !this.needsEscape(letter, isInClass) : letter === "k" && this.needsGroupNames
    ) {
      this.fail(`\\${letter} is not a valid escape here`);
    }
    // In `\c` without a letter, the backslash stands for itself.
    return letter === "c" ? 0x5c : this.readUnit();
  }

  private needsEscape(letter: string, isInClass: boolean): boolean {
    if ("^$\\.*+?()[]{}|/".includes(letter)) return true;
    return isInClass && (this.hasSets ? "&-!#%,:;<=>@`~" : "-").includes(letter);
  }

  private readCodedEscape(letter: string, isInClass: boolean): number | undefined {
    const control = letter === "b" ? 8 : CONTROL_ESCAPES.get(letter);
    if (control !== undefined) {
      this.offset++;
      return control;
    }
    let found: RegExpExecArray | null;
    if ((found = this.match(isInClass && !this.isUnicode ? /c(\w)/y : /c([A-Za-z])/y))) {
      return found[1].charCodeAt(0) % 32;
    }
    if ((found = this.match(this.isUnicode ? /0(?!\d)/y : /[0-3][0-7]{0,2}|[4-7][0-7]?/y))) {
      return parseInt(found[0], 8);
    }
    if (this.isUnicode) {
      if ((found = this.match(/u([Dd][89ABab][\dA-Fa-f]{2})\\u([Dd][C-Fc-f][\dA-Fa-f]{2})/y))) {
        return String.fromCharCode(parseInt(found[1], 16), parseInt(found[2], 16)).codePointAt(0);
      }
      if ((found = this.match(/u\{([\dA-Fa-f]+)\}/y))) {
        const value = parseInt(found[1], 16);
        return value <= 0x10ffff ? value : this.fail(`\\${found[0]} is past the last code point`);
      }
    }
    found = this.match(/x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}/y);
    return found === null ? undefined : parseInt(found[0].slice(1), 16);
  }
}

function isKnownProperty(escape: string, flag: string): boolean {
  try {
    new RegExp(escape, flag);
    return true;
  } catch {
    return false;
  }
}
