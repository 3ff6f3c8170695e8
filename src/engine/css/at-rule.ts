/** What stands between an at-rule's `@` and its block or semicolon. */
import { type Doc, group, hardline, indent, join, line, text as asWritten } from "../doc/doc.ts";
import { commaLine } from "../doc/shapes.ts";
import { printMediaQueries } from "./media.ts";
import { isControlRule, type Scope } from "./scope.ts";
import { endsInLineComment, printSelectors } from "./selector.ts";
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

/** With the gap before the block, if there is one. */
export function printAtRuleHead(rule: Statement, scope: Scope): Doc {
  const { name, value, children } = rule;
  const isCall = /^\(\s*\)$/.test(value) && !name.startsWith(PLACEHOLDER);
  const keepsCase = isCall || name.endsWith(":") || name.startsWith(PLACEHOLDER);
  const keyword = asWritten(`@${keepsCase ? name : scope.atRule}`);
  if (value === "") return [keyword, printGapAfterBareName(rule, scope)];

  const head = [keyword, isCall ? "" : printGapAfterName(rule)];
  const parameters = printParameters(rule, scope);
  if (!children) return [head, parameters];
  if (scope.dialect === "scss" && isControlRule(name)) {
    const isInParentheses = parseValue(value, scope.dialect)?.isOneGroup ?? false;
    return [head, group([parameters, isInParentheses ? " " : line])];
  }
  return [head, parameters, endsInLineComment(value) ? hardline : " "];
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

function printParameters({ name, value }: Statement, scope: Scope): Doc {
  if (RULES_WITH_VALUES.has(name) || MODULE_RULES.has(scope.atRule)) {
    return printAsValue(
      name === "namespace" || name === "supports" || MODULE_RULES.has(scope.atRule)
        ? value
        : tighten(value),
      scope,
    );
  }
  if (scope.atRule === "media" || scope.atRule === "custom-media") {
    return value.includes("#{") ? asWritten(value) : printMediaQueries(value, scope);
  }
  if (name === "at-root" && /^\(\s*with(?:out)?\s*:[^]+\)$/.test(value)) {
    return printAsValue(value, scope);
  }
  if (name === "extend" || name === "nest" || name === "at-root") {
    const separator = name === "at-root" ? [",", hardline] : commaLine;
    return group(indent(join(separator, printSelectors(value, scope))));
  }
  const [, alias, selectors] =
    (name === "custom-selector" && /^(:--\S+)\s+([^]+)/.exec(value)) || [];
  if (alias === undefined) return asWritten(value);
  return group(indent([asWritten(alias), line, join(commaLine, printSelectors(selectors, scope))]));
}

/** `name (a)` => `name(a)`, and `$rest ...` => `$rest...` */
function tighten(parameters: string): string {
  return parameters.replace(/^(?!if)([^\s"'(]+)\s+\(/, "$1(");
}

function printAsValue(parameters: string, scope: Scope): Doc {
  const list = parseValue(parameters, scope.dialect);
  if (!list) return asWritten(parameters);
  return new ValuePrinter(parameters, scope, "").printParameters(list);
}
