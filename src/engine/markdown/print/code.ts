/** Code in backticks, and blocks of code or math. */
import { render } from "../../doc/render.ts";
import type { LanguageContext } from "../../text/language.ts";
import type { FormatOptions } from "../../text/options.ts";
import { decode } from "../characters.ts";
import type { Leaf } from "../tree.ts";
import { bare, LITERAL_BREAK, type Writer } from "./writer.ts";

/** A space on both sides of code only sets it off from its backticks. */
function isPadded(code: string): boolean {
  return /^[ \n]/.test(code) && /[ \n]$/.test(code) && /[^ \n]/.test(code);
}

export function codeSpanValue(written: string): string {
  return isPadded(written) ? written.slice(1, -1) : written;
}

export function printCodeSpan(written: string, { proseWrap }: FormatOptions): string {
  if (!/^ |[`\n]/.test(written)) return `\`${written}\``;
  const value = codeSpanValue(written);
  const code = proseWrap === "preserve" ? value : value.replaceAll("\n", " ");
  const taken = new Set(code.match(/`+/g)?.map((run) => run.length));
  let length = 1;
  while (taken.has(length)) length++;
  const mark = "`".repeat(length);
  const padding = code.startsWith("`") || code.endsWith("`") || isPadded(code) ? " " : "";
  return mark + padding + bare(code) + padding + mark;
}

/** The word that names a fence's language, and what follows it. */
export function splitInfo(info: string): [word: string, rest: string] {
  const [, word, rest] = /^([^ \t]*)[ \t]*([^]*)/.exec(info)!;
  return [decode(word), decode(rest)];
}

export function writeFence(leaf: Leaf, writer: Writer, context: LanguageContext): void {
  const [word, rest] = splitInfo(leaf.info);
  const code =
    (word === "" ? undefined : formatCode(leaf.text, word, writer, context)) ?? leaf.text;
  // Backticks would have to be escaped in a template literal.
  const fence = chooseFence(code, context.isInTemplate ? "~" : "`");
  writer.write(fence + (rest === "" ? word : `${word} ${rest}`));
  writer.endLine();
  writer.writeLines(code);
  writer.endLine();
  writer.write(fence);
}

function formatCode(
  code: string,
  word: string,
  { width, prefix }: Writer,
  context: LanguageContext,
): string | undefined {
  const printWidth = Math.max(0, width - prefix.length);
  const doc = context.embed(code, word, { printWidth });
  if (doc === undefined) return undefined;
  // Blanks that a language leaves at the end of a line are meant to be there.
  const formatted = render(doc, printWidth, context.options, LITERAL_BREAK);
  return formatted.replace(/(?<=[ \t])\n/g, LITERAL_BREAK);
}

function chooseFence(code: string, mark: string): string {
  let length = 3;
  if (code.includes(mark.repeat(length))) {
    for (const run of code.match(/`+|~+/g)!) {
      if (run[0] === mark) length = Math.max(length, run.length + 1);
    }
  }
  return mark.repeat(length);
}

export function writeMath({ info, text }: Leaf, writer: Writer): void {
  writer.write(info === "" ? "$$" : `$$ ${decode(info)}`);
  writer.endLine();
  if (text !== "") {
    writer.writeLines(text);
    writer.endLine();
  }
  writer.write("$$");
}

/** Prettier puts a fence around indented code whose indentation mixes spaces and a tab. */
export function staysIndented(code: Leaf, source: string): boolean {
  return source.startsWith("    ", code.start) || source[code.start] === "\t";
}
