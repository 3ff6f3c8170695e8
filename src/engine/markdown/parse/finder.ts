import { Char } from "../../text/char.ts";
import { skipRun } from "../characters.ts";

/**
 * Looks for closing marks, and remembers what it saw. A thousand openers that are never closed
 * then cost one pass over the text, and not a thousand.
 */
export class Finder {
  readonly text: string;
  private searches: Map<string, { from: number; found: number }> | undefined;
  /** By mark, once the end of the text was reached: where the last run of each length starts. */
  private lastRuns: Map<string, Map<number, number>> | undefined;

  constructor(text: string) {
    this.text = text;
  }

  /** Like `indexOf`. */
  next(mark: string, from: number): number {
    return this.recall(mark, from) ?? this.keep(mark, from, this.text.indexOf(mark, from));
  }

  /** The next `mark` that no backslash escapes. `from` must not follow a backslash. */
  nextUnescaped(mark: string, from: number): number {
    const { text } = this;
    const known = this.recall(`\\${mark}`, from);
    if (known !== undefined) return known;
    let found = text.indexOf(mark, from);
    while (found >= 0 && isEscaped(text, found)) found = text.indexOf(mark, found + 1);
    return this.keep(`\\${mark}`, from, found);
  }

  /** The start of the next run of exactly `length` times `mark`, or -1. */
  nextRun(mark: string, length: number, from: number): number {
    const { text } = this;
    const known = this.lastRuns?.get(mark);
    if (known && (known.get(length) ?? -1) < from) return -1;
    for (let start = text.indexOf(mark, from); start >= 0;) {
      const end = skipRun(text, start);
      if (end - start === length) return start;
      start = text.indexOf(mark, end);
    }
    const runs = new Map<number, number>();
    for (let start = text.indexOf(mark); start >= 0;) {
      const end = skipRun(text, start);
      runs.set(end - start, start);
      start = text.indexOf(mark, end);
    }
    (this.lastRuns ??= new Map()).set(mark, runs);
    return -1;
  }

  private recall(key: string, from: number): number | undefined {
    const last = this.searches?.get(key);
    return last && last.from <= from && (last.found < 0 || last.found >= from)
      ? last.found
      : undefined;
  }

  private keep(key: string, from: number, found: number): number {
    (this.searches ??= new Map()).set(key, { from, found });
    return found;
  }
}

function isEscaped(text: string, offset: number): boolean {
  let start = offset;
  while (start > 0 && text.charCodeAt(start - 1) === Char.Backslash) start--;
  return (offset - start) % 2 === 1;
}

/** The offset after a match of the sticky `pattern` at `offset`, or -1. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** The offset after the `{{ … }}` or `{% … %}` at `start`, or -1. */
export function liquidEnd(finder: Finder, start: number): number {
  const second = finder.text[start + 1];
  if (second !== "{" && second !== "%") return -1;
  const closer = finder.next(second === "{" ? "}}" : "%}", start + 2);
  return closer < 0 ? -1 : closer + 2;
}
