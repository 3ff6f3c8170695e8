import type { Node } from "../syntax/nodes.ts";
import type { AttachedComment } from "../../text/comments/comment.ts";
import type { Doc } from "../../doc/doc.ts";
import type { LanguageContext, Stretch } from "../../text/language.ts";
import type { EmbeddedTemplate } from "./print/embedded.ts";
import type { FormatOptions, ParserName } from "../../text/options.ts";

/** What the printers share while one file is formatted. */
export interface Context {
  /** The source, with LF line endings. */
  readonly text: string;
  readonly options: FormatOptions;
  readonly parser: ParserName;
  readonly filepath: string | undefined;
  /** Reaches the languages of templates. */
  readonly outer: LanguageContext;
  /** The templates that have been looked at. Undefined where none holds another language. */
  readonly embedded: Map<Node, EmbeddedTemplate | undefined> | undefined;
  readonly isTypeScript: boolean;
  /** No name needs to be measured. */
  readonly isPlainAscii: boolean;
  /** Some nodes were formatted ahead, into `sharedDocs`, to keep the stack shallow. */
  readonly isDeep: boolean;
  /** ";" or nothing, as the `semi` option says. */
  readonly semicolon: string;
  /** The comma that ends a broken list where ES5 allows one, as in an array. */
  readonly es5Comma: Doc;
  /** The comma that ends broken parameters and arguments. */
  readonly modernComma: Doc;
  /** The gap inside the braces of an object. */
  readonly bracePadding: Doc;
  /** In source order. */
  readonly comments: readonly AttachedComment[];
  /** Where statements really end, for those whose `end` was moved back from a far semicolon. */
  readonly farEnds: Map<Node, number>;
  /** The parts of callbacks, which appear in two layouts and are formatted once. */
  readonly sharedDocs: Map<Node, Doc>;
  /** The calls that were laid out as a chain that can take a line per call. */
  readonly callChains: Set<Node>;
  /** For `quoteProps: "consistent"`: whether an object has a key that needs its quotes. */
  readonly needsQuotedKeys: Map<Node, boolean>;
  /** Set while the cells of a `describe.each` table are formatted, where matrices stay flat. */
  isInTestTable: boolean;
  /** Set when a result is printed again: see `Language.printAgain`. */
  changed: Stretch | undefined;
}
