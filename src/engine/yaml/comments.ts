/** Gives each comment to a node or an entry, in one walk through the tree and the comments. */
import {
  type Comment,
  type Document,
  type Entry,
  isBlockCollection,
  isBlockScalar,
  isFlowCollection,
  type Node,
  Notes,
  outerStart,
  Type,
} from "./tree.ts";

export function placeComments(document: Document): void {
  const { root, comments } = document;
  if (comments.length === 0) return;
  const placer = new Placer(comments);
  if (root && root.type !== Type.Empty) placer.visitNode(root);
  document.closingComments = placer.takeBefore(Infinity);
}

function notesOf(owner: Node | Entry): Notes {
  return (owner.notes ??= new Notes());
}

class Placer {
  private readonly comments: readonly Comment[];
  private index = 0;
  /** The last thing to have ended that can take the comment at the end of its line. */
  private previous: Node | Entry | undefined = undefined;

  constructor(comments: readonly Comment[]) {
    this.comments = comments;
  }

  /** The comments before `offset`, less the one that trails what came before. */
  takeBefore(offset: number): Comment[] {
    const first = this.hasCommentBefore(offset) ? this.placeTrailing() : this.index;
    while (this.hasCommentBefore(offset)) this.index++;
    return this.comments.slice(first, this.index);
  }

  visitNode(node: Node): void {
    this.moveBefore(outerStart(node), node, "before");
    for (; this.hasCommentBefore(node.start); this.index++) {
      notesOf(node).inside.push(this.comments[this.index]);
    }
    if (isBlockCollection(node)) {
      for (const entry of node.entries) this.visitBlockEntry(entry);
      return;
    }
    if (isFlowCollection(node)) {
      for (const entry of node.entries) this.visitEntry(entry, true);
      this.moveBefore(node.end, node, "below");
    }
    this.previous = isBlockScalar(node) ? undefined : node;
  }

  private visitBlockEntry(entry: Entry): void {
    this.visitEntry(entry, false);
    if (entry.isPair && entry.colon < 0) return;
    if (entry.isPair && entry.value && isBlockScalar(entry.value)) return;
    this.moveIndented(entry, entry.end, "below");
  }

  private visitEntry(entry: Entry, isInFlow: boolean): void {
    const { key, value } = entry;
    this.moveBefore(entry.start, entry, "before");
    if (key) this.visitNode(key);
    if (entry.isExplicit && !isInFlow) {
      this.moveIndented(entry, key?.end ?? entry.start + 1, "belowKey");
    }
    this.moveBefore(entry.colon, entry, "inside");
    if (value) this.visitNode(value);
    else if (entry.colon >= 0 || !key) this.previous = entry;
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

  /** Takes the comments right after `end` for as long as they stand to the right of the entry. */
  private moveIndented(entry: Entry, end: number, place: "below" | "belowKey"): void {
    const { comments } = this;
    if (this.index === comments.length || comments[this.index].follows > end) return;
    for (this.placeTrailing(); this.index < comments.length; this.index++) {
      const comment = comments[this.index];
      if (comment.follows > end || comment.start - comment.lineStart <= entry.column) return;
      notesOf(entry)[place].push(comment);
    }
  }
}
