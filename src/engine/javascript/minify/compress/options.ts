/** A value that `define` can put in the place of a name. */
export type DefinedValue =
  | undefined
  | null
  | boolean
  | number
  | string
  | RegExp
  | readonly DefinedValue[]
  | { readonly [key: string]: DefinedValue };

/** Picks names by a list, a pattern or a test. */
export type NameFilter = readonly string[] | RegExp | ((name: string) => boolean);

/** Every option, with its default filled in. Users give a `Partial` of it. */
export interface CompressOptions {
  // Families of rewrites

  /** `() => { return a }` => `() => a`, and the shorthands of objects, where the input has them. */
  arrows: boolean;
  /** `a = a + b` => `a += b` */
  assignments: boolean;
  /** `true` => `!0`, and shorter forms of what is only tested: `!!a ? b : c` => `a ? b : c`. */
  booleans: boolean;
  /** `a = f(), a.b` => `(a = f()).b` */
  cascade: boolean;
  /** `var a = f(); return a` => `return f()` */
  collapseVars: boolean;
  /** `typeof a === "b"` => `typeof a == "b"`, `a === null || a === void 0` => `a == null` */
  comparisons: boolean;
  /** `if (a) b()` => `a && b()`, and shorter forms of `?:`. */
  conditionals: boolean;
  /** Drops what cannot run. */
  deadCode: boolean;
  /** `60 * 60` => `3600` */
  evaluate: boolean;
  /** Moves function declarations to the top of their function. */
  hoistFuns: boolean;
  /** `var o = { a: 1 }; f(o.a)` => `f(1)` */
  hoistProps: boolean;
  /** Declares all of a function's `var`s in one statement at its top. */
  hoistVars: boolean;
  /** `if (a) return b; return c` => `return a ? b : c` */
  ifReturn: boolean;
  /** Puts the body of a function in the place of its call. */
  inline: boolean;
  /** `var a; var b` => `var a, b` */
  joinVars: boolean;
  /** `while (true)` => `for (;;)`, and loops whose test is known. */
  loops: boolean;
  /** Lets variables whose lifetimes do not overlap share one name. */
  mergeVars: boolean;
  /** `(function () {})()` => `!function () {}()` */
  negateIife: boolean;
  /** `a["b"]` => `a.b` */
  properties: boolean;
  /** Puts constants, and functions that are used once, in the place of their names. */
  reduceVars: boolean;
  /** `a(); b()` => `a(), b()`. A number is the most expressions in one sequence. */
  sequences: boolean | number;
  /** Drops expressions that do nothing, and calls marked as pure. */
  sideEffects: boolean;
  /** Drops needless cases and `break`s, and turns short switches into `if`s. */
  switches: boolean;
  /** `typeof a == "undefined"` => `typeof a > "u"` */
  typeofs: boolean;
  /** Drops what is never read. With "keepAssign", a variable that is assigned to stays. */
  unused: boolean | "keepAssign";
  /** `const` => `let`, and either to `var`, where no program can tell. */
  varify: boolean;

  // Spellings that help some files and hurt others

  /** `a == 1` => `1 == a` */
  constantsFirst: boolean;

  // What to replace, drop or keep

  /** Values for global names, nested ones too: `{ DEBUG: false, "process.env.MODE": "test" }`. */
  define: Readonly<Record<string, DefinedValue>>;
  /** Like `define`, with the source text of an expression: `{ alert: "console.log" }`. */
  defineCode: Readonly<Record<string, string>>;
  /** Drops calls of `console`'s methods, arguments and all. A list names the methods. */
  dropConsole: boolean | readonly string[];
  dropDebugger: boolean;
  /** Keeps the value of the program's last statement, which a bookmarklet or `eval` returns. */
  expression: boolean;
  /** Keeps the `name` of classes: all, or those that match. */
  keepClassnames: boolean | RegExp;
  /** Keeps unused parameters wherever the function's `length` could be read. */
  keepFargs: boolean;
  /** Keeps the `name` of functions: all, or those that match. */
  keepFnames: boolean | RegExp;
  /** Leaves `Infinity` as it is, rather than `1/0`. */
  keepInfinity: boolean;
  /**
   * The most rounds over the program. Compression stops sooner when a round changes nothing, or with
   * "auto", when it changes little in a large program.
   */
  passes: number | "auto";
  /** Callees, as written (`Math.floor`), whose calls may go when the result is unused. */
  pureFuncs: readonly string[];
  /** Reading a property has no effect. With "strict", unless its object may be null or undefined. */
  pureGetters: boolean | "strict";
  /** Treats a script's top-level functions, variables or both as private. A module's always are. */
  toplevel: boolean | "funcs" | "vars";
  /** Top-level names that stay. Giving it turns `toplevel` on. */
  topRetain: NameFilter | null;

  // Rewrites that can change what a program does

  /** Trusts the built-in objects further: `new Array(1, 2)` => `[1, 2]`, `String(a)` => `"" + a`. */
  unsafe: boolean;
  /** `!(a <= b)` => `a > b`, which is wrong for NaN. */
  unsafeComps: boolean;
  /** `2 * a * 3` => `6 * a`, which may round differently. */
  unsafeMath: boolean;
  /** `Array.prototype.slice` => `[].slice` */
  unsafeProto: boolean;
  /** Copies a regular expression to where its variable is read, though each copy has its own state. */
  unsafeRegexp: boolean;
}

export const DEFAULT_COMPRESS_OPTIONS: Readonly<CompressOptions> = {
  arrows: true,
  assignments: true,
  booleans: true,
  cascade: true,
  collapseVars: true,
  comparisons: true,
  conditionals: true,
  deadCode: true,
  evaluate: true,
  hoistFuns: false,
  hoistProps: true,
  hoistVars: false,
  ifReturn: true,
  inline: true,
  joinVars: true,
  loops: true,
  mergeVars: true,
  negateIife: true,
  properties: true,
  reduceVars: true,
  sequences: true,
  sideEffects: true,
  switches: true,
  typeofs: true,
  unused: true,
  varify: true,
  constantsFirst: false,
  define: {},
  defineCode: {},
  dropConsole: false,
  dropDebugger: true,
  expression: false,
  keepClassnames: false,
  keepFargs: true,
  keepFnames: false,
  keepInfinity: false,
  passes: "auto",
  pureFuncs: [],
  pureGetters: false,
  toplevel: false,
  topRetain: null,
  unsafe: false,
  unsafeComps: false,
  unsafeMath: false,
  unsafeProto: false,
  unsafeRegexp: false,
};

export const MOST_AUTOMATIC_PASSES = 8;

/** Safe switches whose gain depends on the file. A search for the smallest output flips each. */
export const TUNABLE_SWITCHES = [
  "constantsFirst",
  "hoistFuns",
  "inline",
  "cascade",
  "varify",
] as const satisfies readonly (keyof CompressOptions)[];

/** Something that was dropped, and the offset in the source where it began. */
export interface CompressWarning {
  message: string;
  start: number;
}
