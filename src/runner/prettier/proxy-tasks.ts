/** `check` and `format`, with the project's Prettier in our formatter's place. They run on any thread. */
import { check, formatOnce, loadLinter } from "../check/check-text.ts";
import { withFormatters } from "../check/formatters.ts";
import type { CheckInput, FormatInput } from "../check/outcome.ts";
import { Delegate, type Delegation, Wanted } from "./delegate.ts";

type Delegated<Input> = Input & { delegation: Delegation };

export async function checkByProxy(input: Delegated<CheckInput>) {
  const linter = await loadLinter(input);
  return withDelegate(input, (formatter) => check(input, { formatter, formats: true, linter }));
}

export function formatByProxy(input: Delegated<FormatInput>) {
  return withDelegate(input, (formatter) => formatOnce(input.text, formatter));
}

async function withDelegate<Result>(
  input: Delegated<FormatInput>,
  work: (formatter: Delegate) => Result,
): Promise<Result | { wanted: string }> {
  try {
    return await withFormatters(input, (create) => work(new Delegate(input.delegation, create)));
  } catch (error) {
    if (error instanceof Wanted) return { wanted: error.text };
    throw error;
  }
}
