/**
 * `defaults`, with what is given on top. Unlike a spread, this gives each result the same hidden
 * class, so code that was optimized for the first call's options still fits the next's.
 */
export function withDefaults<Options extends object>(
  defaults: Options,
  ...given: (Partial<Options> | false)[]
): Options {
  return Object.assign({}, defaults, ...given);
}
