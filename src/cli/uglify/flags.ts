/** UglifyJS 2's command line. The same parser library gives it the same grammar. */
import { Parser } from "yargs/helpers";
import { UserError } from "../../support/user-error.ts";
import { toKebabCase } from "../../support/words.ts";
import { describeUnknown } from "../../uglify/option-table.ts";
import { warn } from "../../uglify/warnings.ts";

interface Flag {
  alias?: string;
  /** How the help shows its value: in brackets if it is optional, with dots if there are several. */
  value?: string;
  describe: string;
  /** Without one of these flags it has nothing to act on. */
  needs?: readonly string[];
}

const MAP = ["source-map", "source-map-inline"];

// prettier-ignore
const FLAGS = {
  output: { alias: "o", value: "FILE", describe: "Write here instead of to stdout" },
  compress: { alias: "c", value: "[OPTIONS]", describe: "Compress, as in -c unsafe,dead_code=false" },
  mangle: { alias: "m", value: "[OPTIONS]", describe: "Shorten names, as in -m toplevel" },
  beautify: { alias: "b", value: "[OPTIONS]", describe: "Print readably, or set output options" },
  reserved: { alias: "r", value: "NAMES", describe: "Names that -m keeps", needs: ["mangle"] },
  define: { alias: "d", value: "NAME=CODE", describe: "Replace a global", needs: ["compress"] },
  "pure-funcs": { value: "NAME…", describe: "Calls that may go if unused", needs: ["compress"] },
  "keep-fnames": { describe: "Keep the names of functions and classes" },
  enclose: { alias: "e", value: "[ARGS:PARAMS]", describe: "Put everything in a function" },
  wrap: { value: "NAME", describe: "Put everything in a function that exports the global NAME" },
  "export-all": { describe: "With --wrap, export every top-level name", needs: ["wrap"] },
  "wrap-iife": { describe: "Put parentheses around functions that are called at once" },
  comments: { value: "[all|/RE/]", describe: "Keep @license and @preserve blocks, or these" },
  preamble: { value: "TEXT", describe: "Put this text first" },
  quotes: { alias: "q", value: "[0-3]", describe: "0 shortest, 1 single, 2 double, 3 or nothing as written" },
  "source-map": { value: "FILE", describe: "Write a source map" },
  "source-map-inline": { describe: "Append the source map to the code" },
  "source-map-root": { value: "URL", describe: "The map's sourceRoot", needs: MAP },
  "source-map-url": { value: "URL", describe: "Where the code says its map is", needs: MAP },
  "source-map-include-sources": { describe: "Put the sources in the map", needs: MAP },
  "in-source-map": { value: "FILE|inline", describe: "The input's own source map" },
  prefix: { alias: "p", value: "N|relative", describe: "Shorten the paths in the map", needs: MAP },
  "mangle-props": { value: "[1|unquoted]", describe: "Shorten property names" },
  "mangle-props-debug": { value: "[SUFFIX]", describe: "Rename a to _$a$SUFFIX_", needs: ["mangle-props"] },
  "mangle-regex": { value: "/RE/", describe: "Only the properties that match", needs: ["mangle-props"] },
  "reserve-domprops": { describe: "Keep the property names of browsers", needs: ["mangle-props"] },
  "reserved-file": { value: "FILE…", describe: 'Keep the names in { "vars": [], "props": [] }' },
  "name-cache": { value: "FILE", describe: "Give the same short names from run to run" },
  expr: { describe: "Read one expression, such as JSON" },
  "bare-returns": { describe: "Accept return outside a function" },
  spidermonkey: { describe: "Read ESTree as JSON instead of code" },
  "dump-spidermonkey-ast": { describe: "Print the result to stdout as ESTree in JSON" },
  self: { describe: "Print jscheck's engine as a browser script" },
  "support-ie8": { describe: "Allow for Internet Explorer 6 to 8" },
  "screw-ie8": { describe: "Do not allow for them, which is the default" },
  acorn: { describe: "Has nothing left to do: the parser takes modern syntax" },
  lint: { describe: "Warn of unused names, accidental globals and the like" },
  noerr: { describe: "Only warn of unknown options in -c and -b" },
  stats: { describe: "Print timings to stderr" },
  verbose: { alias: "v", describe: "Print the size of each input and of the result to stderr" },
  version: { alias: "V", describe: "Print the version" },
  help: { alias: "h", describe: "Print this help" },
} satisfies Record<string, Flag>;

type FlagName = keyof typeof FLAGS;

const ENTRIES = Object.entries(FLAGS) as [FlagName, Flag][];

export class Flags {
  readonly files: string[];
  private readonly values = new Map<string, string[]>();

  constructor(args: string[]) {
    const { _: files, ...parsed } = Parser(args.map(withDashes), {
      alias: Object.fromEntries(
        ENTRIES.flatMap(([name, { alias }]) => (alias ? [[name, alias]] : [])),
      ),
      boolean: namesWhere(({ value }) => value === undefined),
      string: namesWhere(({ value }) => value !== undefined),
      array: namesWhere(({ value }) => value?.endsWith("…") === true),
      configuration: {
        "camel-case-expansion": false,
        "dot-notation": false,
        "parse-positional-numbers": false,
        "strip-aliased": true,
      },
    });
    this.files = files.map(String);
    for (const [name, value] of Object.entries(parsed)) this.accept(name, [value].flat());
    if (this.has("self")) this.imply("wrap", "UglifyJS");
    if (this.has("dump-spidermonkey-ast")) this.dropOutputFlags();
    this.warnOfIdleFlags();
  }

  has(name: FlagName): boolean {
    return this.values.has(name);
  }

  /** The last value, which is "" for a flag that stands alone. */
  get(name: FlagName): string | undefined {
    return this.values.get(name)?.at(-1);
  }

  /** The values of a repeated flag, without empty ones. */
  all(name: FlagName): string[] {
    return this.values.get(name)?.filter((value) => value !== "") ?? [];
  }

  private accept(name: string, values: unknown[]): void {
    if (!Object.hasOwn(FLAGS, name)) {
      // UglifyJS 2 lets them pass, so old scripts still hold flags of version 1, such as --unsafe.
      const known = ENTRIES.map(([flag]) => `--${flag}`);
      const written = name.length === 1 ? `-${name}` : `--${name}`;
      return warn(`Skipped: ${describeUnknown("a flag of UglifyJS 2", written, known)}`);
    }
    if (values.at(-1) === false) return;
    const { value } = FLAGS[name as FlagName] as Flag;
    const texts = values.map((item) => (typeof item === "boolean" ? "" : String(item)));
    if (value !== undefined && !value.startsWith("[") && !texts.at(-1)) {
      return warnOrRefuseEmpty(name, value);
    }
    if (name === "source-map") refuseNewerMapSyntax(texts.at(-1)!);
    this.values.set(name, texts);
  }

  private imply(name: FlagName, value: string): void {
    if (!this.has(name)) this.values.set(name, [value]);
  }

  private dropOutputFlags(): void {
    for (const name of ["output", ...MAP]) {
      if (this.values.delete(name)) warn(`--${name} has no effect with --dump-spidermonkey-ast.`);
    }
  }

  private warnOfIdleFlags(): void {
    for (const [name, { needs }] of ENTRIES) {
      if (!this.has(name) || !needs || needs.some((other) => this.values.has(other))) continue;
      warn(`--${name} has no effect without --${needs[0]}.`);
    }
  }
}

/** In UglifyJS 3 the flag takes a list of options, which would here become the name of a file. */
function refuseNewerMapSyntax(value: string): void {
  const option =
    /(?:^|,)\s*(?:(?:base|content|filename|names|root|url)\s*=|includeSources\s*(?:[,=]|$))/;
  if (!option.test(value)) return;
  throw new UserError({
    problem: `--source-map ${value} is UglifyJS 3's syntax. This command has UglifyJS 2's, in which --source-map takes the name of a file.`,
    state: "Nothing was written.",
    hint: "Use --source-map FILE, with --source-map-url URL, --source-map-root URL, --source-map-include-sources, --source-map-inline or --in-source-map FILE.",
  });
}

/** An unset variable, as in `--preamble "$BANNER"`, does not stop UglifyJS 2 either. */
function warnOrRefuseEmpty(name: string, value: string): void {
  const problem = `--${name} needs a value: --${name} ${value}.`;
  if (name === "output" || name === "wrap") throw new UserError({ problem });
  warn(`Skipped: ${problem}`);
}

function namesWhere(test: (flag: Flag) => boolean): string[] {
  return ENTRIES.filter(([, flag]) => test(flag)).map(([name]) => name);
}

/** `--sourceMap=a` and `--source_map=a` => `--source-map=a` */
function withDashes(argument: string): string {
  return argument.replace(/^--\w[\w-]*/, (flag) => {
    const dashed = toKebabCase(flag.replaceAll("_", "-"));
    return Object.hasOwn(FLAGS, dashed.slice(2)) ? dashed : flag;
  });
}

export function describeFlags(): string {
  const rows = ENTRIES.map(([name, { alias, value = "", describe }]) => {
    return `  ${`${alias ? `-${alias},` : "   "} --${name} ${value}`.padEnd(35)}${describe}\n`;
  });
  return (
    "Usage: jscheck uglify [FILES…] [FLAGS]\n       jscheck uglify [FLAGS] -- FILES…\n\n" +
    "UglifyJS 2's command line, for modern syntax too. It reads stdin without a file, or for -.\n" +
    `Without -c and -m it only drops whitespace and comments.\n\n${rows.join("")}`
  );
}
