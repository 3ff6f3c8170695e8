import { Fault } from "../tokenizer/scanner.ts";
import { advance } from "../tokenizer/tokenizer.ts";
import type { Token } from "../tokenizer/tokens.ts";
import type { Parser } from "./parser.ts";

/** The token after the current one. Also sets `hasNewlineBeforePeeked`. */
export function peek(parser: Parser): Token {
  const { token, start, end, previousEnd, hasNewlineBefore, value, comments } = parser;
  const commentCount = comments.length;
  advance(parser);
  const peeked = parser.token;
  parser.hasNewlineBeforePeeked = parser.hasNewlineBefore;
  parser.token = token;
  parser.start = start;
  parser.end = end;
  parser.previousEnd = previousEnd;
  parser.hasNewlineBefore = hasNewlineBefore;
  parser.value = value;
  if (comments.length !== commentCount) comments.length = commentCount;
  return peeked;
}

/** The token after the current one, unless a line break comes first. */
export function peekOnLine(parser: Parser): Token | -1 {
  const token = peek(parser);
  return parser.hasNewlineBeforePeeked ? -1 : token;
}

/** Runs `read` and returns its result, or null on a fault. Rewinds unless it keeps a result. */
function run<T>(parser: Parser, read: (parser: Parser) => T | null, keeps: boolean): T | null {
  const { token, start, end, previousEnd, hasNewlineBefore, value, context, depth } = parser;
  const commentCount = parser.comments.length;
  const defaultCount = parser.shorthandDefaults.size;
  let result = null;
  try {
    result = read(parser);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
  }
  if (keeps && result !== null) return result;
  parser.token = token;
  parser.start = start;
  parser.end = end;
  parser.previousEnd = previousEnd;
  parser.hasNewlineBefore = hasNewlineBefore;
  parser.value = value;
  parser.context = context;
  parser.depth = depth;
  parser.comments.length = commentCount;
  if (parser.shorthandDefaults.size !== defaultCount) forgetDefaultsFrom(parser, start);
  return result;
}

function forgetDefaultsFrom({ shorthandDefaults }: Parser, offset: number): void {
  for (const node of shorthandDefaults) if (node.start >= offset) shorthandDefaults.delete(node);
}

/** Whether `test` holds for the tokens ahead. The parser stays where it is. */
export function lookAhead(parser: Parser, test: (parser: Parser) => boolean): boolean {
  return run(parser, test, false) === true;
}

/**
 * Tries one reading of the tokens ahead. If `read` faults or returns null, the parser is back
 * where it was and the result is null.
 */
export function guess<T>(parser: Parser, read: (parser: Parser) => T | null): T | null {
  const { start } = parser;
  if (parser.failedGuesses?.has(start)) return null;
  const result = run(parser, read, true);
  if (result === null) (parser.failedGuesses ??= new Set()).add(start);
  return result;
}
