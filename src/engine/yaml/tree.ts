/** The syntax tree. Scalars keep only their place in the text: values are worked out on demand. */

export enum Type {
  /** Nothing but a tag or an anchor. Where there is not even that, there is no node. */
  Empty,
  Alias,
  Plain,
  SingleQuoted,
  DoubleQuoted,
  Literal,
  Folded,
  Mapping,
  Sequence,
  FlowMapping,
  FlowSequence,
}

export interface Span {
  start: number;
  end: number;
}

export interface Comment extends Span {
  lineStart: number;
  /** The end of the last token before it. */
  follows: number;
}

/** The tag and the anchor of a node, as written. Either may be "". */
export interface Properties extends Span {
  tag: string;
  anchor: string;
  isAnchorFirst: boolean;
  /** The tag with its handle spelled out: `tag:yaml.org,2002:str` for `!!str`. */
  fullTag: string;
}

/** What the first line of a `|` or `>` scalar says, and where its other lines are. */
export interface BlockHeader {
  chomping: "" | "+" | "-";
  /** The digit, or 0. */
  indicator: number;
  comment: Comment | undefined;
  /** The spaces at the start of each line that are not content. */
  indentation: number;
  /** From the line after the header through the empty lines after the last content. */
  body: Span;
}

/** The comments of a node or an entry. */
export class Notes {
  /** On the lines above. */
  before: Comment[] = [];
  /** A node's: between its properties and its content. A pair's: on lines between key and colon. */
  readonly inside: Comment[] = [];
  /** At the end of a node's last line, or of an entry that has no value. */
  trailing: Comment | undefined = undefined;
  /** On the lines below: indented under an entry, or before a closing bracket. */
  readonly below: Comment[] = [];
  /** Indented under a key that has a `?`. */
  readonly belowKey: Comment[] = [];
}

const NO_ENTRIES: readonly Entry[] = [];

export class Node {
  readonly type: Type;
  /** Of the content, after any properties. */
  readonly start: number;
  /** For a block scalar, the end of its last line of content. */
  end: number;
  properties: Properties | undefined = undefined;
  entries = NO_ENTRIES;
  header: BlockHeader | undefined = undefined;
  /** Whether a plain or quoted scalar goes on past its first line. */
  isMultiline = false;
  notes: Notes | undefined = undefined;

  constructor(type: Type, start: number, end: number) {
    this.type = type;
    this.start = start;
    this.end = end;
  }
}

/** A pair, or an item of a sequence. */
export class Entry {
  readonly start: number;
  /** In a block collection, where the `-`, the `?` or the key stands. */
  readonly column: number;
  end: number;
  isPair: boolean;
  isExplicit = false;
  key: Node | undefined = undefined;
  /** The offset of the `:`, or -1. */
  colon = -1;
  value: Node | undefined = undefined;
  notes: Notes | undefined = undefined;

  constructor(start: number, column: number, isPair: boolean) {
    this.start = start;
    this.column = column;
    this.end = start + 1;
    this.isPair = isPair;
  }
}

export interface Directive extends Span {
  words: string[];
  comment: Comment | undefined;
}

export interface Document {
  /** What comes before the `---`. */
  head: (Directive | Comment)[];
  startMarker: Marker | undefined;
  root: Node | undefined;
  /** Those between the markers, in order. */
  comments: Comment[];
  /** The last of `comments`, which belong to no node. */
  closingComments: Comment[];
  endMarker: Marker | undefined;
}

/** A `---` or a `...`. */
export interface Marker extends Span {
  comment: Comment | undefined;
}

export interface Stream {
  text: string;
  documents: Document[];
  /** Every comment of the text. */
  comments: Comment[];
  areCommentsPlaced: boolean;
}

export const CORE_TAG = "tag:yaml.org,2002:";

export function outerStart(node: Node): number {
  return node.properties?.start ?? node.start;
}

export function isBlockScalar({ type }: Node): boolean {
  return type === Type.Literal || type === Type.Folded;
}

export function isBlockCollection({ type }: Node): boolean {
  return type === Type.Mapping || type === Type.Sequence;
}

export function isFlowCollection({ type }: Node): boolean {
  return type === Type.FlowMapping || type === Type.FlowSequence;
}

export function isFlowScalar({ type }: Node): boolean {
  return type === Type.Plain || type === Type.SingleQuoted || type === Type.DoubleQuoted;
}

/** `hasCoreTag(node, "set")` for `!!set`. */
export function hasCoreTag(node: Node, name: string): boolean {
  return node.properties !== undefined && node.properties.fullTag === CORE_TAG + name;
}

/** The `a: 1` of an item `{ a: 1 }`, which is what a pair in a flow sequence is short for. */
export function solePairOf(item: Entry): Entry | undefined {
  const { isPair, value } = item;
  const isMapping = value?.type === Type.Mapping || value?.type === Type.FlowMapping;
  return !isPair && isMapping && !value.properties && value.entries.length === 1
    ? value.entries[0]
    : undefined;
}

/** The node on whose last line a block collection ends. */
export function lastLeaf(node: Node | undefined): Node | undefined {
  while (node && isBlockCollection(node)) {
    const entry = node.entries[node.entries.length - 1];
    node = entry.colon < 0 && entry.isPair ? entry.key : entry.value;
  }
  return node;
}
