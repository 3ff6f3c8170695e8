/** What the command and the function share: the options of the three stages, as ours. */
import type {
  MangleOptions,
  MinifyOptions,
  NameCache,
  PropertyOptions,
} from "../engine/javascript/minify/options.ts";
import { translateCompress } from "./compress-options.ts";
import { type OnUnknown, type OptionTable, refuse, toNames, translate } from "./option-table.ts";
import { translateComments, translateOutput } from "./output-options.ts";
import type { UglifyMangleOptions, UglifyOptions, UglifyPropertyOptions } from "./types.ts";
import { warn } from "./warnings.ts";

export type StageOptions = Pick<
  UglifyOptions,
  "compress" | "mangle" | "mangleProperties" | "output"
>;

const MANGLE: OptionTable<UglifyMangleOptions, MangleOptions> = {
  except: (names) => ({ reserved: toNames("except", names) }),
  toplevel: "toplevel",
  eval: "eval",
  keep_fnames: (keeps) => ({ keepFnames: Boolean(keeps), keepClassnames: Boolean(keeps) }),
  screw_ie8: (isModern) => ({ ie8: !isModern }),
  // The most used names always get the shortest replacements.
  sort: () => ({}),
};

const PROPERTIES: OptionTable<UglifyPropertyOptions, PropertyOptions> = {
  regex: (regex) => ({ regex }),
  reserved: (names) => ({ reserved: names ?? [] }),
  ignore_quoted: "keepQuoted",
  debug: (suffix) => ({ debug: typeof suffix === "boolean" ? suffix : String(suffix) || true }),
};

/** The cached names apply whatever the pattern, and this one admits no others. */
const CACHED_ONLY: UglifyPropertyOptions = { regex: /(?!)/ };

/** A stage that is left out is off. `texts` are the inputs by name. */
export function translateStages(
  given: StageOptions,
  texts: Readonly<Record<string, string>>,
  nameCache: NameCache | undefined,
  onUnknown: OnUnknown,
) {
  const { comments, ...printing } = given.output ?? {};
  const output = translateOutput(printing, onUnknown);
  const compress = whenOn(given.compress, (options) => {
    // It is our printer that quotes `a["class"]` for Internet Explorer.
    if (options.screw_ie8 === false) output.ie8 = true;
    return translateCompress(options, onUnknown);
  });
  const mangle = whenOn(given.mangle, (options) => translateMangler("mangle", MANGLE, options));
  const hasCachedProperties = Object.keys(nameCache?.properties ?? {}).length > 0;
  const properties = given.mangleProperties || (hasCachedProperties && CACHED_ONLY);
  const mangleProperties = whenOn(properties, (options) => ({
    reserveDom: false,
    ...translateMangler("mangleProperties", PROPERTIES, options),
  }));

  if (compress && output.wrapIife) compress.negateIife = false;
  // A variable under another's name would only mislead where names are kept.
  if (compress && !mangle) compress.mergeVars = false;
  const filter = translateComments(comments, texts);
  return {
    compress,
    mangle,
    mangleProperties,
    nameCache,
    output,
    comments: filter,
  } satisfies MinifyOptions;
}

function whenOn<Theirs extends object, Ours>(
  given: boolean | null | undefined | Theirs,
  translateGroup: (options: Theirs) => Ours,
): Ours | false {
  return given ? translateGroup(typeof given === "object" ? given : ({} as Theirs)) : false;
}

/** UglifyJS 2 lets unknown options of its manglers pass, so they only get a warning here. */
function translateMangler<Theirs extends object, Ours>(
  group: string,
  table: OptionTable<Theirs, Ours>,
  options: Theirs,
): Partial<Ours> {
  const { cache, only_cache } = options as { cache?: unknown; only_cache?: unknown };
  if (cache || only_cache) {
    refuse(`jscheck cannot honour ${group}.cache or only_cache. Name a file in nameCache instead.`);
  }
  return translate(group, table, options, warn);
}
