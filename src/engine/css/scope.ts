import type { FormatOptions } from "../text/options.ts";
import type { Dialect } from "./tree.ts";

/** What the layout of a statement takes from the sheet, and from the blocks around it. */
export interface Scope {
  readonly source: string;
  readonly dialect: Dialect;
  readonly options: FormatOptions;
  /** The name of the nearest at-rule, in lower case. */
  readonly atRule: string;
  /** In a Less variable and in `:export`, where the names of properties are data. */
  readonly keepsCase: boolean;
}

const CONTROL_RULES = new Set(["if", "else", "for", "each", "while"]);

export function isControlRule(name: string): boolean {
  return CONTROL_RULES.has(name);
}
