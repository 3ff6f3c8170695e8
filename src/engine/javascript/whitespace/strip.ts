import { extensionOf } from "../syntax/language.ts";
import { Output } from "./output.ts";
import { countLineBreaks } from "./scan/lexemes.ts";
import { scanTokens } from "./scan/scan.ts";
import { wouldFuse } from "./spacing.ts";
import { Flag, isComment, Role, runsToLineEnd, type TokenList } from "./tokens.ts";

export interface StripOptions {
  /** Picks the language. Without it, JavaScript, JSX and TypeScript are all recognised. */
  filepath?: string;
  /** Without it, no comment stays. A `#!` line always does. */
  keepComment?: (comment: StrippedComment) => unknown;
  /** `{ "a": 1 }` => `{a:1}`, except in a JSON file. */
  unquoteKeys?: boolean;
  /** Told where each token came from and went, in order, which is what a source map needs. */
  onToken?: (inputOffset: number, outputOffset: number) => void;
}

export interface StrippedComment {
  kind: "line" | "block";
  /** The text between the delimiters. */
  value: string;
  start: number;
  end: number;
}

/** An ASCII name, or an integer that prints as it is written. */
const PLAIN_KEY = /^(?:[a-z_$][\w$]*|0|[1-9]\d{0,14})$/i;

/** Drops what a program does not need between its tokens. It accepts any text. */
export function stripWhitespace(text: string, options: StripOptions = {}): string {
  const { filepath, keepComment, onToken } = options;
  const unquotesKeys = options.unquoteKeys && !extensionOf(filepath ?? "").startsWith("json");
  const tokens = scanTokens(text, filepath);
  const output = new Output(text);
  let last = -1;
  let hasBreak = false;

  for (let index = 0; index < tokens.length; index++) {
    const role: Role = tokens.roles[index];
    if (role === Role.Terminator && closesBrace(tokens, index + 1)) continue;
    if (isComment(role) && role !== Role.FixedComment) {
      if (!keepComment?.(describeComment(text, tokens, index))) continue;
    }

    const start = tokens.starts[index];
    const end = tokens.ends[index];
    const key =
      unquotesKeys && role === Role.QuotedKey ? unquoted(text.slice(start, end)) : undefined;
    if (last >= 0) {
      if (runsToLineEnd(tokens.roles[last]) || (!hasBreak && needsBreak(text, tokens, index))) {
        output.write(output.lineBreak);
        hasBreak = true;
      } else if (key ? tokens.roles[last] === Role.Keyword : wouldFuse(text, tokens, last, index)) {
        output.write(" ");
      }
    }
    onToken?.(start, output.length);
    if (key === undefined) output.copy(start, end);
    else output.write(key);
    last = index;
    hasBreak = isComment(role) && (hasBreak || countLineBreaks(text, start, end, 1) > 0);
  }

  // So that whatever is appended does not become a part of the comment.
  if (last >= 0 && isComment(tokens.roles[last]) && runsToLineEnd(tokens.roles[last])) {
    output.write(output.lineBreak);
  }
  return output.toString();
}

function closesBrace(tokens: TokenList, index: number): boolean {
  const next = tokens.skipComments(index);
  return next < tokens.length && tokens.roles[next] === Role.CloseBrace;
}

function needsBreak(text: string, tokens: TokenList, index: number): boolean {
  // `-->` starts a comment only at the start of a line.
  if (tokens.roles[index] === Role.LineComment) return text.startsWith("-->", tokens.starts[index]);
  return tokens.has(index, Flag.FollowsBreak) && tokens.has(index, Flag.BreakMatters);
}

function describeComment(text: string, tokens: TokenList, index: number): StrippedComment {
  const start = tokens.starts[index];
  const end = tokens.ends[index];
  if (tokens.roles[index] === Role.BlockComment) {
    return { kind: "block", value: text.slice(start + 2, end - 2), start, end };
  }
  return {
    kind: "line",
    value: text.slice(start, end).replace(/^(\/\/|<!--|-->)/, ""),
    start,
    end,
  };
}

function unquoted(key: string): string | undefined {
  const name = key.slice(1, -1);
  return PLAIN_KEY.test(name) ? name : undefined;
}
