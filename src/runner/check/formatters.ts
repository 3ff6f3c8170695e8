/** Loads a language when a text first needs it, which for embedded code is while it is printed. */
import { Formatter } from "../../engine/formatter.ts";
import { type Folder, LOADERS } from "../../engine/languages.ts";
import type { Language } from "../../engine/text/language.ts";
import type { FormatInput } from "./outcome.ts";

const loaded = new Map<Folder, Language>();

class NotLoaded extends Error {
  readonly folder: Folder;

  constructor(folder: Folder) {
    super(`${folder} is not loaded.`);
    this.folder = folder;
  }
}

function languageIn(folder: Folder): Language {
  const language = loaded.get(folder);
  if (!language) throw new NotLoaded(folder);
  return language;
}

/** Undefined for a file in none of our languages. */
type Create = (onSkipped?: () => void) => Formatter | undefined;

/** `work` starts again after each language that it found missing: a few times in a thread's life. */
export async function withFormatters<Result>(
  { path: filepath, type, options, templates }: FormatInput,
  work: (create: Create) => Result,
): Promise<Result> {
  const create: Create = (onSkipped) =>
    type && new Formatter({ filepath, type, options, templates, languageIn, onSkipped });
  for (let folder = type?.folder; ;) {
    if (folder && !loaded.has(folder)) loaded.set(folder, await LOADERS[folder]());
    try {
      return work(create);
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      folder = error.folder;
    }
  }
}
