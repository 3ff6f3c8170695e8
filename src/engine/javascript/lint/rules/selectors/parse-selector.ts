import esquery from "esquery";
import { OptionError } from "../../../../option-rules.ts";
import { type LintSettings, partsOf } from "../../settings.ts";

const CLASSES = ["declaration", "expression", "function", "pattern", "statement"];

const known = new Map<string, esquery.Selector | string>();

/** A string says what is wrong with it. */
export function parseSelector(selector: string): esquery.Selector | string {
  if (!known.has(selector)) known.set(selector, parse(selector));
  return known.get(selector)!;
}

function parse(selector: string): esquery.Selector | string {
  let reason = "It is empty.";
  try {
    const parsed = esquery.parse(selector.replace(/:exit$/, ""));
    // esquery would notice an unknown class only when a node gets that far.
    const classes = JSON.stringify(parsed ?? "").matchAll(/"type":"class","name":"(\w+)"/g);
    const unknown = [...classes].find(([, name]) => !CLASSES.includes(name.toLowerCase()));
    if (unknown) reason = `There is no class ":${unknown[1]}".`;
    else if (parsed) return parsed;
  } catch (error) {
    reason = (error as Error).message;
  }
  return `The selector ${JSON.stringify(selector)} of no-restricted-syntax cannot be read. ${reason}`;
}

/** Throws an OptionError. It stands apart from the other checks of a config because it needs esquery. */
export function checkSelectors({ rules }: LintSettings): void {
  for (const entry of partsOf(rules?.["no-restricted-syntax"] ?? "off").slice(1)) {
    const parsed = parseSelector(
      typeof entry === "string" ? entry : (entry as { selector: string }).selector,
    );
    if (typeof parsed === "string") throw new OptionError(parsed);
  }
}
