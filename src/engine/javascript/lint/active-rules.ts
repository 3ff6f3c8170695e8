import { isTypeScript, type Language } from "../syntax/language.ts";
import {
  COVERED_BY_COMPILER,
  defaultOptionsOf,
  defaultSeverityOf,
  QUIET_UNUSED_VARS,
  type RuleName,
  type Severity,
} from "./catalog.ts";
import { WORD_OPTIONS } from "./option-shapes.ts";
import type { Rule } from "./rule.ts";
import { isOff, type LintSettings, partsOf, settingOf } from "./settings.ts";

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
  const setting = settingOf(rule.name, settings, isTypeScript(language));
  if (setting === undefined) return activateByDefault(rule, settings, language);
  if (isOff(setting)) return undefined;
  const [level, ...values] = partsOf(setting);
  const severity = level === "error" || level === 2 ? "error" : "warning";
  return { rule, severity, isConfigured: true, options: nameOptions(rule.name, values) };
}

function activateByDefault(rule: Rule, settings: LintSettings, language: Language) {
  const { name } = rule;
  const severity = defaultSeverityOf(name);
  if (severity === undefined) return undefined;
  if (isTypeScript(language) && COVERED_BY_COMPILER.has(name)) return undefined;
  const isUnusedVars = name === "no-unused-vars";
  // The plugin's rule takes its place.
  if (isUnusedVars && settingOf(`@typescript-eslint/${name}`, settings) !== undefined)
    return undefined;
  const options = nameOptions(name, isUnusedVars ? [QUIET_UNUSED_VARS] : []);
  return { rule, severity, isConfigured: false, options };
}

/** The values after a level, as one object with every option. */
function nameOptions(name: RuleName, values: unknown[]): object | undefined {
  const defaults = defaultOptionsOf(name);
  if (defaults === undefined || values.length === 0) return defaults;
  if ("entries" in defaults) return { entries: values };
  const chosen = values.map((value, index) =>
    typeof value === "string" ? { [WORD_OPTIONS[name]![index]]: value } : value,
  );
  return Object.assign({}, defaults, ...chosen);
}
