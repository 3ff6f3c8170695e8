/** Templates that hold style sheets, GraphQL, Markdown or HTML. */
import {
  align,
  type Doc,
  hardline,
  indent,
  join,
  literalline,
  softline,
  text,
  twoFirmSpaces,
  verbatim,
} from "../../../doc/doc.ts";
import { replaceText } from "../../../doc/replace-text.ts";
import { type TemplateLiteral, Type } from "../../syntax/nodes.ts";
import {
  languageOfTemplate,
  markdownOf,
  PLACEHOLDER,
  placeholderDigitsOf,
  styleSheetOf,
} from "../../syntax/template-languages.ts";
import { startsLine } from "../../../text/source-text.ts";
import type { Context } from "../context.ts";
import { formatAsWritten } from "./ignored.ts";
import { formatSubstitution } from "./templates.ts";

export interface EmbeddedTemplate {
  doc: Doc;
  /** Whether it opens on the line of the `=>` or the `(` before it, as a block does. */
  hugs: boolean;
}

/** Undefined for a template that is printed like any other. */
export function findEmbedded(
  template: TemplateLiteral,
  context: Context,
): EmbeddedTemplate | undefined {
  const { embedded } = context;
  if (embedded === undefined) return undefined;
  if (!embedded.has(template)) embedded.set(template, embed(template, context));
  return embedded.get(template);
}

const PRINTERS = { scss: formatStyleSheet, graphql: formatGraphql, markdown: formatMarkdown };

function embed(template: TemplateLiteral, context: Context): EmbeddedTemplate | undefined {
  const language = languageOfTemplate(template, context.text, context.isTypeScript);
  if (language === undefined) return undefined;
  const { quasis } = template;
  if (!context.outer.formatsTemplatesIn!(language) || language === "html") {
    // Another tool has laid it out, with its `${}`. White space may matter at the ends of HTML.
    const isPadded = /^\s/.test(quasis[0].raw) && /\s$/.test(quasis.at(-1)!.raw);
    // HTML that Prettier cannot parse does not hug either, so one that starts its line stays there.
    const { start } =
      template.parent!.type === Type.TaggedTemplateExpression ? template.parent! : template;
    const hugs = isPadded && !startsLine(context.text, start);
    return { doc: formatAsWritten(template, context), hugs };
  }
  const isBlank = quasis.length === 1 && quasis[0].raw.trim() === "";
  const doc = isBlank ? "" : PRINTERS[language](template, context);
  return doc === undefined ? undefined : { doc: ["`", doc, "`"], hugs: true };
}

function formatStyleSheet(template: TemplateLiteral, context: Context): Doc | undefined {
  const sheet = context.outer.embed(styleSheetOf(template), "scss");
  if (sheet === undefined) return undefined;
  const count = template.expressions.length;
  const placeholder = new RegExp(`${PLACEHOLDER}(\\d{${placeholderDigitsOf(template)}})`);
  const found: number[] = [];
  const filled = replaceText(sheet, (piece) => {
    if (count === 0 || !piece.includes(PLACEHOLDER)) return undefined;
    return piece.split(placeholder).map((part, position) => {
      if (position % 2 === 0) return verbatim(part);
      found.push(Number(part));
      return Number(part) < count ? formatSubstitution(template, Number(part), context) : "";
    });
  });
  const isWhole =
    found.length === count &&
    found.every((index) => index < count) &&
    new Set(found).size === count;
  return isWhole ? [indent([hardline, filled]), softline] : undefined;
}

/** Each `${}` has to stand between definitions, so the text between two is a document. */
function formatGraphql(template: TemplateLiteral, context: Context): Doc | undefined {
  const { quasis } = template;
  const lines: Doc[] = [];
  for (const [index, { cooked }] of quasis.entries()) {
    const code = cooked!;
    const [isFirst, isLast] = [index === 0, index === quasis.length - 1];
    if (!isLast && code.includes("#", code.lastIndexOf("\n") + 1)) return undefined;

    if (!isFirst && /^[^\S\n]*\n[^\S\n]*\n/.test(code) && !(isLast && code.trim() === ""))
      lines.push("");
    if (code.trim() !== "") {
      const doc = context.outer.embed(code.trim(), "graphql");
      if (doc === undefined || doc === "") return undefined;
      lines.push(
        replaceText(doc, (piece) =>
          /[\\`$]/.test(piece) ? text(piece.replace(/[\\`]|\$\{/g, "\\$&")) : undefined,
        ),
      );
      if (!isLast && code.slice(code.trimEnd().length).split("\n").length > 2) lines.push("");
    }
    if (!isLast) lines.push(formatSubstitution(template, index, context));
  }
  return [indent([hardline, join(hardline, lines)]), hardline];
}

function formatMarkdown(template: TemplateLiteral, context: Context): Doc | undefined {
  const { code, isIndented, margin } = markdownOf(template);
  // Markdown lays out its own lines, before it is known where they go. Mostly they stay.
  const { printWidth, tabWidth } = context.options;
  const marginWidth = margin.replaceAll("\t", " ".repeat(tabWidth)).length;
  const doc = context.outer.embed(code, "markdown", {
    printWidth: Math.max(0, printWidth - marginWidth),
  });
  if (doc === undefined) return undefined;
  const escaped = replaceText(doc, (piece) => {
    const lines = piece.replace(/(\\*)`/g, "$1$1\\`").split("\n");
    // Two spaces at the end of a line are a line break.
    return join(
      hardline,
      lines.map((line) =>
        line.endsWith("  ") ? [text(line.trimEnd()), twoFirmSpaces] : text(line),
      ),
    );
  });
  return [
    isIndented ? indent([softline, escaped]) : [literalline, align(-Infinity, escaped)],
    softline,
  ];
}
