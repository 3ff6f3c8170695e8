/** What a token does where it stands. That decides the space around it. */
export enum Role {
  Word,
  /** A word with a space on each side: `return (a)`, `a in [b]`. */
  Keyword,
  Number,
  Regex,
  /** A string, a whole template or a whole JSX element. */
  Literal,
  /** A string that names a property of an object literal. */
  QuotedKey,
  /** A string, template or element that the line or the input ends in. */
  Unterminated,

  Prefix,
  Postfix,
  Infix,
  /** The star of `function*` and `yield*`. */
  Star,
  Dot,
  Comma,
  /** A colon with no space before it, so any but that of a conditional. */
  Colon,
  /** The semicolon that ends a statement or a member. */
  Terminator,
  /** An empty statement, or a part of `for (;;)`. */
  Semicolon,

  /** A `(`, `[` or `<` that belongs to what is before it: `f(`, `a[`, `Set<`. */
  OpenAttached,
  OpenGroup,
  /** The brace before statements or the members of a declaration. */
  OpenBlock,
  OpenObject,
  /** The brace of a pattern, an import list or a type, which can share a line with its content. */
  OpenInline,
  Close,
  CloseBrace,

  /** A bracket without a partner, or a character that the language has no use for. */
  Stray,

  LineComment,
  BlockComment,
  /** A comment that may be more than that: a `#!` line, or `a <!--b`, which in a module is code. */
  FixedComment,
}

export enum Flag {
  /** A line break stands before the token. Comments in between do not hide it. */
  FollowsBreak = 1,
  /** Adding or removing a line break before the token might change the program. */
  BreakMatters = 2,
  /** The first token of a statement, a `case` or a member. */
  StartsItem = 4,
  /** Goes on with a compound statement: the `else` of `} else`. */
  JoinsBrace = 8,
}

const MAX_LEVEL = 255;

/** Tokens as columns of numbers, since a 20 MB bundle has millions of them. */
export class TokenList {
  length = 0;
  starts: Uint32Array;
  ends: Uint32Array;
  roles: Uint8Array;
  flags: Uint8Array;
  /** Levels of indentation within the nearest bracket, which cases and brace-less bodies add. */
  levels: Uint8Array;

  constructor(textLength: number) {
    // Even minified code seldom has more tokens, and memory that is never written costs nothing.
    const capacity = (textLength >> 1) + 1;
    this.starts = new Uint32Array(capacity);
    this.ends = new Uint32Array(capacity);
    this.roles = new Uint8Array(capacity);
    this.flags = new Uint8Array(capacity);
    this.levels = new Uint8Array(capacity);
  }

  add(role: Role, start: number, end: number, flags: number, level: number): void {
    if (this.length === this.starts.length) this.grow();
    const index = this.length++;
    this.starts[index] = start;
    this.ends[index] = end;
    this.roles[index] = role;
    this.flags[index] = flags;
    this.levels[index] = Math.min(level, MAX_LEVEL);
  }

  has(index: number, flag: Flag): boolean {
    return (this.flags[index] & flag) !== 0;
  }

  /** The first token from `index` on that is not a comment, or else `length`. */
  skipComments(index: number): number {
    while (index < this.length && isComment(this.roles[index])) index++;
    return index;
  }

  private grow(): void {
    const capacity = this.length * 2;
    this.starts = copied(this.starts, new Uint32Array(capacity));
    this.ends = copied(this.ends, new Uint32Array(capacity));
    this.roles = copied(this.roles, new Uint8Array(capacity));
    this.flags = copied(this.flags, new Uint8Array(capacity));
    this.levels = copied(this.levels, new Uint8Array(capacity));
  }
}

function copied<Column extends Uint8Array | Uint32Array>(from: Column, to: Column): Column {
  to.set(from);
  return to;
}

export function isOpener(role: Role): boolean {
  return role >= Role.OpenAttached && role <= Role.OpenInline;
}

export function isCloser(role: Role): boolean {
  return role === Role.Close || role === Role.CloseBrace;
}

export function isComment(role: Role): boolean {
  return role >= Role.LineComment;
}

/** Whatever followed on the same line would become a part of the token. */
export function runsToLineEnd(role: Role): boolean {
  return role === Role.LineComment || role === Role.FixedComment || role === Role.Unterminated;
}
