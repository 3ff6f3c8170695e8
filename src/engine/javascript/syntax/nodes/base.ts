import type { Comment } from "../../../text/comments/comment.ts";
import type { Binding, Scope } from "../../scope/model.ts";
import type { Node } from "./groups.ts";
import type { Type } from "./type.ts";

export interface Range {
  /** Offsets into the source text, in UTF-16 units. The end is exclusive. */
  start: number;
  end: number;
}

export type { Comment };

interface CommonFields<T extends Type> extends Range {
  readonly type: T;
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

export interface BaseNode<T extends Type> extends CommonFields<T> {
  /** The scope that this node opens, once scopes are analyzed. */
  scope: Scope | null;
}

export interface NamedNode<T extends Type> extends CommonFields<T> {
  /** What this name declares or refers to, once scopes are analyzed. Null for a key or label. */
  binding: Binding | null;
}
