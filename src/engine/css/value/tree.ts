/** A value is a list of items apart by commas, and an item is a row of terms. */

export enum Type {
  Word,
  /** With its sign and its unit. */
  Number,
  String,
  /** `@name` */
  AtWord,
  /** `+`, `-`, `*` or `/` */
  Operator,
  Colon,
  /** `{` or `}`. An interpolation is the word `#`, a brace, its terms and a brace. */
  Brace,
  Comment,
  LineComment,
  /** `name(list)` */
  Call,
  /** `(list)` */
  Group,
  /** A `url()` without quotes, or a range of code points. */
  Opaque,
}

export class Term {
  readonly type: Type;
  /** For a call its name, and for a group nothing. */
  readonly text: string;
  readonly start: number;
  end: number;
  readonly hasSpaceBefore: boolean;
  list: List | undefined = undefined;

  constructor(type: Type, text: string, start: number, hasSpaceBefore: boolean) {
    this.type = type;
    this.text = text;
    this.start = start;
    this.end = start + text.length;
    this.hasSpaceBefore = hasSpaceBefore;
  }
}

export type Item = Term[];

export class List {
  readonly items: Item[] = [];
  commas = 0;

  get isOneGroup(): boolean {
    const { items } = this;
    return items.length === 1 && items[0].length === 1 && items[0][0].type === Type.Group;
  }
}

export function isComment({ type }: Term): boolean {
  return type === Type.Comment || type === Type.LineComment;
}
