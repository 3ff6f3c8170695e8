/** The block of data between `---` or `+++` lines that may open a Markdown file or a style sheet. */
import { render } from "../doc/render.ts";
import type { LanguageContext } from "./language.ts";

export interface FrontMatter {
  /** From the start of the text to the end of the closing mark, which need not end its line. */
  raw: string;
  /** The word after the opening mark, or else what that mark implies: "yaml" or "toml". */
  language: string;
  /** The opening mark with its word, if it has one. */
  opening: string;
  closing: string;
  content: string;
}

export function readFrontMatter(text: string): FrontMatter | undefined {
  const [firstLine, mark, rest] = /^(---|\+\+\+)(.*)\n/.exec(text) ?? [];
  if (firstLine === undefined) return undefined;
  const word = rest.trim();
  const language = word || (mark === "---" ? "yaml" : "toml");
  const marks = mark === "---" && language === "yaml" ? [mark, "..."] : [mark];
  for (const closing of marks) {
    const end = text.indexOf(`\n${closing}`, firstLine.length - 1);
    if (end < 0) continue;
    const raw = text.slice(0, end + 1 + closing.length);
    const content = text.slice(firstLine.length, end);
    return { raw, language, opening: mark + word, closing, content };
  }
  return undefined;
}

/** The finished lines, without a final line break. */
export function printFrontMatter(matter: FrontMatter, context: LanguageContext): string {
  const { raw, language, opening, closing } = matter;
  const { options } = context;
  const content = matter.content.trim();
  if (options.embeddedLanguageFormatting === "off") return raw;
  if (content === "" && (language === "yaml" || language === "toml"))
    return `${opening}\n${closing}`;
  const doc = language === "yaml" ? context.embed(content, language) : undefined;
  if (doc === undefined) return raw;
  return `${opening}\n${render(doc, options.printWidth, options)}\n${closing}`;
}

export function isSameFrontMatter(
  before: FrontMatter | undefined,
  after: FrontMatter | undefined,
  context: LanguageContext,
): boolean {
  if (!before || !after || before.raw === after.raw) return before?.raw === after?.raw;
  if (before.opening !== after.opening || before.closing !== after.closing) return false;
  const [first, second] = [before, after].map(({ content }) => content.trim());
  return first === second || context.isSameEmbedded(`${first}\n`, `${second}\n`, before.language);
}
