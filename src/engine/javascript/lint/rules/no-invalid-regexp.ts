import { type CallExpression, type NewExpression, Type } from "../../syntax/nodes.ts";
import { findFlagsError, parsePattern } from "../../syntax/regex/parse.ts";
import { findRegExpCalls } from "../analysis/regexes.ts";
import { defineRule } from "../rule.ts";

export const noInvalidRegexp = defineRule({
  name: "no-invalid-regexp",
  why: "An invalid regular expression throws a SyntaxError.",
  hint: "Correct the pattern or the flags. In a string, each backslash must be doubled.",

  regex({ node, flags, pattern }, context) {
    if (node.type !== Type.RegExpLiteral) return;
    const fault = findFlagsError(flags!) ?? pattern.error;
    if (fault) context.report(node, messageFor(fault));
  },

  file(context) {
    for (const call of context.once(findRegExpCalls, context)) {
      const fault = faultInCall(call, context.options.allowConstructorFlags.join(""));
      if (fault) context.report(call, messageFor(fault));
    }
  },
});

function messageFor(fault: string): string {
  return `This regular expression is invalid: ${fault}.`;
}

function faultInCall(call: CallExpression | NewExpression, extraFlags: string): string | undefined {
  const [pattern, second] = call.arguments;
  const flags =
    second === undefined ? "" : second.type === Type.StringLiteral ? second.value : undefined;
  const fault = flags && findFlagsError(flags, extraFlags);
  if (fault || pattern?.type !== Type.StringLiteral) return fault;
  // Unknown flags could be any that make the pattern valid.
  const errors = (flags === undefined ? ["", "u", "v"] : [flags]).map(
    (mode) => parsePattern(pattern.value, mode).error,
  );
  return errors.includes(undefined) ? undefined : errors[0];
}
