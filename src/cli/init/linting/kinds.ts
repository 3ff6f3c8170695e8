/** Sorts files by what they should get. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { KnownGlobals } from "../../../engine/javascript/lint/known-globals.ts";
import { isTypeScript, languageOf } from "../../../engine/javascript/syntax/language.ts";
import { defaultRules, type Kind } from "./compact.ts";
import type { Sample } from "./survey.ts";
import type { Wish } from "./translate.ts";

/** A longer list comes from a preset, and is cut down to the names that the code has. */
const MOST_GLOBALS = 20;

/** `folder` is absolute, and the paths are from there. */
export function sortIntoKinds(samples: Sample[], folder: string): Kind[] {
  const byWish = new Map<Wish | "unknown", Sample[]>();
  for (const sample of samples) {
    const { wish } = sample;
    if (wish) (byWish.get(wish) ?? byWish.set(wish, []).get(wish)!).push(sample);
  }
  let words: Set<string> | undefined;
  const isMentioned = (name: string) => (words ??= readWords(samples, folder)).has(name);

  return [...byWish].flatMap(([wish, members]) => {
    const all = wish === "unknown" ? [] : findNewGlobals(wish);
    const globals = new Map(
      all.length > MOST_GLOBALS ? all.filter(([name]) => isMentioned(name)) : all,
    );
    return [false, true].flatMap((wanted) => {
      const paths = members
        .map(({ path }) => path)
        .filter((path) => isTypeScript(languageOf(path) ?? "js") === wanted);
      const rules = wish === "unknown" ? defaultRules(wanted) : wish.rules;
      return paths.length > 0 ? { rules, globals, isTypeScript: wanted, paths } : [];
    });
  });
}

/** Those that would change a finding of ours. */
function findNewGlobals({ rules, globals }: Wish) {
  const known = new KnownGlobals({}, { declaredGlobals: new Map(), environments: [] }, []);
  return [...globals].filter(([name, access]) => {
    if (rules["no-undef"] && known.has(name) === (access === "off")) return true;
    return rules["no-global-assign"] && access === "writable" && known.isReadOnly(name);
  });
}

function readWords(samples: Sample[], folder: string): Set<string> {
  const words = new Set<string>();
  for (const { path, exists, wish } of samples) {
    if (!exists || !wish) continue;
    try {
      const text = readFileSync(join(folder, path), "utf8");
      for (const word of text.match(/(?<![\w$]|[^.]\.)[\w$]+/g) ?? []) words.add(word);
    } catch {
      // A file that cannot be read is not linted either.
    }
  }
  return words;
}
