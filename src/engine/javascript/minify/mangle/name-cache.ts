import { OptionError } from "../../../option-rules.ts";
import { isIdentifierName } from "../../../text/char.ts";
import type { NameCache } from "../options.ts";

/** One of a name cache's maps. Without a cache it starts empty and is forgotten. */
export class CachedNames {
  readonly names: Map<string, string>;
  private readonly cache: NameCache | undefined;
  private readonly kind: "variables" | "properties";

  constructor(cache: NameCache | undefined, kind: "variables" | "properties") {
    this.cache = cache;
    this.kind = kind;
    // A Map, because names such as `constructor` and `__proto__` are keys like any other.
    this.names = new Map(Object.entries(cache?.[kind] ?? {}));
    for (const [original, name] of this.names) {
      if (name === original || isIdentifierName(name)) continue;
      throw new OptionError(`The name cache has ${JSON.stringify(name)}, which is not a name.`);
    }
  }

  save(): void {
    if (this.cache === undefined) return;
    this.cache.version = 1;
    this.cache[this.kind] = Object.fromEntries(this.names);
  }
}

export function cacheConflict(original: string, renamed: string, needed: string): OptionError {
  return new OptionError(
    `The name cache has "${original}" renamed to "${renamed}", but this code needs "${needed}" as it is. ` +
      `Reserve "${needed}", and build all the files again with an empty cache.`,
  );
}
