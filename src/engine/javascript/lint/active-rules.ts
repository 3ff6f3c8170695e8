import { isTypeScript, type Language } from "../syntax/language.ts";
import { COVERED_BY_COMPILER, DEFAULT_SEVERITIES, type Severity } from "./catalog.ts";
import type { Rule } from "./rule.ts";
import { defaultOptionsOf, type LintSettings, partsOf, WORD_OPTIONS } from "./settings.ts";

export interface ActiveRule {
  readonly rule: Rule;
  readonly severity: Severity;
  /** The user chose the severity. */
  readonly isConfigured: boolean;
  readonly options: object | undefined;
}

/** Undefined when the rule is off. */
export function activate(
  rule: Rule,
  settings: LintSettings,
  language: Language,
): ActiveRule | undefined {
  const { name } = rule;
  const setting = settings.rules?.[name];
  const defaults = defaultOptionsOf(name);
  if (setting === undefined) {
    if (isTypeScript(language) && COVERED_BY_COMPILER.has(name)) return undefined;
    return { rule, severity: DEFAULT_SEVERITIES[name], isConfigured: false, options: defaults };
  }
  const [level, given] = partsOf(setting);
  if (level === "off" || level === 0) return undefined;
  const severity = level === "error" || level === 2 ? "error" : "warning";
  const chosen = typeof given === "string" ? { [WORD_OPTIONS[name]!]: given } : (given as object);
  return { rule, severity, isConfigured: true, options: { ...defaults, ...chosen } };
}
