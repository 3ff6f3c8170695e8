/** What stands between an at-rule's `@` and its block or semicolon. */
import { type Doc, group, hardline, indent, join, line, text as asWritten } from "../doc/doc.ts";
import { commaLine } from "../doc/shapes.ts";
import { blankQuotesInLineComments } from "./less.ts";
import { lowerUnlessVariable, withoutComments } from "./literals.ts";
import { printMediaQueries } from "./media.ts";
import { isControlRule, type Scope } from "./scope.ts";
import { printGapAfterText, printSelectors } from "./selector.ts";
import { PLACEHOLDER, type Statement } from "./tree.ts";
import { parseValue } from "./value/parse.ts";
import { ValuePrinter } from "./value/print.ts";

/** Their parameters are laid out like a value. Those of an unknown rule stay as they are. */
const RULES_WITH_VALUES = new Set(
  `if else for each while debug mixin include function return define-mixin add-mixin supports
   namespace`.split(/\s+/),
);
/** The same, in whatever case they are written. */
const MODULE_RULES = new Set(["import", "use", "forward"]);
const ROOT_QUERY = /^\(\s*with(?:out)?\s*:[^]+\)$/;

/** With the gap before the block, if there is one. */
export function printAtRuleHead(rule: Statement, scope: Scope): Doc {
  const { name, value, children } = rule;
  const isPlaceholder = name.startsWith(PLACEHOLDER);
  const hasValue =
    RULES_WITH_VALUES.has(name) ||
    MODULE_RULES.has(scope.atRule) ||
    (name === "at-root" && ROOT_QUERY.test(value));
  // Less calls a detached ruleset with `@name()`.
  const isCall = !hasValue && !isPlaceholder && /^\(\s*\)$/.test(value);
  const keepsCase = isCall || isPlaceholder || name.endsWith(":");
  const keyword = asWritten(`@${keepsCase ? name : lowerUnlessVariable(name)}`);
  if (value === "") return [keyword, printGapAfterBareName(rule, scope)];

  const head = [keyword, isCall ? "" : printGapAfterName(rule)];
  if (hasValue) return [head, printAsValue(rule, scope)];
  const parameters = printParameters(rule, scope);
  if (!children) return [head, parameters];
  return [head, parameters, scope.atRule === "media" ? " " : printGapAfterText(value)];
}

/** A template's `${}` may hold whole declarations, so it gets no semicolon that it did not have. */
export function printAtRuleEnd(rule: Statement, { source }: Scope): string {
  return rule.name.startsWith(PLACEHOLDER) && source[rule.end - 1] !== ";" ? "" : ";";
}

function printGapAfterBareName({ name, children }: Statement, { dialect }: Scope): string {
  if (name === "else") return children && dialect !== "scss" ? "  " : " ";
  return children && !(dialect === "scss" && isControlRule(name)) ? " " : "";
}

function printGapAfterName({ name, between }: Statement): Doc {
  if (!name.startsWith(PLACEHOLDER)) return " ";
  if (between === "") return "";
  const lineBreaks = name.endsWith(":") ? 0 : between.split("\n").length - 1;
  return lineBreaks === 0 ? " " : lineBreaks === 1 ? hardline : [hardline, hardline];
}

function printParameters(rule: Statement, scope: Scope): Doc {
  const { name } = rule;
  const value = blankQuotesInLineComments(rule.value, scope);
  if (scope.atRule === "media" || scope.atRule === "custom-media") {
    return value.includes("#{") ? asWritten(value) : printMediaQueries(value, scope);
  }
  if (name === "extend" || name === "nest" || name === "at-root") {
    const separator = name === "at-root" ? [",", hardline] : commaLine;
    return group(indent(join(separator, printSelectors(value, scope))));
  }
  const isAlias = name === "custom-selector" && scope.dialect === "css";
  // Prettier drops the comments of an alias, which the safety check then refuses.
  const [, alias, selectors] =
    (isAlias && /^(:--\S+)\s+([^]+)/.exec(withoutComments(value).trim())) || [];
  if (alias === undefined) return asWritten(value);
  return group(indent([asWritten(alias), line, join(commaLine, printSelectors(selectors, scope))]));
}

function printAsValue({ name, value, children }: Statement, scope: Scope): Doc {
  // `@include name (a)` => `@include name(a)`
  const tight = MODULE_RULES.has(scope.atRule)
    ? value
    : value.replace(/^(?!if)([^\s"'(]+)\s+\(/, "$1(");
  const list = parseValue(tight, scope.dialect);
  const doc = list ? new ValuePrinter(tight, scope, "").printParameters(list) : asWritten(value);
  if (!children) return doc;
  if (scope.dialect !== "scss" || !isControlRule(name)) return [doc, " "];
  return group([doc, list?.isOneGroup ? " " : line]);
}
