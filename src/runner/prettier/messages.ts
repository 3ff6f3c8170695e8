/** What jscheck and the process that hosts Prettier say to each other. */
import type { FormatOptions } from "../../engine/text/options.ts";

export interface Question {
  /** Absolute. Prettier reads this file's config for itself. */
  file: string;
  /** The working folder, from which Prettier looks for plugins. */
  folder: string;
  /** To format. Without it, the question is what the file's plugins can do. */
  text?: string;
  /** What the jscheck config and the flags say, which wins over Prettier's config. */
  overrides?: Partial<FormatOptions>;
}

export interface Fault {
  kind: "fault";
  message: string;
  /** For a syntax error. */
  place?: { line: number; column: number };
}

export type Answer = { kind: "text"; text: string } | { kind: "profile"; profile: Profile } | Fault;

export interface Reply {
  answer: Answer;
  /** What was read since the last reply: see reads.ts. */
  stamps: [key: string, stamp: string][];
}

/** What a Prettier and the plugins of one config know. */
export interface Profile {
  /** A later one wins. */
  languages: KnownLanguage[];
  /** The names of the plugins' parsers, and of the trees that they print. */
  parsers: string[];
  printers: string[];
}

export interface KnownLanguage {
  /** In lower case, as `languages` may have them: its own name first, then aliases and parsers. */
  names: string[];
  parser: string;
  extensions: string[];
  filenames: string[];
  isFromPlugin: boolean;
}
