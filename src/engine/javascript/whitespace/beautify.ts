import { type BeautifyLayout, type BeautifyOptions, resolveLayout } from "./options.ts";
import { Output } from "./output.ts";
import { countLineBreaks, matchesAt } from "./scan/lexemes.ts";
import { scanTokens } from "./scan/scan.ts";
import { wantsSpace, wouldFuse } from "./spacing.ts";
import { Flag, isCloser, isOpener, Role, runsToLineEnd, type TokenList } from "./tokens.ts";

/** A line whose text is past this length breaks at its next comma. */
const LONG_LINE = 100;
/** Indentation stops growing here, which keeps the output in proportion to the input. */
const MAX_DEPTH = 200;
/** A word that starts a statement, rather than going on with the one before. */
const FIRST_WORD = /(?!(?:else|catch|finally|while|in|instanceof|of|as|satisfies|from)\b)[a-z_$]/iy;

/**
 * Makes any snippet or minified bundle readable, and changes only the whitespace between tokens.
 * The text does not have to be valid.
 */
export function beautify(code: string, options: BeautifyOptions = {}): string {
  if (typeof code !== "string") throw new TypeError("beautify takes the code as a string.");
  return new Beautifier(code, scanTokens(code, options.filepath), resolveLayout(options)).run();
}

interface OpenBracket {
  /** The depth of the line it opened on, and so of the line that may close it. */
  depth: number;
  /** Each statement or member in it gets a line. */
  isExpanded: boolean;
  /** It lies in a pattern or a type that stays on its line, so objects in it do too. */
  isInline: boolean;
  /** The depth for the further lines of the statement, member or argument that is being written. */
  continuation: number;
}

class Beautifier {
  private readonly output: Output;
  private readonly unit: string;
  private readonly enclosing: OpenBracket[] = [];
  private bracket: OpenBracket = { depth: -1, isExpanded: true, isInline: false, continuation: 1 };
  /** The depth that the current line counts as having. */
  private depth = 0;
  private lineStart = 0;
  /** The last token that is not a comment. */
  private previous = -1;

  constructor(
    private readonly text: string,
    private readonly tokens: TokenList,
    private readonly layout: BeautifyLayout,
  ) {
    this.output = new Output(text);
    this.unit = layout.useTabs ? "\t" : " ".repeat(layout.indent);
  }

  run(): string {
    const { tokens, output } = this;
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens.skipComments(index);
      if (token > index) this.writeComments(index, token);
      else this.writeGap(token);
      if (token < tokens.length) this.writeToken(token);
      index = token;
    }
    const last = tokens.length - 1;
    if (last >= 0 && tokens.roles[last] !== Role.Unterminated) output.write(output.lineBreak);
    return output.toString();
  }

  private writeToken(index: number): void {
    const { tokens } = this;
    const role: Role = tokens.roles[index];
    this.writeText(index);
    this.previous = index;

    if (isCloser(role)) {
      // In `f(a,⏎ b) {`, the brace belongs to the line of `f`.
      this.depth = this.bracket.depth;
      this.bracket = this.enclosing.pop()!;
    } else if (isOpener(role)) {
      const isInline =
        role !== Role.OpenBlock && (role === Role.OpenInline || this.bracket.isInline);
      const isExpanded = role === Role.OpenBlock || (role === Role.OpenObject && !isInline);
      this.enclosing.push(this.bracket);
      this.bracket = { depth: this.depth, isExpanded, isInline, continuation: this.depth + 1 };
    }
  }

  /** The whitespace between two tokens with no comment between them. */
  private writeGap(index: number): void {
    if (index === 0) return;
    const { tokens } = this;
    if (
      this.wantsBreak(index) ||
      (tokens.has(index, Flag.FollowsBreak) && this.keepsBreak(index))
    ) {
      this.startLine(index, this.depthOf(index));
    } else if (!this.isEmptyPair(index)) {
      this.writeSpace(index);
    }
  }

  private writeSpace(index: number): void {
    const { text, tokens } = this;
    if (wantsSpace(text, tokens, index - 1, index) || wouldFuse(text, tokens, index - 1, index)) {
      this.output.write(" ");
    }
  }

  /** The comments from `first` up to the token `next`, with the whitespace around them. */
  private writeComments(first: number, next: number): void {
    const { tokens, layout } = this;
    const isAtEnd = next === tokens.length;
    const wantsBreak = isAtEnd || this.wantsBreak(next);
    const mayBreak =
      wantsBreak || tokens.has(next, Flag.FollowsBreak) || !tokens.has(next, Flag.BreakMatters);
    const nextDepth = isAtEnd ? 0 : this.depthOf(next);
    const isClosing = !isAtEnd && isCloser(tokens.roles[next]);
    const commentDepth = isClosing ? nextDepth + 1 : nextDepth;

    // `/* @__PURE__ */ f()` stays together, so the break goes before the comment.
    let leading = next;
    while (!isAtEnd && !isClosing && leading > first && !this.followsBreak(leading)) leading--;

    for (let index = first; index <= next && index < tokens.length; index++) {
      const role: Role = tokens.roles[index];
      const isAsked =
        (role === Role.LineComment && layout.newlineBeforeLineComment) ||
        (role === Role.BlockComment && layout.newlineBeforeBlockComment) ||
        (index > first && layout.newlineAfterBlockComment && !this.isTrailingMark(index));
      const isDue = wantsBreak && index === leading;

      if (index > 0 && (isDue || this.followsBreak(index) || (isAsked && mayBreak))) {
        this.startLine(index, index === next ? nextDepth : commentDepth);
      } else if (index > 0) {
        this.writeSpace(index);
      }
      if (index < next) this.writeText(index);
    }
  }

  private writeText(index: number): void {
    this.output.copy(this.tokens.starts[index], this.tokens.ends[index]);
  }

  /** The layout starts a line at this token, whether or not the input did. */
  private wantsBreak(index: number): boolean {
    const { tokens, bracket, previous } = this;
    if (previous < 0) return false;
    if (tokens.has(index, Flag.BreakMatters) && !tokens.has(index, Flag.FollowsBreak)) {
      return tokens.has(index, Flag.StartsItem) && this.followsEndOfStatement(index);
    }
    const role: Role = tokens.roles[index];
    const before: Role = tokens.roles[previous];
    if (role === Role.CloseBrace) return bracket.isExpanded && !this.isEmptyPair(index);
    if (tokens.has(index, Flag.StartsItem) && bracket.isExpanded) return true;
    if (tokens.has(index, Flag.JoinsBrace) || role === Role.OpenBlock) {
      return this.layout.braceOnOwnLine;
    }
    if (before === Role.Comma) {
      const isLong = this.output.length - this.lineStart > LONG_LINE;
      return isLong && role !== Role.Close && role !== Role.Comma;
    }
    return before === Role.OpenBlock;
  }

  /** After `do a(); while (b)`, and after a `}` whose partner was cut off, a break does no harm. */
  private followsEndOfStatement(index: number): boolean {
    const { text, tokens } = this;
    const before = text[tokens.starts[this.previous]];
    return before === ")" || (before === "}" && matchesAt(FIRST_WORD, text, tokens.starts[index]));
  }

  /** The author's line breaks stay, but for those before `{`, `else` and `;`. */
  private keepsBreak(index: number): boolean {
    const { tokens } = this;
    const role: Role = tokens.roles[index];
    if (runsToLineEnd(tokens.roles[index - 1]) || tokens.has(index, Flag.BreakMatters)) return true;
    if (tokens.has(index, Flag.JoinsBrace) || this.isEmptyPair(index)) return false;
    return role !== Role.OpenBlock && role !== Role.Terminator;
  }

  /** The depth of the token if it starts a line. */
  private depthOf(index: number): number {
    const { tokens, bracket } = this;
    const role: Role = tokens.roles[index];
    if (isCloser(role)) return bracket.depth;
    if (tokens.has(index, Flag.StartsItem | Flag.JoinsBrace)) {
      const depth = bracket.depth + 1 + tokens.levels[index];
      bracket.continuation = depth + 1;
      return depth;
    }
    if (role === Role.OpenBlock) return this.depth;
    return role === Role.Semicolon ? bracket.depth + 1 : bracket.continuation;
  }

  /** Keeps one blank line where the input has any, except at the edges of a bracket. */
  private startLine(index: number, depth: number): void {
    const { tokens, output } = this;
    const isAtEdge = isOpener(tokens.roles[index - 1]) || isCloser(tokens.roles[index]);
    if (!isAtEdge && this.countBreaksBefore(index) > 1) output.write(output.lineBreak);
    output.write(output.lineBreak);
    output.write(this.unit.repeat(Math.min(depth, MAX_DEPTH)));
    this.depth = depth;
    this.lineStart = output.length;
  }

  private countBreaksBefore(index: number): number {
    return countLineBreaks(this.text, this.tokens.ends[index - 1], this.tokens.starts[index], 2);
  }

  private followsBreak(index: number): boolean {
    return index > 0 && this.countBreaksBefore(index) > 0;
  }

  /** A comma or a semicolon, which no comment should push onto a line of its own. */
  private isTrailingMark(index: number): boolean {
    const role: Role = this.tokens.roles[index];
    return role === Role.Comma || role === Role.Terminator;
  }

  /** The token closes `{}`. */
  private isEmptyPair(index: number): boolean {
    const { roles } = this.tokens;
    return roles[index] === Role.CloseBrace && isOpener(roles[index - 1]);
  }
}
