/** Finds the markup in the prose of one paragraph, heading or cell. */
import { Char } from "../../text/char.ts";
import {
  isAsciiPunctuation,
  normalizeLabel,
  skipBlanks,
  skipBlanksBack,
  skipRun,
} from "../characters.ts";
import { Span, type SpanKind } from "../tree.ts";
import { bareMailEnd, bareMailStart, bareUrlEnd } from "./bare-links.ts";
import { createRun, resolveRuns, type Run } from "./emphasis.ts";
import { Finder, liquidEnd, matchEnd } from "./finder.ts";
import { inlineHtmlEnd } from "./html.ts";
import { footnoteLabelEnd, labelEnd, MAX_LABEL_LENGTH, parseInlineTarget } from "./targets.ts";

/** Ends with the character that decides. The search is native code, which needs no warming up. */
const MARKUP = /[\\`*_~[\]<{@]|\$\$| {2}\n|:\/\/|[wW]{3}\./g;
const AUTOLINK =
  /<(?:[a-z][a-z\d+.-]{1,31}:[^\0- <>\x7f]*|[\w.#$%&'*+/=?^`{|}~-]+@[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)*)>/iy;

export function parseSpans(text: string, labels: ReadonlySet<string>): Span[] {
  return matchEnd(MARKUP, text, 0) < 0 ? [] : new SpanParser(text, labels).parse();
}

/** A `[` or `![` that is not closed yet, with the spans and runs that there were before it. */
interface Bracket {
  offset: number;
  isImage: boolean;
  spans: number;
  runs: number;
}

class SpanParser {
  private readonly text: string;
  private readonly labels: ReadonlySet<string>;
  private readonly finder: Finder;
  private readonly spans: Span[] = [];
  private readonly runs: Run[] = [];
  private readonly brackets: Bracket[] = [];
  /** Links do not nest, so a `[` before the last link opens none. */
  private lastLinkStart = -1;
  /** The end of the last span or escape. Nothing that is found later reaches back over it. */
  private settledEnd = 0;
  private firstRunMark = 0;

  constructor(text: string, labels: ReadonlySet<string>) {
    this.text = text;
    this.labels = labels;
    this.finder = new Finder(text);
  }

  parse(): Span[] {
    let offset = 0;
    while ((offset = matchEnd(MARKUP, this.text, offset)) >= 0) {
      offset = Math.max(offset, this.parseAt(offset - 1));
    }
    return resolveRuns(this.runs, this.spans, this.firstRunMark === Char.Tilde);
  }

  /** Returns where to go on, or -1 for text that only looked like markup. */
  private parseAt(offset: number): number {
    const { text, finder } = this;
    switch (text.charCodeAt(offset)) {
      case Char.Backtick:
        return this.parseFenced("code", offset);
      case Char.Dollar:
        return this.parseFenced("math", offset - 1);
      case Char.OpenBracket:
        return this.openBracket(offset);
      case Char.CloseBracket:
        return this.closeBracket(offset);
      case Char.Backslash:
        if (text[offset + 1] === "\n")
          return this.add("break", offset, skipBlanks(text, offset + 2));
        return isAsciiPunctuation(text.charCodeAt(offset + 1))
          ? (this.settledEnd = offset + 2)
          : -1;
      case Char.LineFeed: {
        const start = skipBlanksBack(text, offset);
        if (text.slice(start, offset).includes("\t")) return -1;
        return this.add("break", start, skipBlanks(text, offset + 1));
      }
      case Char.LessThan: {
        const end = matchEnd(AUTOLINK, text, offset);
        if (end >= 0) return this.add("autolink", offset, end);
        return this.add("html", offset, inlineHtmlEnd(finder, offset));
      }
      case Char.OpenBrace:
        return this.add("liquid", offset, liquidEnd(finder, offset));
      case Char.Slash:
        return this.parseBareUrl(offset - (/s/i.test(text.charAt(offset - 3)) ? 7 : 6));
      case Char.Dot:
        return this.parseBareUrl(offset - 3);
      case Char.At:
        return this.parseBareMail(offset);
      default:
        return this.parseRun(offset);
    }
  }

  private add(kind: SpanKind, start: number, end: number, markLength = 0): number {
    if (end < 0) return -1;
    this.spans.push(new Span(kind, start, end, start + markLength, end - markLength));
    return (this.settledEnd = end);
  }

  /** Code and math end at the next run of their mark that is just as long. */
  private parseFenced(kind: SpanKind, start: number): number {
    const markEnd = skipRun(this.text, start);
    const length = markEnd - start;
    const closer = this.finder.nextRun(this.text[start], length, markEnd);
    return closer < 0 ? markEnd : this.add(kind, start, closer + length, length);
  }

  private parseRun(start: number): number {
    const end = skipRun(this.text, start);
    if (this.text[start] === "~" && end - start !== 2) return end;
    const run = createRun(this.text, start, end);
    this.firstRunMark ||= run.mark;
    if (run.canOpen || run.canClose) this.runs.push(run);
    return end;
  }

  private parseBareUrl(start: number): number {
    if (this.brackets.length > 0 || start < this.settledEnd) return -1;
    return this.add("bareLink", start, bareUrlEnd(this.text, start));
  }

  private parseBareMail(sign: number): number {
    if (this.brackets.length > 0) return -1;
    const { text, runs } = this;
    const start = bareMailStart(text, sign, this.settledEnd);
    const end = start < 0 ? -1 : bareMailEnd(text, sign);
    while (end >= 0 && runs.length > 0 && runs[runs.length - 1].start >= start) runs.pop();
    return this.add("bareLink", start, end);
  }

  private openBracket(offset: number): number {
    const { text } = this;
    const isImage = offset > this.settledEnd && text[offset - 1] === "!";
    if (!isImage && text[offset + 1] === "[") {
      const end = this.findWikiLinkEnd(offset);
      if (end >= 0) return this.add("wiki", offset, end, 2);
    } else if (!isImage && text[offset + 1] === "^") {
      const end = footnoteLabelEnd(text, offset);
      if (end >= 0 && this.isFootnote(offset + 1, end - 1))
        return this.add("footnote", offset, end);
    }
    this.brackets.push({ offset, isImage, spans: this.spans.length, runs: this.runs.length });
    return -1;
  }

  /** `[[page]]`, on one line. */
  private findWikiLinkEnd(start: number): number {
    const { text, finder } = this;
    const close = finder.next("]", start);
    if (close < 0 || text[close + 1] !== "]" || skipBlanks(text, start + 2) === close) return -1;
    const lineEnd = finder.next("\n", start);
    return lineEnd >= 0 && lineEnd < close ? -1 : close + 2;
  }

  private closeBracket(close: number): number {
    const { text, spans, runs } = this;
    const bracket = this.brackets.pop();
    if (!bracket || (!bracket.isImage && bracket.offset < this.lastLinkStart)) return -1;
    const { offset, isImage } = bracket;
    const target = text[close + 1] === "(" ? parseInlineTarget(this.finder, close + 1) : undefined;
    const end = target ? target.end : this.findReferenceEnd(offset, close);
    if (end < 0) {
      // `![^note]` is an exclamation mark and a footnote.
      if (!isImage || !this.isFootnote(offset + 1, close)) return -1;
      spans.length = bracket.spans;
      runs.length = bracket.runs;
      return this.add("footnote", offset, close + 1);
    }
    const start = isImage ? offset - 1 : offset;
    const span = new Span(isImage ? "image" : "link", start, end, offset + 1, close);
    span.target = target;
    span.children = resolveRuns(runs.splice(bracket.runs), spans.splice(bracket.spans), true);
    spans.push(span);
    if (!isImage) this.lastLinkStart = offset;
    return (this.settledEnd = end);
  }

  /** `[text][label]`, `[label][]` or `[label]`, if that label is defined. */
  private findReferenceEnd(open: number, close: number): number {
    const { text } = this;
    if (this.labels.size === 0) return -1;
    if (text[close + 1] !== "[") return this.isDefined(open + 1, close) ? close + 1 : -1;
    if (text[close + 2] === "]") return this.isDefined(open + 1, close) ? close + 3 : -1;
    const end = labelEnd(text, close + 1);
    return end >= 0 && this.isDefined(close + 2, end - 1) ? end : -1;
  }

  private isDefined(start: number, end: number, prefix = ""): boolean {
    if (end - start > MAX_LABEL_LENGTH) return false;
    return this.labels.has(prefix + normalizeLabel(this.text.slice(start, end)));
  }

  private isFootnote(caret: number, end: number): boolean {
    return this.text[caret] === "^" && this.isDefined(caret + 1, end, " ");
  }
}
