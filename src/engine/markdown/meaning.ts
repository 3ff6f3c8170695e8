/** Reduces prose to its words and markup, so that two spellings of it can be compared. */
import { decode, normalizeLabel, sliceTrimmed } from "./characters.ts";
import { parseSpans } from "./parse/spans.ts";
import { codeSpanValue } from "./print/code.ts";
import { type Document, holdsProse, ownLabelOf, type Span } from "./tree.ts";

export function isSameProse(before: string, from: Document, after: string, to: Document): boolean {
  // Renderers disagree on whether code that spans lines keeps their indentation.
  const countsSpacesInCode = !/\n[ \t]/.test(before);
  const [first, second] = [
    new Meaning(before, countsSpacesInCode).describeWhole(from),
    new Meaning(after, countsSpacesInCode).describeWhole(to),
  ];
  return first === second;
}

export function labelMeaning(label: string): string {
  return normalizeLabel(decode(label));
}

export function collapse(text: string): string {
  return text.replace(/[ \t\n]{2,}|[\t\n]/g, " ");
}

/** Writes the words, with the markup between carriage returns, which no text holds. */
class Meaning {
  private readonly prose: string;
  private readonly countsSpacesInCode: boolean;

  constructor(written: string, countsSpacesInCode: boolean) {
    this.prose = sliceTrimmed(written, 0, written.length);
    this.countsSpacesInCode = countsSpacesInCode;
  }

  describeWhole({ labels }: Document): string {
    return this.describeAll(parseSpans(this.prose, labels), 0, this.prose.length);
  }

  private describeAll(spans: readonly Span[], start: number, end: number): string {
    let result = "";
    for (const span of spans) {
      result += `${this.words(start, span.start)}\r${span.kind} ${this.describe(span)}\r.`;
      start = span.end;
    }
    return result + this.words(start, end);
  }

  private words(start: number, end: number): string {
    return decode(collapse(this.prose.slice(start, end)));
  }

  private describe(span: Span): string {
    const { kind, children, innerStart, innerEnd } = span;
    const inner = this.prose.slice(innerStart, innerEnd);
    switch (kind) {
      case "break":
        return "";
      case "footnote":
        return labelMeaning(inner);
      case "code": {
        const code = codeSpanValue(inner).replaceAll("\n", " ");
        return this.countsSpacesInCode ? code : collapse(code).trim();
      }
      case "image":
        return this.words(innerStart, innerEnd) + this.destinationOf(span, inner);
      case "link":
        return this.describeAll(children, innerStart, innerEnd) + this.destinationOf(span, inner);
      default:
        return holdsProse(span)
          ? this.describeAll(children, innerStart, innerEnd)
          : collapse(inner);
    }
  }

  private destinationOf(span: Span, inner: string): string {
    const { target } = span;
    if (target) return `\r(${target.url}\r${target.title}`;
    return `\r[${labelMeaning(ownLabelOf(span, this.prose) || inner)}`;
  }
}
