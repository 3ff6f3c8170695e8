/** From the caller's texts to the one tree that the stages work on. */
import type { Comment, Program } from "../../syntax/nodes.ts";
import type { MinifyOptions } from "../options.ts";
import type { Warning } from "../warnings.ts";
import { markAnnotated, tieBundlerHints } from "./annotations.ts";
import { encloseProgram, wrapProgram } from "./enclose.ts";
import { joinPrograms } from "./join.ts";
import { parseInput } from "./parse.ts";
import type { Source } from "./sources.ts";

export interface Input {
  sources: Source[];
  program: Program;
  /** In order, but for those that are tied to a call. */
  comments: Comment[];
  warnings: Warning[];
}

export function readInput(sources: Source[], options: MinifyOptions): Input {
  const parsed = sources.map((source) => parseInput(source, options));
  parsed.forEach(markAnnotated);
  const keepsNone = options.comments === false || options.comments === "none";
  const comments = parsed.flatMap((input) => (keepsNone ? input.comments : tieBundlerHints(input)));
  const warnings: Warning[] = [];
  const program = joinPrograms(parsed, warnings);

  const { wrap, enclose } = options;
  if (wrap !== undefined) wrapProgram(program, typeof wrap === "string" ? { name: wrap } : wrap);
  if (enclose) encloseProgram(program, enclose === true ? {} : enclose);
  return { sources, program, comments, warnings };
}
