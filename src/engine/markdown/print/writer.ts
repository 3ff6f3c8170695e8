import { textWidth } from "../../text/width.ts";
import { skipBlanksBack } from "../characters.ts";

/*
 * Printed prose is a string, in which "\n" is an ordinary line break. The other kinds of break are
 * written with a carriage return, which a language never gets in its text.
 */

/** A space, or a line break if the next word does not fit. */
export const WRAP = "\rw";
/** A line break between two words, as opposed to one within a tag. */
export const WORD_BREAK = "\rn";
/** No break: what follows it has no say in whether the word before it fits. */
export const END_OF_MEASURE = "\re";
/** A line break that keeps the blanks before it. */
export const LITERAL_BREAK = "\rl";
/** A line feed and nothing else: no marks or indentation of the containers follow it. */
export const BARE_BREAK = "\rb";
/** A carriage return itself, which `&#13;` in a title turns into. */
export const RETURN = "\rr";

/** Text that comes out exactly as it is, wherever it stands. */
export function bare(text: string): string {
  if (!text.includes("\n") && !text.includes("\r")) return text;
  return text.replaceAll("\r", RETURN).replaceAll("\n", BARE_BREAK);
}

export function literal(text: string): string {
  return text.replaceAll("\n", LITERAL_BREAK);
}

const ANY_BREAK = /(\n|\r[^])/;
const FORCED_BREAK = /\n|\rl/;
const END_OF_WORD = /\n|\r[le]/;

/** Puts lines together, each behind the marks and indentation of its containers. */
export class Writer {
  readonly width: number;
  /** What the next line will start with. */
  prefix = "";
  /** Exact as long as only marks were written on this line, which is where blocks start. */
  column = 0;
  /** How many were ended behind a prefix. */
  lines = 0;
  private output = "";
  /** Held back, because blanks at the end of a line are dropped. */
  private blanks = "";

  constructor(width: number) {
    this.width = width;
  }

  finish(): string {
    return this.output + this.blanks;
  }

  /** The text holds no kind of break, or only line feeds that are to stay as they are. */
  write(text: string): void {
    const end = skipBlanksBack(text, text.length);
    this.column += text.length;
    if (end === 0) {
      this.blanks += text;
    } else {
      this.output += this.blanks + (end === text.length ? text : text.slice(0, end));
      this.blanks = text.slice(end);
    }
  }

  endLine(): void {
    this.output += "\n";
    this.blanks = "";
    this.column = 0;
    this.lines++;
    if (this.prefix !== "") this.write(this.prefix);
  }

  /** The text may hold every kind of break. */
  writeLines(text: string): void {
    if (!text.includes("\r")) {
      const isFinished = this.prefix === "" ? !/[ \t]\n/.test(text) : !text.includes("\n");
      if (isFinished && text[0] !== "\n") return this.write(text);
    } else if (text.includes(WORD_BREAK)) {
      return text.split(WORD_BREAK).forEach((stretch, index) => {
        if (index > 0) this.endLine();
        this.writeLines(stretch);
      });
    } else if (text.includes(WRAP)) {
      return this.fill(text.split(WRAP));
    }
    for (const part of text.split(ANY_BREAK)) {
      if (part === LITERAL_BREAK) this.output += this.blanks;
      if (part === "\n" || part === LITERAL_BREAK) this.endLine();
      else if (part !== END_OF_MEASURE)
        this.write(part === BARE_BREAK ? "\n" : part === RETURN ? "\r" : part);
    }
  }

  /** Puts as many words on each line as fit. */
  private fill(words: readonly string[]): void {
    let previousFits = true;
    let previousBreaks = false;
    for (let index = 0; index < words.length; index++) {
      const word = words[index];
      const isPlain = !word.includes("\r") && !word.includes("\n");
      const parts = isPlain ? undefined : word.split(END_OF_WORD);
      const width = parts ? widthOf(parts[0]) : textWidth(word);
      if (index > 0) {
        // Prettier stops measuring at a forced break, so the word after one always seems to fit.
        const fits = previousBreaks || this.column + 1 + width <= this.width;
        if (previousFits && fits) this.write(" ");
        else this.endLine();
      }
      const { column } = this;
      previousFits = column + width <= this.width;
      previousBreaks =
        parts !== undefined && FORCED_BREAK.test(word) && !word.includes(END_OF_MEASURE);
      if (isPlain) {
        this.write(word);
        this.column = column + width;
      } else {
        this.writeLines(word);
        const lines = word.split(FORCED_BREAK);
        this.column = (lines.length > 1 ? this.prefix.length : column) + widthOf(lines.at(-1)!);
      }
    }
  }
}

/** Of printed prose without forced breaks. */
export function widthOf(text: string): number {
  return textWidth(text.includes("\r") ? text.replace(/\r[^]/g, "") : text);
}
