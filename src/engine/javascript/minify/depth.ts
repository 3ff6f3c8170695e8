import { isStackOverflow, ParseError } from "../../text/errors.ts";
import type { Source } from "./input/sources.ts";

/** Code may be shallow enough for the parser and still too deep for a later stage. */
export function refusingDepth<Result>(source: Source | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof ParseError || !isStackOverflow(error)) throw error;
    const reason = "The code is nested too deeply to be minified. Move its inner parts out.";
    throw new ParseError(reason, "", 0, source?.name);
  }
}
