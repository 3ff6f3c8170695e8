/** The public API that also runs in a browser: `jscheck/engine`. */
export { format, type FormatCodeOptions } from "./format.ts";
export type { FormatOptions } from "./text/options.ts";
export { beautify } from "./javascript/whitespace/beautify.ts";
export type { BeautifyOptions } from "./javascript/whitespace/options.ts";
export { parse, type ParseOptions } from "./javascript/syntax/estree/parse.ts";
export { minify } from "./javascript/minify/minify.ts";
export {
  analyze,
  type Analysis,
  type ScopeSummary,
  type VariableSummary,
} from "./javascript/minify/analysis.ts";
export {
  compress,
  mangle,
  print,
  type MangleStageOptions,
  type PrintStageOptions,
} from "./javascript/minify/stages.ts";
export type { CompressOptions } from "./javascript/minify/compress/options.ts";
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
} from "./javascript/minify/options.ts";
export { lint, type LintOptions } from "./javascript/lint/lint.ts";
export type { LintMessage } from "./javascript/lint/finding.ts";
export type {
  GlobalSetting,
  LintConfig,
  LintSettings,
  RuleLevel,
  RuleSetting,
} from "./javascript/lint/settings.ts";
