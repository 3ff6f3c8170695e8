/** Parses one input as plain JavaScript. */
import { ParseError } from "../../../text/errors.ts";
import { extensionOf, isTypeScript, languageOf } from "../../syntax/language.ts";
import { Type, type Comment, type Program } from "../../syntax/nodes.ts";
import { parseSource } from "../../syntax/parse.ts";
import type { SourceFile } from "../../syntax/source-file.ts";
import { walk } from "../../syntax/walk.ts";
import type { MinifyOptions } from "../options.ts";
import type { Source } from "./sources.ts";

export interface ParsedInput {
  source: Source;
  program: Program;
  comments: Comment[];
}

export function parseInput(source: Source, options: MinifyOptions): ParsedInput {
  refuseTypeScriptFile(source);
  const { program, comments } = options.expression
    ? parseExpression(source, options)
    : parseJavaScript(source, options);
  // The parenthesis that an expression was parsed in took up one offset.
  const shift = source.base - (options.expression ? 1 : 0);

  if (shift !== 0 || /<\/|\/>/.test(source.text)) {
    walk(program, (node) => {
      node.start += shift;
      node.end += shift;
      if (node.type === Type.JSXElement || node.type === Type.JSXFragment) {
        throw compileFirst("JSX", source, node.start - source.base);
      }
    });
  }
  return {
    source,
    program,
    comments: comments.map(({ kind, start, end }) => ({
      kind,
      start: start + shift,
      end: end + shift,
    })),
  };
}

export function refuseTypeScriptFile(source: Source): void {
  const language = source.name === undefined ? undefined : languageOf(source.name);
  if (language !== undefined && isTypeScript(language)) throw compileFirst("TypeScript", source, 0);
}

function parseJavaScript(source: Source, options: MinifyOptions): SourceFile {
  try {
    return parseText(source.text, source, options);
  } catch (error) {
    if (error instanceof ParseError && isTypeScriptText(source.text)) {
      throw compileFirst("TypeScript", source, error.offset);
    }
    throw error;
  }
}

function parseExpression(source: Source, options: MinifyOptions): SourceFile {
  const { text, name } = source;
  let file: SourceFile;
  try {
    file = parseText(`(${text}\n)`, source, options);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new ParseError(error.reason, text, Math.min(error.offset - 1, text.length), name);
  }
  const [statement, ...rest] = file.program.body;
  // `a) + (b` also parses once it is in parentheses.
  const isWhole = statement.type === Type.ExpressionStatement && statement.expression.parenthesized;
  if (!isWhole || rest.length > 0) throw new ParseError("Expected one expression.", text, 0, name);
  return file;
}

function parseText(text: string, { name }: Source, options: MinifyOptions): SourceFile {
  return parseSource(text, {
    filepath: name,
    language: "js",
    sourceType: options.sourceType,
    allowTopLevelReturn: options.bareReturns ?? extensionOf(name ?? "") === "cjs",
  });
}

/** Whether types are what stops it from being JavaScript. */
function isTypeScriptText(text: string): boolean {
  const parsesAs = (language: "js" | "ts" | "tsx") => {
    try {
      parseSource(text, { language, tolerant: true });
      return true;
    } catch (error) {
      if (error instanceof ParseError) return false;
      throw error;
    }
  };
  return !parsesAs("js") && (parsesAs("ts") || parsesAs("tsx"));
}

function compileFirst(language: string, { text, name }: Source, offset: number): ParseError {
  const reason = `This is ${language}, which cannot be minified. Compile it to JavaScript first.`;
  return new ParseError(reason, text, offset, name);
}
