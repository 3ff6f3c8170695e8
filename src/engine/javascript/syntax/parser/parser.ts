import { isTypeScript, type Language } from "../language.ts";
import { createNode, type Node, type NodeOf, type Type } from "../nodes.ts";
import type { JsdocCast } from "../source-file.ts";
import { fail, Scanner } from "../tokenizer/scanner.ts";
import { advance } from "../tokenizer/tokenizer.ts";
import { Token, TOKEN_TEXT } from "../tokenizer/tokens.ts";

/** What kind of code surrounds the current token. */
export enum Context {
  None = 0,
  /** `await` is an operator. */
  Await = 1,
  /** `yield` is an operator. */
  Yield = 2,
  Function = 4,
  /** In the `extends` part of a conditional type, where `infer T extends U` wins. */
  NoConditionalType = 8,
}

/** What the construct around an expression forbids at its top level. Brackets lift both. */
export enum Limit {
  None = 0,
  /** The head of a `for` loop. */
  NoIn = 1,
  /** The middle of `a ? b : c`, where `(b) : c => d` is not an arrow with a return type. */
  BeforeColon = 2,
}

/** Counted in expressions, statements and types inside each other. Chains do not count. */
const MAXIMUM_DEPTH = 4000;
export const TOO_DEEP = "This code is nested too deeply to process.";

export class Parser extends Scanner {
  readonly isTypeScript: boolean;
  readonly allowsJsx: boolean;
  context: Context;
  depth = 0;
  readonly jsdocCasts: JsdocCast[] = [];
  /** Each `{ a = 1 }` that has not yet turned out to be a pattern. */
  readonly shorthandDefaults = new Set<Node>();
  /** The offsets where a guess failed. Not guessing there again keeps nested guesses polynomial. */
  failedGuesses: Set<number> | null = null;
  /** What `peek` saw besides the token. */
  hasNewlineBeforePeeked = false;
  // Evidence for telling a module from a script.
  sawImportOrExport = false;
  sawTopLevelAwait = false;
  sawAwaitAsName = false;

  constructor(text: string, language: Language, context: Context, allowsHtmlComments: boolean) {
    super(text, allowsHtmlComments);
    this.isTypeScript = isTypeScript(language);
    this.allowsJsx = language === "js" || language === "tsx";
    this.context = context;
  }
}

/** A function, so that the compiler does not carry what it knows of `token` past an `advance`. */
export function at(parser: Parser, token: Token): boolean {
  return parser.token === token;
}

export function eat(parser: Parser, token: Token): boolean {
  if (parser.token !== token) return false;
  advance(parser);
  return true;
}

export function expect(parser: Parser, token: Token): void {
  check(parser, token);
  advance(parser);
}

/** Like `expect`, but stays on the token, for when what follows is not ordinary code. */
export function check(parser: Parser, token: Token): void {
  if (parser.token !== token) expected(parser, `\`${TOKEN_TEXT[token]}\``);
}

function describeToken({ token, text, start, end }: Parser): string {
  if (token === Token.EndOfFile) return "the end of the file";
  if (token === Token.String) return "a string";
  if (token === Token.Backtick) return "a template";
  return `\`${text.slice(start, Math.min(end, start + 40))}\``;
}

export function expected(parser: Parser, what: string): never {
  return fail(`Expected ${what} but found ${describeToken(parser)}.`, parser.start);
}

/** Call before each item of a comma-separated list. Takes the closing token when it comes. */
export function continuesList(parser: Parser, close: Token, isFirst: boolean): boolean {
  if (!isFirst && parser.token !== close && !eat(parser, Token.Comma)) {
    expected(parser, `\`,\` or \`${TOKEN_TEXT[close]}\``);
  }
  return !eat(parser, close);
}

export function canEndStatement({ token, hasNewlineBefore }: Parser): boolean {
  return (
    token === Token.Semicolon ||
    token === Token.CloseBrace ||
    token === Token.EndOfFile ||
    hasNewlineBefore
  );
}

/** Takes a semicolon, or sees that one may be left out, and finishes the statement. */
export function endStatement<N extends Node>(parser: Parser, node: N): N {
  if (!eat(parser, Token.Semicolon) && !canEndStatement(parser)) {
    expected(parser, "`;` or a new line");
  }
  return finish(parser, node);
}

export function begin<T extends Type>(parser: Parser, type: T): NodeOf<T> {
  return createNode(type, parser.start, parser.end);
}

export function beginAt<T extends Type>(start: number, type: T): NodeOf<T> {
  return createNode(type, start, start);
}

/** A node for the current token alone, or one that starts with it. Moves past the token. */
export function take<T extends Type>(parser: Parser, type: T): NodeOf<T> {
  const node = createNode(type, parser.start, parser.end);
  advance(parser);
  return node;
}

export function finish<N extends Node>(parser: Parser, node: N): N {
  node.end = parser.previousEnd;
  return node;
}

/** The caller lowers `depth` again when it is done. */
export function descend(parser: Parser): void {
  if (++parser.depth > MAXIMUM_DEPTH) throw new RangeError(TOO_DEEP);
}
