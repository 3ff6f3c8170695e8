/** What a language's folder offers, and what it is handed. */
import type { Doc } from "../doc/doc.ts";
import type { FormatOptions, ParserName } from "./options.ts";

/** A language gets texts with LF line endings and no byte-order mark, and gives such texts. */
export interface Language<Tree = unknown> {
  /** Throws a ParseError. Running out of stack is left to the caller. */
  parse(text: string, context: LanguageContext): Tree;
  /**
   * The whole text, with its final line break. A language that lays out its own lines returns them
   * as one string. It may reshape the tree, as long as `findDifference` can still use it.
   */
  print(tree: Tree, context: LanguageContext): Doc;
  /**
   * `print`, for a text that is itself a result and differs from its original only in `changed`.
   * What lies outside may be copied. The document serves only to confirm that the text is stable.
   */
  printAgain?(tree: Tree, context: LanguageContext, changed: Stretch): Doc;
  /** The first place where `after` does not mean what `before` does. */
  findDifference(before: Tree, after: Tree, context: LanguageContext): Difference | undefined;
  /** Absent where the language has no pragmas, and the options for them do nothing. */
  pragmas?: {
    /** Whether the comment that opens the text has one of these words after an `@`. */
    has(text: string, names: readonly string[]): boolean;
    /** Adds `@format` to a formatted text that lacks it. */
    insert(formatted: string, context: LanguageContext): string;
  };
  /** The text with only the units that a stretch touches formatted. If absent, none are. */
  formatRange?(tree: Tree, start: number, end: number, context: LanguageContext): string;
}

export interface Stretch {
  start: number;
  end: number;
}

export interface Difference {
  /** Completes "… would change", as in "the value of color". */
  what: string;
  /** In the text of `before`. */
  offset: number;
}

/** The `what` of a script whose embedded code would change, which is no fault of its own printer. */
export const CODE_IN_TEMPLATE = "the code in the template";

export interface LanguageContext {
  readonly options: FormatOptions;
  /** Tells the dialects of one folder apart: "scss" from "less". */
  readonly parser: ParserName;
  /** Undefined for embedded code, except for a made-up one that tells `ts` from `tsx`. */
  readonly filepath: string | undefined;
  /** The parser of the text that this one is embedded in. */
  readonly host: ParserName | undefined;
  /** Whether that text is a script. */
  readonly isInTemplate: boolean;
  /** Undefined where a script's templates are all plain text, whatever their tags. */
  readonly formatsTemplatesIn: ((name: string) => boolean) | undefined;
  /**
   * The document for embedded code, less its final line break. `name` is a word as after the
   * backticks of a fence: "ts", "yml". Undefined when the code has to stay as it is written: that
   * is turned off, we do not format its language, or it does not parse.
   */
  embed(code: string, name: string, options?: Partial<FormatOptions>): Doc | undefined;
  /** Whether two pieces of embedded code are equal, or parse and mean the same. */
  isSameEmbedded(before: string, after: string, name: string): boolean;
}
