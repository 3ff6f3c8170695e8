/** From a parsed file to its document. */
import type { LanguageContext, Stretch } from "../../text/language.ts";
import { LineIndex } from "../../text/lines.ts";
import { isTypeScript } from "../syntax/language.ts";
import type { Node } from "../syntax/nodes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { attachComments } from "./comments/attach.ts";
import { readComments } from "../../text/comments/comment.ts";
import type { Context } from "./context.ts";
import { align, type Doc, line, softline } from "../../doc/doc.ts";
import { commaIfBroken } from "../../doc/shapes.ts";
import { prepareTree } from "./prepare.ts";
import { formatNode } from "./print/node.ts";
import { formatProgram } from "./print/statements.ts";

export function layOut(source: SourceFile, outer: LanguageContext, changed?: Stretch): Doc {
  const { farEnds, formattedAhead } = prepareTree(source);
  const context = createContext(source, outer, farEnds, formattedAhead.length > 0);
  context.changed = changed;
  attachComments(source, context);
  for (const node of formattedAhead)
    context.sharedDocs.set(node, align(0, formatNode(node, context)));
  const doc = formatProgram(source.program, context);
  const lost = context.comments.find((comment) => !comment.isPrinted);
  if (lost !== undefined && changed === undefined) {
    const { line } = new LineIndex(source.text).positionAt(lost.start);
    throw new Error(`The formatter found no place for the comment at line ${line}.`);
  }
  return doc;
}

function createContext(
  source: SourceFile,
  outer: LanguageContext,
  farEnds: Map<Node, number>,
  isDeep: boolean,
): Context {
  const { text, language, program } = source;
  const { options, parser } = outer;
  return {
    text,
    options,
    parser,
    filepath: source.filepath,
    isTypeScript: isTypeScript(language),
    outer,
    embedded: outer.formatsTemplatesIn && new Map(),
    isPlainAscii: isPlainAscii(text.slice(program.start, program.end)),
    isDeep,
    semicolon: options.semi ? ";" : "",
    es5Comma: options.trailingComma !== "none" ? commaIfBroken : "",
    modernComma: options.trailingComma === "all" ? commaIfBroken : "",
    bracePadding: options.bracketSpacing ? line : softline,
    comments: readComments(source),
    farEnds,
    sharedDocs: new Map(),
    callChains: new Set(),
    needsQuotedKeys: new Map(),
    isInTestTable: false,
    changed: undefined,
  };
}

/** Two searches, since one pattern for both is several times slower. */
function isPlainAscii(code: string): boolean {
  return !/[^\0-\x7f]/.test(code) && !code.includes("\\u");
}
