import { isList, Kind, Trait, WIDTH_SHIFT, type Doc, type DocNode, lengthOf } from "./doc.ts";
import type { PendingDocs } from "./pending.ts";

enum Verdict {
  /** The line goes on. */
  Open,
  Fits,
  Overflows,
}

/** Tries out the rest of a line, counting columns and producing no text. */
export class LineProbe {
  /** May be negative after a space, which is a fault only once text follows. */
  private room = 0;
  private hasLineSuffix = false;
  private refusesBrokenGroups = false;

  /** Whether `doc`, flat, and what follows it up to the first possible break fit in `room`. */
  fits(doc: Doc, room: number, hasLineSuffix: boolean, rest: PendingDocs): boolean {
    if (room < 0) return false;
    if (room === Infinity) return true;
    this.start(room, hasLineSuffix, false);
    let verdict = this.advance(doc, true);
    for (let index = rest.size - 1; verdict === Verdict.Open && index >= 0; index--) {
      const next = rest.docs[index];
      const position = rest.positions[index];
      verdict =
        position === 0
          ? this.advance(next, rest.flat[index])
          : this.advanceList(partsOf(next), position, rest.flat[index]);
    }
    return verdict !== Verdict.Overflows;
  }

  /** Whether `count` parts of a fill fit in `room`, with no group among them broken. */
  fitsInFill(
    parts: readonly Doc[],
    from: number,
    count: number,
    room: number,
    hasLineSuffix: boolean,
  ): boolean {
    if (room < 0) return false;
    if (room === Infinity) return true;
    this.start(room, hasLineSuffix, true);
    let verdict = Verdict.Open;
    for (let index = from; verdict === Verdict.Open && index < from + count; index++) {
      verdict = this.advance(parts[index], true);
    }
    return verdict !== Verdict.Overflows;
  }

  private start(room: number, hasLineSuffix: boolean, refusesBrokenGroups: boolean): void {
    this.room = room;
    this.hasLineSuffix = hasLineSuffix;
    this.refusesBrokenGroups = refusesBrokenGroups;
  }

  private take(width: number): Verdict {
    return width > 0 && (this.room -= width) < 0 ? Verdict.Overflows : Verdict.Open;
  }

  private advanceList(parts: readonly Doc[], from: number, isFlat: boolean): Verdict {
    for (let index = from; index < parts.length; index++) {
      const part = parts[index];
      const verdict =
        typeof part === "string" ? this.take(lengthOf(part)) : this.advance(part, isFlat);
      if (verdict !== Verdict.Open) return verdict;
    }
    return Verdict.Open;
  }

  private advance(doc: Doc, isFlat: boolean): Verdict {
    if (typeof doc === "string") return this.take(lengthOf(doc));
    if (isList(doc)) return this.advanceList(doc, 0, isFlat);

    const { summary } = doc;
    const obstacles = this.hasLineSuffix ? Trait.Irregular | Trait.HasBoundary : Trait.Irregular;
    if (isFlat && (summary & obstacles) === 0) {
      const width = summary >> WIDTH_SHIFT;
      if (width <= this.room) {
        this.room -= width;
        return Verdict.Open;
      }
      // One column too many may be a space at the end, so that case takes a closer look.
      if (width > this.room + 1 && width > 1) return Verdict.Overflows;
    }

    switch (doc.kind) {
      case Kind.Text:
        return this.take(summary >> WIDTH_SHIFT);
      case Kind.Line:
      case Kind.SoftLine:
        if (!isFlat) return Verdict.Fits;
        this.room -= summary >> WIDTH_SHIFT;
        return Verdict.Open;
      case Kind.HardLine:
      case Kind.LiteralLine:
      case Kind.Deferred:
        return Verdict.Fits;
      case Kind.BreakParent:
        return Verdict.Open;
      case Kind.Group:
        if ((summary & Trait.BreaksGroup) === 0) return this.advance(doc.contents, isFlat);
        return this.refusesBrokenGroups ? Verdict.Overflows : this.advance(doc.contents, false);
      case Kind.Choice:
        return this.advance(isFlat ? doc.contents : (doc.detail as Doc[]).at(-1)!, isFlat);
      case Kind.IfBreak:
        return this.advance(branchOf(doc, isFlat), isFlat);
      case Kind.LineSuffix:
        this.hasLineSuffix = true;
        return Verdict.Open;
      case Kind.LineSuffixBoundary:
        return this.hasLineSuffix ? Verdict.Overflows : Verdict.Open;
      default:
        return this.advance(doc.contents, isFlat);
    }
  }
}

/** The parts of a list or a fill. */
function partsOf(doc: Doc): readonly Doc[] {
  return isList(doc) ? doc : ((doc as DocNode).contents as readonly Doc[]);
}

/** The side of an IfBreak that shows. */
export function branchOf(doc: DocNode, isFlat: boolean): Doc {
  return (doc.watched === null ? !isFlat : doc.watched.isBroken)
    ? doc.contents
    : (doc.detail as Doc);
}
