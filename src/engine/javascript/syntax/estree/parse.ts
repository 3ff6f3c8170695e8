import type * as ESTree from "estree";
import { toEstree } from "./export.ts";
import { parseSource } from "../parse.ts";

export interface ParseOptions {
  /** Picks the language by its extension, and names the file in errors. */
  filepath?: string;
  /** Recognised from the content when left out. */
  sourceType?: "script" | "module";
  /** Give each node a `loc` with lines and columns, besides its `start` and `end`. */
  locations?: boolean;
}

/** Bad syntax, early errors included, throws a SyntaxError with a 1-based `line` and `column`. */
export function parse(code: string, options: ParseOptions = {}): ESTree.Program {
  const { filepath, sourceType, locations } = options;
  if (typeof code !== "string") throw new TypeError("The code to parse must be a string.");
  if (sourceType !== undefined && sourceType !== "script" && sourceType !== "module") {
    throw new TypeError('`sourceType` must be "script" or "module".');
  }
  const { program } = parseSource(code, { filepath, sourceType });
  return toEstree(program, locations ? code : undefined);
}
