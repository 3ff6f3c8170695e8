/** What formatting is in every language: marks, line endings, pragmas, ranges and the proof. */
import { render } from "./doc/render.ts";
import { createContext, type Job } from "./embedding.ts";
import { isStackOverflow, ParseError } from "./text/errors.ts";
import type { Language, LanguageContext, Stretch } from "./text/language.ts";
import { LineIndex } from "./text/lines.ts";
import type { FormatOptions } from "./text/options.ts";

const BYTE_ORDER_MARK = "\ufeff";
const FORMAT_PRAGMAS = ["format", "prettier"];

export interface Parsed<Tree = unknown> {
  /** What the tree was parsed from. */
  text: string;
  tree: Tree;
}

/** Formats the texts of one file. */
export class Formatter {
  readonly language: Language;
  readonly context: LanguageContext;

  constructor(job: Job) {
    this.language = job.languageIn(job.type.folder);
    this.context = createContext(job);
  }

  /** Throws a ParseError. */
  parse(original: string): Parsed {
    const text = withoutMarkOrReturns(original);
    return { text, tree: this.guardDepth(text, () => this.language.parse(text, this.context)) };
  }

  /** Throws a ParseError. A parse of the same text saves another. */
  format(original: string, parsed?: Parsed): string {
    const { language, context } = this;
    const { options } = context;
    const text = withoutMarkOrReturns(original);
    if (this.isExcludedByPragma(text)) return original;
    const offsetOf = (offset: number) => withoutMarkOrReturns(original.slice(0, offset)).length;
    const start = options.rangeStart > original.length ? 0 : offsetOf(options.rangeStart);
    const end = options.rangeEnd >= original.length ? text.length : offsetOf(options.rangeEnd);
    if (start >= end && text !== "") return original;

    const { tree } = parsed?.text === text ? parsed : this.parse(original);
    const result = this.guardDepth(text, () =>
      start > 0 || end < text.length
        ? (language.formatRange?.(tree, start, end, context) ?? text)
        : this.addPragma(render(language.print(tree, context), options.printWidth, options)),
    );
    const mark = original.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    const lineEnding = chooseLineEnding(original, options);
    return mark + (lineEnding === "\n" ? result : result.replaceAll("\n", lineEnding));
  }

  /** `format`, for what `format` has just made of `before`. It nearly always stays as it is. */
  formatAgain(formatted: string, parsed: Parsed, before: Parsed): string {
    const { language, context } = this;
    const { options } = context;
    const { text, tree } = parsed;
    const hasRange = options.rangeStart > 0 || options.rangeEnd < Infinity;
    if (!language.printAgain || hasRange) return this.format(formatted, parsed);
    const changed = findChangedStretch(before.text, text);
    const again = this.guardDepth(text, () =>
      render(language.printAgain!(tree, context, changed), options.printWidth, options),
    );
    // A tree can be printed only once.
    return again === text ? formatted : this.format(formatted);
  }

  /** The check before every write: the parse of `formatted`, or why it is not what `before` is. */
  prove(before: Parsed, formatted: string): Parsed | string {
    let after;
    try {
      after = this.parse(formatted);
    } catch (error) {
      if (!(error instanceof ParseError) || isStackOverflow(error)) throw error;
      return `the result does not parse at its line ${error.line}: ${error.reason}`;
    }
    const difference = this.language.findDifference(before.tree, after.tree, this.context);
    if (!difference) return after;
    const { line } = new LineIndex(before.text).positionAt(difference.offset);
    return `${difference.what} at line ${line} would change`;
  }

  private isExcludedByPragma(text: string): boolean {
    const { pragmas } = this.language;
    const { requirePragma, checkIgnorePragma } = this.context.options;
    if (!pragmas) return false;
    if (requirePragma && !pragmas.has(text, FORMAT_PRAGMAS)) return true;
    return checkIgnorePragma && pragmas.has(text, ["noformat", "noprettier"]);
  }

  private addPragma(formatted: string): string {
    const { pragmas } = this.language;
    const { insertPragma, requirePragma } = this.context.options;
    if (!pragmas || !insertPragma || requirePragma) return formatted;
    return pragmas.has(formatted, FORMAT_PRAGMAS)
      ? formatted
      : pragmas.insert(formatted, this.context);
  }

  private guardDepth<Result>(text: string, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (error instanceof ParseError || !isStackOverflow(error)) throw error;
      const { filepath } = this.context;
      throw new ParseError("This code is nested too deeply to format.", text, 0, filepath);
    }
  }
}

function withoutMarkOrReturns(text: string): string {
  const bare = text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
  return bare.includes("\r") ? bare.replace(/\r\n?/g, "\n") : bare;
}

/** The part of `after` outside which the two are the same, to the nearest block of characters. */
function findChangedStretch(before: string, after: string): Stretch {
  const block = 64;
  const most = Math.min(before.length, after.length) - block;
  let [head, tail] = [0, 0];
  while (head <= most && after.startsWith(before.slice(head, head + block), head)) head += block;
  while (
    head + tail <= most &&
    after.endsWith(before.slice(-tail - block, before.length - tail), after.length - tail)
  )
    tail += block;
  return { start: head, end: after.length - tail };
}

function chooseLineEnding(text: string, { endOfLine }: FormatOptions): string {
  if (endOfLine === "auto") return /\r\n?/.exec(text)?.[0] ?? "\n";
  return endOfLine === "lf" ? "\n" : endOfLine === "crlf" ? "\r\n" : "\r";
}
