/** Rule names and settings as comments write them. What we do not understand is meant for ESLint. */
import { OptionError } from "../../option-rules.ts";
import { isRuleName } from "./catalog.ts";
import { readRuleSetting, type RuleSetting } from "./settings.ts";

const FOCUS_RULE_OF_A_PLUGIN = /\/no-(?:focused-tests?|exclusive-tests|only-tests?)$/;

/** Our name for a plugin's rule that does the same job. Any other name stays as it is. */
export function ruleNameFor(written: string): string {
  if (FOCUS_RULE_OF_A_PLUGIN.test(written)) return "no-focused-tests";
  return written.replace(/^@typescript-eslint\//, "");
}

/** Reads `no-undef: off, "no-empty": ["warn", { allowEmptyCatch: true }]`. */
export function readInlineRules(body: string): Record<string, RuleSetting> {
  const rules: Record<string, RuleSetting> = {};
  const tokens = body.match(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[[\]{},:]|[^\s[\]{},:]+/g) ?? [];
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index] !== ":" || index === 0) continue;
    const name = ruleNameFor(tokens[index - 1].replace(/["']/g, ""));
    const value = tokens.slice(index + 1, endOfValue(tokens, index + 1));
    index += value.length;
    if (!isRuleName(name)) continue;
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
