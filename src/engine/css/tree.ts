/** A style sheet as statements. Selectors and values stay text until they are printed. */
import type { FrontMatter } from "../text/front-matter.ts";

export type Dialect = "css" | "scss" | "less";

export enum Kind {
  Comment,
  /** `name { children }` */
  Rule,
  /** `name: value`, which has children if it is a nested property or a custom property's block. */
  Declaration,
  /** `@name value`, with or without children. */
  AtRule,
  /** Less: `@name: value`, or `@name: { children }`. */
  Variable,
  /** Less: `.name(arguments)`. */
  MixinCall,
  /** Less: `each(list, { … })`, which stays as it is written. */
  FunctionCall,
}

export class Statement {
  kind: Kind;
  readonly start: number;
  /** After the `;` or `}` that ends it, if one does. */
  end: number;
  /** Where the text before its `;` or `{` ends. */
  headEnd: number;
  /** A property, a selector, a whole comment, or an at-rule's name without the `@`. */
  name = "";
  /** What stands between the name and the value: blanks, comments, a colon. */
  between = "";
  value = "";
  children: Statement[] | undefined = undefined;

  constructor(kind: Kind, start: number, end: number) {
    this.kind = kind;
    this.start = start;
    this.end = end;
    this.headEnd = end;
  }
}

export interface Sheet {
  text: string;
  frontMatter: FrontMatter | undefined;
  statements: Statement[];
}

/** Stands for a `${}` of the template that the sheet is embedded in, after an `@`. */
export const PLACEHOLDER = "prettier-placeholder";
