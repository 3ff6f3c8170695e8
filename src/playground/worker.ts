/** What runs in the playground's worker: one job in, one outcome out. */
import { format } from "../engine/format.ts";
import { minify } from "../engine/javascript/minify/minify.ts";
import { ParseError } from "../engine/text/errors.ts";
import { beautify } from "../engine/javascript/whitespace/beautify.ts";
import type { Job, Outcome, Problem, Settings } from "./messages.ts";

onmessage = async ({ data }: MessageEvent<Job>) => postMessage(await perform(data));

async function perform({ code, settings }: Job): Promise<Outcome> {
  try {
    const result = convert(code, settings);
    const after = new Blob([result]);
    const zipped = new Response(after.stream().pipeThrough(new CompressionStream("gzip")));
    const gzipped = (await zipped.blob()).size;
    const sizes = { before: new Blob([code]).size, after: after.size, gzipped };
    return { result: { code: result, sizes } };
  } catch (error) {
    return { problem: describe(error) };
  }
}

function convert(code: string, settings: Settings): string {
  const language = settings.language || (isJson(code) ? "json" : undefined);
  const filepath = language && `code.${language}`;
  const { comments } = settings;
  const useTabs = settings.indent === "tab";
  const indent = useTabs ? undefined : Number(settings.indent);

  switch (settings.tool) {
    case "format": {
      const { semi, singleQuote, trailingComma } = settings;
      const printWidth = Number(settings.printWidth);
      const options = { printWidth, useTabs, tabWidth: indent, semi, singleQuote, trailingComma };
      const formatAs = (name: string) => format(code, { ...options, filepath: name });
      return filepath ? formatAs(filepath) : inAnyLanguage(formatAs);
    }
    case "beautify":
      return beautify(code, {
        filepath,
        indent,
        useTabs,
        braceOnOwnLine: settings.braceOnOwnLine,
        newlineBeforeLineComment: settings.newlineBeforeLineComment,
        newlineBeforeBlockComment: settings.newlineBeforeBlockComment,
        newlineAfterBlockComment: settings.newlineAfterBlockComment,
      });
    case "strip": {
      const quoteKeys = settings.unquoteKeys && language !== "json" ? "needed" : "original";
      return minify(code, { filepath, whitespaceOnly: true, comments, output: { quoteKeys } }).code;
    }
    case "minify": {
      // A compressed JSON text would be JavaScript: `!0` for `true`.
      if (language === "json")
        return minify(code, { filepath, whitespaceOnly: true, comments }).code;
      const { compress, mangle, toplevel } = settings;
      const effort = settings.maxEffort ? "max" : "default";
      return minify(code, { filepath, comments, compress, mangle, toplevel, effort }).code;
    }
  }
}

function isJson(code: string): boolean {
  try {
    return typeof JSON.parse(code) === "object";
  } catch {
    return false;
  }
}

/** If none parses, the language that got furthest has the error that helps most. */
function inAnyLanguage(work: (filepath: string) => string): string {
  let furthest: ParseError | undefined;
  for (const filepath of ["code.js", "code.ts", "code.tsx"]) {
    try {
      return work(filepath);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      if (!furthest || error.offset > furthest.offset) furthest = error;
    }
  }
  throw furthest;
}

function describe(error: unknown): Problem {
  if (!(error instanceof ParseError)) return { message: (error as Error).message };
  const { reason, line, column, offset } = error;
  return { message: reason, place: { line, column, offset } };
}
