import type { Language } from "../../syntax/language.ts";
import { Flag, Role, TokenList } from "../tokens.ts";
import { Expect, Frame, Kind } from "./frames.ts";
import { countLineBreaks, endOfWord } from "./lexemes.ts";
import { skipTrivia } from "../../../text/trivia.ts";

/** What the characters alone say of a token. A regular expression starts out as a punctuator. */
export enum Shape {
  Word,
  Number,
  String,
  Punctuator,
  /** Anything else, such as a lone backslash. */
  Unknown,
}

/** The scanner's whole state: the token in hand, what came before it, and what is open. */
export class Cursor {
  readonly tokens: TokenList;
  readonly root = new Frame(Kind.Block, undefined, Expect.Statement, -1);
  readonly mayBeTypeScript: boolean;

  frame = this.root;
  expect = Expect.Statement;

  shape = Shape.Unknown;
  /** The text of a word or a punctuator. Empty for other shapes. */
  value = "";
  start = 0;
  end = 0;
  flags = 0;
  level = 0;

  /** The `value` and the index of the last token that was not a comment. */
  previous = "";
  previousIndex = -1;
  /** The frame that the latest closing bracket closed. */
  closed = this.root;

  /** How much text may still be read as JSX in vain. It keeps the time linear. */
  jsxAllowance: number;
  /** The offsets of each `<` that turned out not to start JSX. */
  readonly failedJsx = new Set<number>();
  /** A slash before this offset is known not to start a regular expression. */
  noRegexBefore = 0;

  constructor(
    readonly text: string,
    /** Undefined when the input could be in any of them. */
    readonly language: Language | undefined,
  ) {
    this.tokens = new TokenList(text.length);
    this.mayBeTypeScript = language !== "js" && language !== "json";
    this.jsxAllowance = language === "ts" || language === "dts" ? 0 : 3 * text.length + 100_000;
  }

  get followsBreak(): boolean {
    return (this.flags & Flag.FollowsBreak) !== 0;
  }

  get previousRole(): Role {
    return this.previousIndex < 0 ? Role.Terminator : this.tokens.roles[this.previousIndex];
  }

  /** Gives the token in hand its role, and says what may follow it. */
  take(role: Role, next: Expect): void {
    this.previous = this.value;
    this.previousIndex = this.tokens.length;
    this.tokens.add(role, this.start, this.end, this.flags, this.level);
    this.expect = next;
  }

  /** Opens a construct at the token in hand, before that token is taken. */
  push(kind: Kind, after = Expect.Operator, keyword = ""): Frame {
    this.frame = new Frame(kind, this.frame, after, this.tokens.length);
    this.frame.keyword = keyword;
    return this.frame;
  }

  pop(): Frame {
    const { frame } = this;
    this.frame = frame.parent;
    return frame;
  }

  /** Takes the token in hand as an opening bracket. */
  open(kind: Kind, role: Role, inside: Expect, after: Expect): Frame {
    const frame = this.push(kind, after);
    this.take(role, inside);
    return frame;
  }

  /** Closes the frames above `frame`. Brackets among them have lost their partners. */
  unwindTo(frame: Frame): void {
    while (this.frame !== frame) {
      const left = this.pop();
      if (left.bracket === left) this.tokens.roles[left.opener] = Role.Stray;
    }
  }

  /** Closes what a statement or a member has left open, and expects the next one. */
  endItem(): void {
    while (this.frame.kind > Kind.Control) this.pop();
    this.expect = this.frame.bracket.kind === Kind.Block ? Expect.Statement : Expect.Member;
    if (this.frame.kind >= Kind.Substitution && this.frame.kind <= Kind.Angles) {
      this.expect = Expect.Operand;
    }
  }

  startItem(level: number): void {
    this.flags |= Flag.StartsItem;
    this.level = level;
  }

  /** The word after the token in hand, or else the next character. */
  peek(): string {
    const start = skipTrivia(this.text, this.end);
    return this.text.slice(start, Math.max(endOfWord(this.text, start), start + 1));
  }

  /** Like `peek`, but empty when a line break comes first. */
  peekOnLine(): string {
    const start = skipTrivia(this.text, this.end);
    return countLineBreaks(this.text, this.end, start, 1) > 0 ? "" : this.peek();
  }
}
