/** The public API that also runs in a browser: `jscheck/engine`. */
export { format, type FormatCodeOptions } from "./format/format.ts";
export type { FormatOptions } from "./format/options.ts";
export { beautify } from "./whitespace/beautify.ts";
export type { BeautifyOptions } from "./whitespace/options.ts";
export { parse, type ParseOptions } from "./syntax/estree/parse.ts";
export { minify } from "./minify/minify.ts";
export {
  analyze,
  type Analysis,
  type ScopeSummary,
  type VariableSummary,
} from "./minify/analysis.ts";
export {
  compress,
  mangle,
  print,
  type MangleStageOptions,
  type PrintStageOptions,
} from "./minify/stages.ts";
export type { CompressOptions } from "./minify/compress/options.ts";
export type {
  CommentFilter,
  MangleOptions,
  MinifyOptions,
  MinifyResult,
  MinifyWarning,
  NameCache,
  OutputOptions,
  PropertyOptions,
  SourceComment,
  SourceMapOptions,
} from "./minify/options.ts";
export { lint, type LintOptions } from "./lint/lint.ts";
export type { LintMessage } from "./lint/finding.ts";
export type { GlobalSetting, LintSettings, RuleLevel, RuleSetting } from "./lint/settings.ts";
