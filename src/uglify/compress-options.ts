import type { CompressOptions } from "../engine/javascript/minify/compress/options.ts";
import * as table from "./option-table.ts";
import type { UglifyCompressOptions } from "./types.ts";

const MAX_SEQUENCE = 200;

const COMPRESS: table.OptionTable<UglifyCompressOptions, CompressOptions> = {
  angular: table.onlyOff("angular", "Run an annotator such as ng-annotate first."),
  booleans: "booleans",
  cascade: "cascade",
  collapse_vars: "collapseVars",
  comparisons: "comparisons",
  conditionals: "conditionals",
  dead_code: "deadCode",
  drop_console: "dropConsole",
  drop_debugger: "dropDebugger",
  evaluate: "evaluate",
  expression: "expression",
  global_defs: (values) => ({ define: (values || {}) as CompressOptions["define"] }),
  hoist_funs: "hoistFuns",
  hoist_vars: "hoistVars",
  if_return: "ifReturn",
  join_vars: "joinVars",
  keep_fargs: "keepFargs",
  keep_fnames: (keeps) => ({ keepFnames: Boolean(keeps), keepClassnames: Boolean(keeps) }),
  keep_infinity: "keepInfinity",
  loops: "loops",
  negate_iife: "negateIife",
  passes: (count) => ({ passes: Math.max(1, table.toCount("passes", count)) }),
  properties: "properties",
  pure_funcs: (names) => ({ pureFuncs: table.toNames("pure_funcs", names) }),
  pure_getters: (value) => ({ pureGetters: value === "strict" ? value : Boolean(value) }),
  reduce_vars: "reduceVars",
  // In old Internet Explorers, `typeof` can also give "unknown".
  screw_ie8: (isModern) => (isModern ? {} : { typeofs: false }),
  sequences(value) {
    const limit = table.toCount("sequences", value);
    return { sequences: limit === 1 ? MAX_SEQUENCE : limit > 0 && limit };
  },
  side_effects: "sideEffects",
  switches: "switches",
  top_retain(names) {
    if (!names) return {};
    if (typeof names === "function") return { topRetain: (name) => Boolean(names({ name })) };
    return { topRetain: names instanceof RegExp ? names : table.toNames("top_retain", names) };
  },
  toplevel(value) {
    if (typeof value !== "string") return { toplevel: Boolean(value) };
    const kinds = (["funcs", "vars"] as const).filter((kind) => value.includes(kind));
    return { toplevel: kinds.length === 1 ? kinds[0] : kinds.length > 0 };
  },
  unsafe: "unsafe",
  unsafe_comps: "unsafeComps",
  unsafe_math: "unsafeMath",
  unsafe_proto: "unsafeProto",
  unsafe_regexp: "unsafeRegexp",
  unused: (value) => ({ unused: value === "keep_assign" ? "keepAssign" : Boolean(value) }),
  // Printing them is up to the caller.
  warnings: () => ({}),
};

export function translateCompress(
  given: UglifyCompressOptions,
  onUnknown: table.OnUnknown,
): Partial<CompressOptions> {
  const withDefaults = { hoist_funs: true, sequences: true, ...given };
  const ours = table.translate("compress", COMPRESS, withDefaults, onUnknown);

  // A rewrite that UglifyJS 2 has no switch for goes off with the nearest one that it has.
  const movesValues = ![ours.unused, ours.reduceVars, ours.collapseVars].includes(false);
  const rewritesComparisons = ours.comparisons !== false;
  return {
    inline: movesValues,
    hoistProps: movesValues,
    mergeVars: movesValues,
    typeofs: rewritesComparisons,
    ...ours,
  };
}
