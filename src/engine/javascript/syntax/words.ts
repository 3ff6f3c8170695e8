function wordsIn(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** Never the name of a variable. */
export const KEYWORDS = wordsIn(`
  break case catch class const continue debugger default delete do else enum export extends
  false finally for function if import in instanceof new null return super switch this throw
  true try typeof var void while with
`);

/** Names like any other, except in certain places. */
export const CONTEXTUAL_KEYWORDS = wordsIn(`
  abstract accessor as assert asserts async await declare defer from get global implements infer
  interface is keyof let module namespace of out override private protected public readonly
  require satisfies set source static type unique using yield
`);

export const STRICT_RESERVED_WORDS: ReadonlySet<string> = new Set(
  wordsIn("implements interface let package private protected public static yield"),
);

const RESERVED_WORDS = new Set([...KEYWORDS, ...STRICT_RESERVED_WORDS, "await"]);

/** Whether some mode of the language refuses `name` as the name of a variable. */
export function isReservedWord(name: string): boolean {
  return RESERVED_WORDS.has(name);
}
