/** Writes destinations, titles and labels, escaped no more than they need to be. */
import type { FormatOptions } from "../../text/options.ts";
import { decode } from "../characters.ts";
import type { Target } from "../tree.ts";
import { bare } from "./writer.ts";

const LOOKS_LIKE_REFERENCE = /&(?=(?:#\d+|#x[\da-f]+|[a-z\d]+);)/gi;

/** `(url "title")` */
export function printInlineTarget({ url, title }: Target, options: FormatOptions): string {
  const destination = printUrl(url, url.includes("(") || url.includes(")"));
  return title === "" ? `(${destination})` : `(${destination} ${printTitle(title, options)})`;
}

export function printUrl(url: string, needsBrackets = false): string {
  if (!needsBrackets && url !== "" && !/[\0- \x7f\\&<]/.test(url)) return url;
  const escaped = url
    .replace(/\\(?=[!-/:-@[-`{-~]|$)/g, "\\\\")
    .replace(LOOKS_LIKE_REFERENCE, "\\&");
  if (!needsBrackets && !/^$|^<|[\0- \x7f]/.test(url)) return escaped;
  return bare(`<${escaped.replace(/[<>]/g, "\\$&")}>`);
}

export function printTitle(title: string, { singleQuote }: FormatOptions): string {
  const escaped = bare(title.replaceAll("\\", "\\\\").replace(LOOKS_LIKE_REFERENCE, "\\&"));
  const doubles = title.split('"').length - 1;
  const singles = title.split("'").length - 1;
  if (doubles > 0 && singles > 0 && !/[()]/.test(title)) return `(${escaped})`;
  const quote = doubles > singles || (doubles === singles && singleQuote) ? "'" : '"';
  return quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
}

/** With its brackets. */
export function printLabel(label: string): string {
  const spaced = decode(label).replace(/\s+/g, " ");
  return `[${spaced.replace(/[[\]\\]/g, "\\$&")}]`;
}
