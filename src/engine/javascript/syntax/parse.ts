import { checkEarlyErrors } from "./early-errors/check.ts";
import { isStackOverflow, ParseError } from "../../text/errors.ts";
import { extensionOf, languageOf, type Language } from "./language.ts";
import { createNode, Type } from "./nodes.ts";
import { parseJsonDocument } from "./parser/json.ts";
import { Context, Parser, TOO_DEEP } from "./parser/parser.ts";
import { parseStatementList } from "./parser/statements.ts";
import type { ParseSettings, SourceFile } from "./source-file.ts";
import { fail, Fault } from "./tokenizer/scanner.ts";
import { advance } from "./tokenizer/tokenizer.ts";
import { Token } from "./tokenizer/tokens.ts";
import { skipHashbang } from "./tokenizer/trivia.ts";

type SourceType = "script" | "module";

/** One reading of the text. The parser stays, since it knows what was seen on the way. */
interface Reading {
  parser: Parser;
  result: SourceFile | Fault;
}

export function parseSource(text: string, settings: ParseSettings = {}): SourceFile {
  const { filepath, tolerant = false } = settings;
  const language = settings.language ?? languageOf(filepath ?? "") ?? "js";
  const extension = extensionOf(filepath ?? "");
  const sourceType = settings.sourceType ?? SOURCE_TYPE_OF_EXTENSION.get(extension);

  let result = readAsModuleOrScript(text, filepath, language, sourceType);
  if (result instanceof Fault && tolerant) result = readLoosely(text, filepath, language, result);
  if (!(result instanceof Fault) && !tolerant && language !== "json") {
    const source = result;
    const allowsReturn = settings.allowTopLevelReturn ?? extension === "cjs";
    result = catchFault(
      () => (checkEarlyErrors(source, allowsReturn), source),
      () => 0,
    );
  } else if (result instanceof Fault && language === "js") {
    result = blameTypeSyntax(text, result);
  }
  if (result instanceof Fault) throw new ParseError(result.reason, text, result.offset, filepath);
  return result;
}

const SOURCE_TYPE_OF_EXTENSION = new Map<string, SourceType>([
  ["mjs", "module"],
  ["mts", "module"],
  ["cjs", "script"],
]);

function catchFault<T>(work: () => T, currentOffset: () => number): T | Fault {
  try {
    return work();
  } catch (error) {
    if (error instanceof Fault) return error;
    if (isStackOverflow(error)) return new Fault(TOO_DEEP, currentOffset());
    throw error;
  }
}

/** Without a `sourceType`, both top-level `await` and HTML comments are accepted. */
function read(
  text: string,
  filepath: string | undefined,
  language: Language,
  sourceType: SourceType | undefined,
): Reading {
  const context = sourceType === "script" ? Context.None : Context.Await;
  const parser = new Parser(text, language, context, language === "js" && sourceType !== "module");
  const parseProgram = (): SourceFile => {
    const program = createNode(Type.Program, 0, text.length);
    if (language !== "json") skipHashbang(parser);
    advance(parser);
    program.body =
      language === "json"
        ? parseJsonDocument(parser)
        : parseStatementList(parser, Token.EndOfFile, true);
    for (const { start } of parser.shorthandDefaults) {
      fail("`=` gives a default in a pattern. In an object, a value follows `:`.", start);
    }
    const isModule = parser.sawImportOrExport || parser.sawTopLevelAwait;
    program.sourceType = sourceType ?? (isModule ? "module" : "script");
    const { comments, jsdocCasts } = parser;
    return { text, filepath, language, program, comments, jsdocCasts };
  };
  return { parser, result: catchFault(parseProgram, () => parser.start) };
}

/** A second reading is needed only where scripts and modules differ: `await` and `<!--`. */
function readAsModuleOrScript(
  text: string,
  filepath: string | undefined,
  language: Language,
  sourceType: SourceType | undefined,
): SourceFile | Fault {
  const { parser, result } = read(text, filepath, language, sourceType);
  if (sourceType !== undefined) return result;

  const hasFailed = result instanceof Fault;
  // With no import or export, a .cts file is a script, where `await (a)` is a call.
  const prefersScript = extensionOf(filepath ?? "") === "cts";
  let other: SourceType | undefined;
  if (parser.sawImportOrExport) {
    if (parser.comments.some(({ kind }) => kind === "html")) other = "module";
  } else if (parser.sawTopLevelAwait && (hasFailed || prefersScript || parser.sawAwaitAsName)) {
    other = "script";
  }
  return other ? better(result, read(text, filepath, language, other).result) : result;
}

/** The second if it parsed; otherwise whichever got further. */
function better(first: SourceFile | Fault, second: SourceFile | Fault): SourceFile | Fault {
  if (!(second instanceof Fault)) return second;
  return first instanceof Fault && second.offset > first.offset ? second : first;
}

/** Like Prettier, a tolerant parse overlooks an extension that misleads: JSX in a .ts file, say. */
function readLoosely(text: string, filepath: string | undefined, language: Language, fault: Fault) {
  const mayHaveJsx = language === "ts" && /<\/|\/>/.test(text);
  if (!mayHaveJsx && !SOURCE_TYPE_OF_EXTENSION.has(extensionOf(filepath ?? ""))) return fault;
  const result = readAsModuleOrScript(text, filepath, mayHaveJsx ? "tsx" : language, undefined);
  return result instanceof Fault ? fault : result;
}

/** Names the real cause when JavaScript fails to parse because it has types in it. */
function blameTypeSyntax(text: string, fault: Fault): Fault {
  const { parser, result } = read(text, undefined, "tsx", undefined);
  const firstComments = parser.comments.slice(0, 5).map(({ start, end }) => text.slice(start, end));
  let cause;
  if (firstComments.some((comment) => /@(?:no)?flow\b/.test(comment))) {
    cause = "This file is marked as Flow, whose type syntax is not supported.";
  } else if (!(result instanceof Fault) || result.offset > text.indexOf("\n", fault.offset) >>> 0) {
    cause =
      "This looks like type syntax: Flow is not supported, and TypeScript needs a .ts or .tsx file.";
  }
  return cause ? new Fault(`${fault.reason} ${cause}`, fault.offset) : fault;
}
