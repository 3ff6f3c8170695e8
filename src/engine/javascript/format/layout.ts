/** From a parsed file with LF line endings to its formatted text. */
import { isTypeScript } from "../syntax/language.ts";
import { LineIndex } from "../../text/lines.ts";
import type { ExpressionStatement, Node } from "../syntax/nodes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { attachComments, readComments } from "./comments/attach.ts";
import type { Context } from "./context.ts";
import { inferParser } from "./dialect.ts";
import { align, hardline, line, softline } from "../../doc/doc.ts";
import { render } from "../../doc/render.ts";
import { atColumn, commaIfBroken } from "../../doc/shapes.ts";
import type { FormatOptions, ParserName } from "../../text/options.ts";
import { prepareTree } from "./prepare.ts";
import { formatNode } from "./print/node.ts";
import { formatProgram } from "./print/statements.ts";
import { formatStringified } from "./print/stringify.ts";

/** With a `margin`, all lines are indented by that many columns, after an empty first one. */
export function layOut(source: SourceFile, options: FormatOptions, margin = 0): string {
  const parser = options.parser ?? inferParser(source.filepath);
  const { program } = source;
  if (parser === "json-stringify" && program.body.length > 0 && source.comments.length === 0) {
    const [{ expression }] = program.body as ExpressionStatement[];
    return render([formatStringified(expression), hardline], Infinity, options);
  }

  const { farEnds, landings } = prepareTree(source);
  const context = createContext(source, options, parser, farEnds, landings.length > 0);
  attachComments(source, context);
  for (const node of landings) context.sharedDocs.set(node, align(0, formatNode(node, context)));
  const doc = formatProgram(program, context);
  const lost = context.comments.find((comment) => !comment.isPrinted);
  if (lost !== undefined) {
    const { line } = new LineIndex(source.text).positionAt(lost.start);
    throw new Error(`The formatter found no place for the comment at line ${line}.`);
  }
  const placed = margin > 0 ? atColumn(margin, options.tabWidth, [hardline, doc]) : doc;
  return render(placed, options.printWidth, options);
}

function createContext(
  source: SourceFile,
  options: FormatOptions,
  parser: ParserName,
  farEnds: Map<Node, number>,
  isDeep: boolean,
): Context {
  const { text, language, program } = source;
  const isJson = language === "json";
  const allowsCommas = !isJson || parser === "json5" || parser === "jsonc";
  return {
    text,
    options,
    parser,
    filepath: source.filepath,
    isTypeScript: isTypeScript(language),
    isJson,
    isPlainAscii: !/[^\0-\x7f]|\\u/.test(text.slice(program.start, program.end)),
    isDeep,
    semicolon: options.semi ? ";" : "",
    es5Comma: allowsCommas && options.trailingComma !== "none" ? commaIfBroken : "",
    modernComma: options.trailingComma === "all" ? commaIfBroken : "",
    bracePadding: options.bracketSpacing ? line : softline,
    comments: readComments(source),
    farEnds,
    sharedDocs: new Map(),
    callChains: new Set(),
    needsQuotedKeys: new Map(),
    isInTestTable: false,
  };
}
