/** Rule names and settings as comments write them. What we do not understand is meant for ESLint. */
import { OptionError } from "../../option-rules.ts";
import { defaultSeverityOf, isRuleName, type RuleName } from "./catalog.ts";
import { isTurnedOn, type LintSettings, readRuleSetting, type RuleSetting } from "./settings.ts";

const FOCUS_RULE_OF_A_PLUGIN = /\/no-(?:focused-tests?|exclusive-tests|only-tests?)$/;

/** The prefixes that ESLint's plugins, Oxlint and shared configs put before the rules that we have. */
const PREFIX = /^(?:@?typescript-eslint|typescript|ts|eslint|react(?:[-_]hooks)?)\//;

/** The same for all names of a rule, and for rules that do the same job. */
export function familyOf(written: string): string {
  return FOCUS_RULE_OF_A_PLUGIN.test(written) ? "no-focused-tests" : written.replace(PREFIX, "");
}

/**
 * The rule that a comment may set. It cannot turn on an opt-in rule: such comments were written for
 * ESLint, and a run that passed before we had the rule must still pass.
 */
function ruleToSet(written: string, settings: LintSettings): RuleName | undefined {
  if (isRuleName(written) && isTurnedOn(written, settings)) return written;
  const name = FOCUS_RULE_OF_A_PLUGIN.test(written)
    ? "no-focused-tests"
    : written.replace(/^@typescript-eslint\//, "");
  return isRuleName(name) && defaultSeverityOf(name) !== undefined ? name : undefined;
}

/** Reads `no-undef: off, "no-empty": ["warn", { allowEmptyCatch: true }]`. */
export function readInlineRules(body: string, settings: LintSettings): Record<string, RuleSetting> {
  const rules: Record<string, RuleSetting> = {};
  const tokens = body.match(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[[\]{},:]|[^\s[\]{},:]+/g) ?? [];
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index] !== ":" || index === 0) continue;
    const name = ruleToSet(tokens[index - 1].replace(/["']/g, ""), settings);
    const value = tokens.slice(index + 1, endOfValue(tokens, index + 1));
    index += value.length;
    if (name === undefined) continue;
    try {
      rules[name] = readRuleSetting(name, JSON.parse(value.map(toJson).join("")), name);
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof OptionError)) throw error;
    }
  }
  return rules;
}

function endOfValue(tokens: string[], start: number): number {
  let depth = 0;
  let index = start;
  do {
    if (tokens[index] === "[" || tokens[index] === "{") depth++;
    else if (tokens[index] === "]" || tokens[index] === "}") depth--;
    index++;
  } while (depth > 0 && index < tokens.length);
  return index;
}

function toJson(token: string): string {
  if (/^(?:["[\]{},:]|\d+$|true$|false$)/.test(token)) return token;
  return JSON.stringify(token.replace(/^'|'$/g, ""));
}
