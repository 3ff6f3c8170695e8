import type { Language } from "./language.ts";
import type { Comment, Expression, Program, Range } from "./nodes.ts";

export interface ParseSettings {
  /** Picks the language, and names the file in errors. Without it: JavaScript with JSX. */
  filepath?: string;
  /** Overrules the language that `filepath` implies. */
  language?: Language;
  /** Recognised from the extension and the content when left out. */
  sourceType?: "script" | "module";
  /**
   * Accept code whose only fault is an early error, such as a redeclared name or a stray `break`,
   * and skip the bookkeeping that finds them. The formatter and the linter parse this way.
   */
  tolerant?: boolean;
  /** Accept `return` outside a function, as CommonJS does. A tolerant parse always does. */
  allowTopLevelReturn?: boolean;
}

/** Parentheses that follow a JSDoc `@type` or `@satisfies` comment. The range includes them. */
export interface JsdocCast extends Range {
  expression: Expression;
}

/** One parse, which lint and format share. */
export interface SourceFile {
  /** The text as it was given. */
  readonly text: string;
  readonly filepath: string | undefined;
  readonly language: Language;
  /** Spans the whole text. For JSON: one ExpressionStatement, or none in a file without a value. */
  readonly program: Program;
  /** In source order, the hashbang included. */
  readonly comments: Comment[];
  /** Ordered by their ends, so inner ones come first. Empty for TypeScript. */
  readonly jsdocCasts: JsdocCast[];
}
