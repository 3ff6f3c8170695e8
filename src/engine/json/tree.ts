import type { Comment } from "../text/comments/comment.ts";

export enum Kind {
  /** The whole text. It holds one value, or none. */
  Document,
  Object,
  /** Holds a key and a value. */
  Member,
  Array,
  /** The gap in `[1, , 2]`. */
  Hole,
  String,
  Template,
  Number,
  /** `true`, `null`, `NaN`, or a key without quotes. */
  Word,
  /** `+` or `-`, which holds its number. */
  Sign,
}

/** A node's position in source order. Its first child, if it has any, is the next number. */
export type Node = number;

export const DOCUMENT: Node = 0;

export interface LocatedComment extends Comment {
  readonly enclosing: Node;
  /** The child of `enclosing` before it. */
  readonly before: Node | null;
  /** The next node of the text, at whatever depth. */
  readonly next: Node;
}

const FIELDS = 4;

/** Nodes are rows of one typed array, since a data file may have ten million of them. */
export class Tree {
  readonly text: string;
  readonly comments: LocatedComment[] = [];
  size = 0;
  private rows: Int32Array;

  constructor(text: string) {
    this.text = text;
    // Pages that are never written take no memory. Only a text of mostly `[` needs more rows.
    this.rows = new Int32Array(FIELDS * ((text.length >> 1) + 4));
  }

  open(kind: Kind, start: number): Node {
    if (this.size * FIELDS === this.rows.length) {
      const larger = new Int32Array(this.rows.length * 2);
      larger.set(this.rows);
      this.rows = larger;
    }
    this.rows[this.size * FIELDS] = kind;
    this.rows[this.size * FIELDS + 1] = start;
    return this.size++;
  }

  close(node: Node, end: number): Node {
    this.rows[node * FIELDS + 2] = end;
    this.rows[node * FIELDS + 3] = this.size;
    return node;
  }

  kindOf(node: Node): Kind {
    return this.rows[node * FIELDS];
  }

  startOf(node: Node): number {
    return this.rows[node * FIELDS + 1];
  }

  endOf(node: Node): number {
    return this.rows[node * FIELDS + 2];
  }

  /** The first node that is not inside this one: its next sibling, if it has one. */
  after(node: Node): Node {
    return this.rows[node * FIELDS + 3];
  }

  sourceOf(node: Node): string {
    return this.text.slice(this.startOf(node), this.endOf(node));
  }

  everyChild(node: Node, holds: (child: Node) => boolean): boolean {
    for (let child = node + 1; child < this.after(node); child = this.after(child)) {
      if (!holds(child)) return false;
    }
    return true;
  }

  hasSeveralChildren(node: Node): boolean {
    return node + 1 < this.after(node) && this.after(node + 1) < this.after(node);
  }
}
