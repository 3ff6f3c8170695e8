/** Sorts files by what they should get. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { KnownGlobals } from "../../../engine/javascript/lint/known-globals.ts";
import { isTypeScript, languageOf } from "../../../engine/javascript/syntax/language.ts";
import { defaultRules, type Kind } from "./compact.ts";
import type { Sample } from "./survey.ts";
import type { Wish } from "./translate.ts";

const MOST_GLOBALS = 50;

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
    const globals = new Map(wish === "unknown" ? [] : findNewGlobals(wish, isMentioned));
    return [false, true].flatMap((wanted) => {
      const paths = members
        .map(({ path }) => path)
        .filter((path) => isTypeScript(languageOf(path) ?? "js") === wanted);
      const rules = wish === "unknown" ? defaultRules(wanted) : wish.rules;
      return paths.length > 0 ? { rules, globals, isTypeScript: wanted, paths } : [];
    });
  });
}

/**
 * Those that would change a finding of ours. Presets have long lists, and every version has other
 * names for a platform: of such names, only those that the code has are kept.
 */
function findNewGlobals(
  { rules, globals, isPlatformGlobal }: Wish,
  isMentioned: (name: string) => boolean,
) {
  const known = new KnownGlobals({}, { declaredGlobals: new Map(), environments: [] }, []);
  const all = [...globals].filter(([name, access]) => {
    if (rules["no-undef"] && known.has(name) === (access === "off")) return true;
    return rules["no-global-assign"] && access === "writable" && known.isReadOnly(name);
  });
  const chosen = all.filter(([name]) => !isPlatformGlobal(name) || isMentioned(name));
  return chosen.length > MOST_GLOBALS ? chosen.filter(([name]) => isMentioned(name)) : chosen;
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
