import type { Comment } from "../../../text/comments/comment.ts";
import type { Node } from "./groups.ts";
import type { Type } from "./type.ts";

export interface Range {
  /** Offsets into the source text, in UTF-16 units. The end is exclusive. */
  start: number;
  end: number;
}

export type { Comment };

interface CommonFields extends Range {
  /** The boolean fields, as bits. Use them by name. */
  flags: number;
  /** Null until a stage that needs parents links them. */
  parent: Node | null;
  /** Null until the formatter or the minifier attaches the comments that it will print. */
  comments: Comment[] | null;
  /** The source had parentheses right around this node. Its range leaves them out. */
  parenthesized: boolean;
  /** A call that the minifier may drop when its result is unused. */
  pure: boolean;
}

/** Any node but a name. Scope analysis adds `scope` to it. */
export interface BaseNode<T extends Type> extends CommonFields {
  readonly type: T;
}

/** A name. Scope analysis adds `binding` to it. */
export interface NamedNode<T extends Type> extends CommonFields {
  readonly type: T;
}
