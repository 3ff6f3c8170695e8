/** Gives each comment to a node or an entry, in one walk through the tree and the comments. */
import {
  type Comment,
  type Document,
  type Entry,
  isBlockCollection,
  isBlockScalar,
  isFlowCollection,
  lastLeaf,
  type Node,
  Notes,
  outerStart,
  Type,
} from "./tree.ts";

export function placeComments(document: Document, text: string): void {
  const { root, comments } = document;
  if (comments.length === 0) return;
  const placer = new Placer(text, comments, root?.entries.at(-1));
  if (root && root.type !== Type.Empty) placer.visitNode(root);
  document.closingComments = placer.takeBefore(Infinity).concat(placer.evicted);
}

function notesOf(owner: Node | Entry): Notes {
  return (owner.notes ??= new Notes());
}

function columnOf({ start, lineStart }: Comment): number {
  return start - lineStart;
}

class Placer {
  private readonly comments: readonly Comment[];
  private readonly lastOfRoot: Entry | undefined;
  private readonly text: string;
  private index = 0;
  /** Comments on their way to the next entry. */
  evicted: Comment[] = [];
  /** The last thing to have ended that can take the comment at the end of its line. */
  private previous: Node | Entry | undefined = undefined;

  constructor(text: string, comments: readonly Comment[], lastOfRoot: Entry | undefined) {
    this.text = text;
    this.comments = comments;
    this.lastOfRoot = lastOfRoot;
  }

  /** The comments before `offset`, less the one that trails what came before. */
  takeBefore(offset: number): Comment[] {
    const first = this.hasCommentBefore(offset) ? this.placeTrailing() : this.index;
    while (this.hasCommentBefore(offset)) this.index++;
    return this.comments.slice(first, this.index);
  }

  visitNode(node: Node, evictsComments = false): void {
    this.moveBefore(outerStart(node), node, "before");
    for (; this.hasCommentBefore(node.start); this.index++) {
      notesOf(node).inside.push(this.comments[this.index]);
    }
    if (isBlockCollection(node)) {
      node.entries.forEach((entry, index, { length }) =>
        this.visitBlockEntry(entry, index < length - 1),
      );
      return;
    }
    if (isFlowCollection(node)) {
      for (const entry of node.entries) this.visitEntry(entry, true, false);
      if (evictsComments) this.evicted = this.takeBefore(node.end);
      else this.moveBefore(node.end, node, "below");
    }
    this.previous = isBlockScalar(node) ? undefined : node;
  }

  private visitBlockEntry(entry: Entry, hasNext: boolean): void {
    this.visitEntry(entry, false, hasNext);
    if (this.index === this.comments.length || !this.takesCommentsBelow(entry)) return;
    // A key's tag or anchor does not count as its start.
    const shift = entry.key && !entry.isExplicit ? entry.key.start - entry.start : 0;
    this.moveIndented(entry, entry.end, entry.column + shift, "below");
  }

  private takesCommentsBelow(entry: Entry): boolean {
    const { value } = entry;
    if (!value) return !entry.isPair || entry.colon >= 0;
    const endsDocument = entry === this.lastOfRoot;
    if (isBlockScalar(value)) return !entry.isPair && !endsDocument;
    if (!endsDocument || !isBlockCollection(value) || !lastLeaf(value)) return true;
    // Closing comments that all stand to the left of the last value are the document's.
    const { column } = value.entries[0];
    return this.comments.some(
      (comment) => comment.lineStart > entry.end && columnOf(comment) >= column,
    );
  }

  private visitEntry(entry: Entry, isInFlow: boolean, hasNext: boolean): void {
    const { key, value } = entry;
    if (this.evicted.length > 0) notesOf(entry).before = this.evicted.splice(0);
    this.moveBefore(entry.start, entry, "before");
    if (key) {
      this.visitNode(key);
      if (entry.isExplicit && !isInFlow)
        this.moveIndented(entry, key.end, entry.column, "belowKey");
      this.moveBefore(entry.colon, entry, "inside");
    }
    if (value) this.visitNode(value, this.evictsComments(entry, value, hasNext));
    else if (entry.colon >= 0 || !key) this.previous = entry;
  }

  /** Whether the comments that are alone between a pair of brackets move on to the next entry. */
  private evictsComments(entry: Entry, value: Node, hasNextItem: boolean): boolean {
    const isEmpty = isFlowCollection(value) && value.entries.length === 0;
    if (!isEmpty || !this.hasCommentBefore(value.end)) return false;
    if (!entry.isPair) return hasNextItem;
    const lineStart = this.text.lastIndexOf("\n", value.start) + 1;
    const comment = this.comments
      .slice(this.index, this.index + 2)
      .find(({ lineStart }) => lineStart > value.start);
    return (
      entry.colon >= lineStart &&
      comment !== undefined &&
      columnOf(comment) <= value.start - lineStart
    );
  }

  private hasCommentBefore(offset: number): boolean {
    return this.index < this.comments.length && this.comments[this.index].start < offset;
  }

  /** Returns the index of the next comment. */
  private placeTrailing(): number {
    const { previous } = this;
    const comment = this.comments[this.index];
    if (!previous || comment.lineStart >= previous.end) return this.index;
    notesOf(previous).trailing = comment;
    this.previous = undefined;
    return ++this.index;
  }

  private moveBefore(
    offset: number,
    owner: Node | Entry,
    place: "before" | "inside" | "below",
  ): void {
    if (!this.hasCommentBefore(offset)) return;
    for (const comment of this.takeBefore(offset)) notesOf(owner)[place].push(comment);
  }

  /** Takes the comments right after `end` for as long as they stand to the right of `column`. */
  private moveIndented(
    entry: Entry,
    end: number,
    column: number,
    place: "below" | "belowKey",
  ): void {
    const { comments } = this;
    if (this.index === comments.length || comments[this.index].follows > end) return;
    for (this.placeTrailing(); this.index < comments.length; this.index++) {
      const comment = comments[this.index];
      if (comment.follows > end || columnOf(comment) <= column) return;
      notesOf(entry)[place].push(comment);
    }
  }
}
