/** Lets a language reach the code of others that is embedded in it, without importing them. */
import { withDefaults } from "./defaults.ts";
import { withoutFinalLineBreak } from "./doc/shapes.ts";
import { fileTypeNamed, type Folder, isOwn, type OwnFileType } from "./languages.ts";
import { isStackOverflow, ParseError } from "./text/errors.ts";
import type { Language, LanguageContext } from "./text/language.ts";
import type { FormatOptions } from "./text/options.ts";

export interface Job {
  filepath: string | undefined;
  type: OwnFileType;
  options: FormatOptions;
  /** The languages whose templates are formatted in a script file. Undefined looks at none. */
  templates: "all" | readonly string[] | undefined;
  /** Asked only for a language that is needed. What it throws reaches the caller. */
  languageIn(folder: Folder): Language;
  /** Told of embedded code that stays as it is written, although Prettier might format it. */
  onSkipped?(language: string): void;
}

/** Each level reads the rest of the text again, so code that is embedded deeper stays as written. */
const MAX_DEPTH = 16;

/** The fences that say, as a file's name does, whether `<T>` may be JSX. */
const FILE_OF_WORD = new Map([
  ["ts", "fence.ts"],
  ["typescript", "fence.ts"],
  ["tsx", "fence.tsx"],
]);

export function createContext(job: Job, host?: OwnFileType, depth = 0): LanguageContext {
  const { filepath, type, options, templates } = job;

  /** Undefined if we lack the language, or the code does not parse. */
  function withEmbedded<Result>(
    name: string,
    changes: Partial<FormatOptions> | undefined,
    work: (language: Language, context: LanguageContext) => Result,
  ): Result | undefined {
    const inner = fileTypeNamed(name);
    if (!isOwn(inner) || depth === MAX_DEPTH) return undefined;
    const innerOptions = changes ? withDefaults(options, changes) : options;
    const innerJob = {
      ...job,
      filepath: FILE_OF_WORD.get(name),
      type: inner,
      options: innerOptions,
    };
    try {
      return work(
        job.languageIn(inner.folder),
        createContext({ ...innerJob, templates: "all" }, type, depth + 1),
      );
    } catch (error) {
      if (error instanceof ParseError && !isStackOverflow(error)) return undefined;
      throw error;
    }
  }

  function formatsTemplatesIn(name: string): boolean {
    const inner = fileTypeNamed(name)!;
    const isWanted =
      templates === "all" ||
      templates!.some((wanted) => fileTypeNamed(wanted)?.folder === inner.folder);
    if (isOwn(inner) && isWanted) return true;
    job.onSkipped?.(inner.language);
    return false;
  }

  return {
    options,
    parser: type.parser,
    filepath,
    host: host?.parser,
    isInTemplate: host?.folder === "javascript",
    formatsTemplatesIn:
      templates && options.embeddedLanguageFormatting !== "off" ? formatsTemplatesIn : undefined,
    embed(code, name, changes) {
      const inner = fileTypeNamed(name);
      if (!inner || options.embeddedLanguageFormatting === "off") return undefined;
      const doc = withEmbedded(name, changes, (language, context) =>
        withoutFinalLineBreak(language.print(language.parse(code, context), context)),
      );
      if (doc === undefined) job.onSkipped?.(inner.language);
      return doc;
    },
    isSameEmbedded: (before, after, name) =>
      before === after ||
      withEmbedded(name, undefined, (language, context) => {
        const [first, second] = [before, after].map((code) => language.parse(code, context));
        return language.findDifference(first, second, context) === undefined;
      }) === true,
  };
}
