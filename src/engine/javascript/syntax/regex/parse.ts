import { isIdentifierName } from "../../../text/char.ts";
import { readClass } from "./classes.ts";
import { type Alternative, areExclusive, type Group, pathTo, type Pattern } from "./model.ts";
import { PatternError, PatternReader } from "./reader.ts";

/** Why `/source/flags` is invalid, as a clause. Undefined if it is valid. */
export function findRegexError(source: string, flags: string): string | undefined {
  return findFlagsError(flags) ?? parsePattern(source, flags).error;
}

export function findFlagsError(flags: string, extraFlags = ""): string | undefined {
  for (const flag of flags) {
    if (!`dgimsuvy${extraFlags}`.includes(flag)) return `there is no flag "${flag}"`;
    if (flags.indexOf(flag) !== flags.lastIndexOf(flag)) return `the flag "${flag}" is given twice`;
  }
  const hasBothModes = flags.includes("u") && flags.includes("v");
  return hasBothModes ? 'the flags "u" and "v" exclude each other' : undefined;
}

/** Follows the newest grammar, whichever Node runs it. */
export function parsePattern(source: string, flags: string): Pattern {
  const parser = new PatternParser(source, flags);
  try {
    parser.parse();
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    parser.pattern.error = error.message;
  }
  return parser.pattern;
}

class PatternParser extends PatternReader {
  private captureCount = 0;
  private alternative: Alternative = {
    group: {
      start: 0,
      end: this.source.length,
      parent: null,
      looks: undefined,
      isNegated: false,
      name: undefined,
    },
  };

  parse(): void {
    // What `\2` and `\k` mean depends on groups that may come later.
    if (/\\[1-9k]/.test(this.source)) {
      const skeleton = this.source.replace(/\\[^]|\[(?:\\[^]|[^\]\\])*\]?/g, "_");
      this.captureCount = skeleton.match(/\((?!\?)|\(\?<(?![=!])/g)?.length ?? 0;
      this.needsGroupNames = this.isUnicode || /\(\?<(?![=!])/.test(skeleton);
    }
    for (let canRepeat = false; this.next !== undefined;) {
      if (!this.readQuantifier()) canRepeat = this.readTerm();
      else if (canRepeat) canRepeat = false;
      else this.fail("a quantifier follows nothing that can repeat");
    }
    if (this.alternative.group.parent !== null) this.fail("a ( is never closed");
    for (const { target } of this.pattern.backreferences) {
      if (
        typeof target === "string" &&
        !this.pattern.captures.some(({ name }) => name === target)
      ) {
        this.fail(`no group is named ${target}`);
      }
    }
  }

  private readQuantifier(): boolean {
    if (!"*+?{".includes(this.next!)) return false;
    const found = this.match(/(?:[*+?]|\{(\d+)(?:,(\d*))?\})\??/y);
    if (found?.[2] && Number(found[1]) > Number(found[2])) {
      this.fail(`the bounds in ${found[0]} are the wrong way round`);
    }
    return found !== null;
  }

  /** Returns whether a quantifier may follow. */
  private readTerm(): boolean {
    switch (this.next) {
      case "|":
        this.alternative = { group: this.alternative.group };
        this.offset++;
        return false;
      case "^":
      case "$":
        this.offset++;
        return false;
      case ".":
        this.offset++;
        return true;
      case "(":
        this.alternative = { group: this.openGroup() };
        return false;
      case ")":
        return this.closeGroup();
      case "[":
        readClass(this);
        return true;
      case "\\":
        if (this.match(/\\b/iy)) return false;
        if (this.readSetEscape() || this.readBackreference()) return true;
        break;
      case "{":
      case "}":
      case "]":
        if (this.isUnicode) this.fail(`a lone ${this.next} needs a backslash`);
    }
    this.readCharacter(null);
    return true;
  }

  private openGroup(): Group {
    const start = this.offset++;
    const look = this.match(/\?(<?)([=!])/y);
    const name = look === null && this.eat("?<") ? this.readName() : undefined;
    const isCapture = look === null && (name !== undefined || !this.eat("?"));
    if (look === null && !isCapture) this.readModifiers();
    const group: Group = {
      start,
      end: this.source.length,
      parent: this.alternative,
      looks: look === null ? undefined : look[1] ? "behind" : "ahead",
      isNegated: look?.[2] === "!",
      name,
    };
    const clashes = (other: Group) =>
      other.name === name && !areExclusive(pathTo(other), pathTo(group));
    if (name !== undefined && this.pattern.captures.some(clashes)) {
      this.fail(`two groups that can both match are named ${name}`);
    }
    if (isCapture) this.pattern.captures.push(group);
    return group;
  }

  /** The rest of `(?:` or `(?i-s:`. */
  private readModifiers(): void {
    const found = this.match(/[ims]*(?:-[ims]*)?:/y)?.[0];
    if (found === undefined || found === "-:" || /(\w).*\1/.test(found)) {
      this.fail("(? does not begin any kind of group");
    }
  }

  private closeGroup(): boolean {
    const { group } = this.alternative;
    this.alternative = group.parent ?? this.fail("a ) closes nothing");
    group.end = ++this.offset;
    return group.looks === undefined || (group.looks === "ahead" && !this.isUnicode);
  }

  private readName(): string {
    const name = this.match(/([^>]*)>/y)?.[1].replace(
      /\\u(?:([\dA-Fa-f]{4})|\{0*((?:10|[\dA-Fa-f])?[\dA-Fa-f]{1,4})\})/g,
      (_, short?: string, long?: string) => String.fromCodePoint(parseInt(short ?? long!, 16)),
    );
    return name && isIdentifierName(name) ? name : this.fail("a group's name is not an identifier");
  }

  private readBackreference(): boolean {
    const start = this.offset;
    let target: string | number;
    if (this.needsGroupNames && this.eat("\\k<")) target = this.readName();
    else {
      target = Number(this.match(/\\([1-9]\d*)/y)?.[1] ?? Infinity);
      if (target > this.captureCount) {
        if (this.isUnicode && this.offset > start) this.fail(`there is no group ${target}`);
        this.offset = start;
        return false;
      }
    }
    this.pattern.backreferences.push({ start, end: this.offset, target, parent: this.alternative });
    return true;
  }
}
