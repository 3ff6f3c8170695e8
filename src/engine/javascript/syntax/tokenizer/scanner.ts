import type { Comment } from "../nodes.ts";
import { Token } from "./tokens.ts";

/**
 * What the scanner and parser throw. It is not an Error, since a guess that fails (is this `<` a
 * type argument list?) must be cheap; the entry point turns the last one into a ParseError.
 */
export class Fault {
  readonly reason: string;
  readonly offset: number;

  constructor(reason: string, offset: number) {
    this.reason = reason;
    this.offset = offset;
  }
}

export function fail(reason: string, offset: number): never {
  throw new Fault(reason, offset);
}

/**
 * The current token. There is no look-ahead buffer, so the parser can ask for the same text to be
 * read again as a regular expression, a template or JSX.
 */
export class Scanner {
  readonly text: string;
  readonly allowsHtmlComments: boolean;
  readonly comments: Comment[] = [];
  token: Token = Token.EndOfFile;
  start = 0;
  end = 0;
  previousEnd = 0;
  hasNewlineBefore = false;
  /** The name of a word or private name, or the value of a string. */
  value = "";

  constructor(text: string, allowsHtmlComments: boolean) {
    this.text = text;
    this.allowsHtmlComments = allowsHtmlComments;
  }
}
