import { createFormatter } from "../../src/engine/format.ts";

/** Why the safety check refuses `after` in place of `before`. Undefined if it does not. */
export function refusalOf(before, after, filepath, options = {}) {
  const formatter = createFormatter({ ...options, filepath });
  const result = formatter.prove(formatter.parse(before), after);
  return typeof result === "string" ? result : undefined;
}
