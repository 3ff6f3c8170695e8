import { Char } from "../text/char.ts";
import {
  hardline,
  isList,
  Kind,
  Trait,
  WIDTH_SHIFT,
  type Doc,
  type DocNode,
  lengthOf,
} from "./doc.ts";
import { branchOf, LineProbe } from "./fits.ts";
import { Indentation, type IndentStyle } from "./indentation.ts";
import { PendingDocs } from "./pending.ts";

/**
 * Lays a document out in lines of at most `width` columns, where it can. A caller that indents the
 * result can have each literal line end with a `literalBreak` of its own, to tell them apart.
 */
export function render(doc: Doc, width: number, style: IndentStyle, literalBreak = "\n"): string {
  return new Renderer(width, literalBreak).render(doc, new Indentation(style));
}

/** The text of a regular document with none of its lines broken. */
export function renderFlat(doc: Doc): string {
  if (typeof doc === "string") return doc;
  if (!isList(doc)) {
    if (doc.kind === Kind.Line) return " ";
    return renderFlat(doc.kind === Kind.IfBreak ? (doc.detail as Doc) : doc.contents);
  }
  let result = "";
  for (let index = 0; index < doc.length; index++) {
    const part = doc[index];
    result += typeof part === "string" ? part : renderFlat(part);
  }
  return result;
}

class Renderer {
  private readonly width: number;
  private readonly literalBreak: string;
  private readonly pending = new PendingDocs();
  private readonly lineSuffixes = new PendingDocs();
  private readonly probe = new LineProbe();
  private readonly earlierOutput: string[] = [];
  private output = "";
  /** Held back from the output, because blanks at the end of a line are dropped. */
  private blanks = "";
  private column = 0;
  /** A hard line has ended the line that the flat group around it was measured for. */
  private mustRemeasure = false;

  constructor(width: number, literalBreak: string) {
    this.width = width;
    this.literalBreak = literalBreak;
  }

  render(root: Doc, margin: Indentation): string {
    const { pending } = this;
    pending.push(root, 0, false, margin);
    while (pending.size > 0) {
      const top = --pending.size;
      this.step(
        pending.docs[top],
        pending.positions[top],
        pending.flat[top],
        pending.indentations[top],
      );
      if (pending.size === 0) this.releaseLineSuffixes();
    }
    return this.earlierOutput.join("") + this.output + this.blanks;
  }

  /** A string that grew by `+=` is a tree of its pieces, many times its size, until it is read. */
  private setOutputAside(): void {
    this.earlierOutput.push(this.output.trimEnd());
    this.output = this.output.slice(this.earlierOutput.at(-1)!.length);
  }

  /** Renders the start of `doc`, and leaves what it does not get to in `pending`. */
  private step(doc: Doc, position: number, isFlat: boolean, indentation: Indentation): void {
    for (; ; position = 0) {
      if (typeof doc === "string") return this.writeText(doc, lengthOf(doc));
      if (isList(doc)) {
        let part: Doc = "";
        while (position < doc.length && typeof (part = doc[position++]) === "string") {
          this.writeText(part, lengthOf(part));
        }
        if (typeof part === "string") return;
        if (position < doc.length) this.pending.push(doc, position, isFlat, indentation);
        doc = part;
        continue;
      }

      switch (doc.kind) {
        case Kind.Text:
          return this.writeText(doc.contents as string, doc.summary >> WIDTH_SHIFT);
        case Kind.Line:
          return isFlat ? this.writeText(" ", 1) : this.endLine(doc, indentation);
        case Kind.SoftLine:
          return isFlat ? undefined : this.endLine(doc, indentation);
        case Kind.HardLine:
        case Kind.LiteralLine:
          if (isFlat) this.mustRemeasure = true;
          return this.endLine(doc, indentation);
        case Kind.FirmSpaces:
          this.output += doc.contents as string;
          return;
        case Kind.KeepBlanks:
          this.output += this.blanks;
          this.blanks = "";
          return;
        case Kind.BreakParent:
          return;
        case Kind.Group:
        case Kind.Choice: {
          const contents = this.chooseLayout(doc, isFlat);
          isFlat = !doc.isBroken;
          if (isFlat && contents === doc.contents && this.isRegular(doc)) {
            this.column += doc.summary >> WIDTH_SHIFT;
            return this.writeFlat(contents);
          }
          doc = contents;
          continue;
        }
        case Kind.Deferred:
          this.setOutputAside();
          doc = (doc.detail as () => Doc)();
          continue;
        case Kind.Fill:
          return this.stepFill(doc, position, isFlat, indentation);
        case Kind.IfBreak:
          doc = branchOf(doc, isFlat);
          continue;
        case Kind.Indent:
          indentation = indentation.indent();
          break;
        case Kind.IndentIfBreak:
          if (doc.watched!.isBroken) indentation = indentation.indent();
          break;
        case Kind.Align:
          indentation = indentation.align(doc.detail as number);
          break;
        case Kind.LineSuffix:
          return this.lineSuffixes.push(doc.contents, 0, isFlat, indentation);
        case Kind.LineSuffixBoundary:
          if (this.lineSuffixes.size === 0) return;
          doc = hardline;
          continue;
      }
      doc = doc.contents;
    }
  }

  private isRegular({ summary }: DocNode): boolean {
    if (summary & Trait.Irregular) return false;
    return this.lineSuffixes.size === 0 || (summary & Trait.HasBoundary) === 0;
  }

  private fits(doc: Doc): boolean {
    return this.probe.fits(doc, this.width - this.column, this.lineSuffixes.size > 0, this.pending);
  }

  /** Decides whether a group or a choice breaks, and returns the contents to render. */
  private chooseLayout(doc: DocNode, isInFlatGroup: boolean): Doc {
    doc.isBroken = (doc.summary & Trait.BreaksGroup) !== 0;
    if (isInFlatGroup && !this.mustRemeasure) return doc.contents;
    this.mustRemeasure = false;
    if (doc.isBroken || this.fits(doc)) return doc.contents;
    if (doc.kind === Kind.Group) {
      doc.isBroken = true;
      return doc.contents;
    }
    const layouts = doc.detail as readonly Doc[];
    for (let index = 1; index < layouts.length - 1; index++) {
      if (this.fits(layouts[index])) return layouts[index];
    }
    doc.isBroken = true;
    return layouts[layouts.length - 1];
  }

  /** Queues the item at `position` and the separator after it. */
  private stepFill(
    doc: DocNode,
    position: number,
    isFlat: boolean,
    indentation: Indentation,
  ): void {
    const { pending, probe } = this;
    const parts = doc.contents as readonly Doc[];
    const remaining = parts.length - position;
    if (remaining === 0) return;
    const room = this.width - this.column;
    const hasLineSuffix = this.lineSuffixes.size > 0;
    const itemFits = probe.fitsInFill(parts, position, 1, room, hasLineSuffix);
    if (remaining > 2) pending.push(doc, position + 2, isFlat, indentation);
    if (remaining > 1) {
      const nextFits =
        itemFits && (remaining === 2 || probe.fitsInFill(parts, position, 3, room, hasLineSuffix));
      pending.push(parts[position + 1], 0, nextFits, indentation);
    }
    pending.push(parts[position], 0, itemFits, indentation);
  }

  private endLine(lineBreak: DocNode, indentation: Indentation): void {
    if (this.lineSuffixes.size > 0) {
      this.pending.push(lineBreak, 0, false, indentation);
      this.releaseLineSuffixes();
    } else if (lineBreak.kind === Kind.LiteralLine) {
      this.output += this.blanks + this.literalBreak;
      this.blanks = "";
      this.column = 0;
    } else {
      this.output += "\n";
      this.blanks = indentation.text;
      this.column = indentation.width;
    }
  }

  private releaseLineSuffixes(): void {
    const { lineSuffixes } = this;
    while (lineSuffixes.size > 0) {
      const top = --lineSuffixes.size;
      this.pending.push(
        lineSuffixes.docs[top],
        0,
        lineSuffixes.flat[top],
        lineSuffixes.indentations[top],
      );
    }
  }

  private writeText(value: string, width: number): void {
    this.column += width;
    this.write(value);
  }

  private write(value: string): void {
    const length = lengthOf(value);
    let end = length;
    if (end === 0) return;
    while (end > 0 && isBlank(value.charCodeAt(end - 1))) end--;
    if (end === 0) {
      this.blanks += value;
    } else if (end === length) {
      this.output += this.blanks + value;
      this.blanks = "";
    } else {
      this.output += this.blanks + value.slice(0, end);
      this.blanks = value.slice(end);
    }
  }

  private writeFlat(doc: Doc): void {
    this.write(renderFlat(doc));
  }
}

function isBlank(code: number): boolean {
  return code === Char.Space || code === Char.Tab;
}
