import type * as ESTree from "estree";
import { findSourceMapUrl } from "../engine/javascript/minify/source-map/data-url.ts";
import { print } from "../engine/javascript/minify/stages.ts";
import { refuse } from "./option-table.ts";
import { warn } from "./warnings.ts";

/** The inputs in the form that our `minify` takes. */
export class InputSet {
  /** In order, under keys that differ from the names only where they have to. */
  readonly texts: Record<string, string> = Object.create(null);
  private readonly names = new Map<string, string>();

  /** Returns the key. */
  add(name: string, text: string): string {
    // An object would move a numeric key to the front, and hold a repeated one once.
    let key = /^\d+$/.test(name) ? `./${name}` : name;
    while (this.names.has(key)) key = `./${key}`;
    this.texts[key] = text;
    this.names.set(key, name);
    return key;
  }

  /** Undefined for a path that is no input, such as a source of an input's own map. */
  nameOf(key: string): string | undefined {
    return this.names.get(key);
  }

  warnOfMissingInlineMaps(): void {
    for (const [key, name] of this.names) {
      if (findSourceMapUrl(this.texts[key])?.startsWith("data:")) continue;
      warn(`${name} has no inline source map, so the map leads to that file itself.`);
    }
  }
}

/** The code of an ESTree program. It has no positions that a source map could lead back to. */
export function textOfTree(tree: unknown, wantsSourceMap: boolean): string {
  if (wantsSourceMap) {
    refuse("jscheck cannot make a source map for a SpiderMonkey tree. Pass the code instead.");
  }
  return print(tree as ESTree.Program, { quoteKeys: "original", quotes: "original" }).code;
}
