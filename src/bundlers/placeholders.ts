/** Text that the bundler replaces after minifying. Each stand-in is as long, so the map holds. */

/**
 * A hash to come, such as `!~{00a}~`, is numbered by its chunk's place in the build. Numbered afresh,
 * a chunk is found in the cache and gets the same names when another chunk is added.
 */
const HASH = /!~\{[\w$]+\}~/g;

/**
 * Vite puts each `import()`'s own list of files in the place of this word. While they all look
 * alike, `a ? load(b, WORD) : load(c, WORD)` would become one call.
 */
const PRELOAD = "__VITE_PRELOAD__";
const NUMBERED_PRELOAD = /__VITE_P\d{6}__/g;

export function maskPlaceholders(code: string): { masked: string; unmask(text: string): string } {
  const standIns = new Map<string, string>();
  const originals = new Map<string, string>();
  const standInFor = (hash: string) => {
    if (!standIns.has(hash)) {
      const standIn = `!~{${standIns.size.toString(36).padStart(hash.length - 5, "0")}}~`;
      standIns.set(hash, standIn);
      originals.set(standIn, hash);
    }
    return standIns.get(hash)!;
  };
  let count = 0;
  const masked = code
    .replace(HASH, standInFor)
    .replaceAll(PRELOAD, () => `__VITE_P${String(count++).padStart(6, "0")}__`);
  return {
    masked,
    unmask: (text) =>
      text
        .replace(HASH, (standIn) => originals.get(standIn) ?? standIn)
        .replace(NUMBERED_PRELOAD, PRELOAD),
  };
}
