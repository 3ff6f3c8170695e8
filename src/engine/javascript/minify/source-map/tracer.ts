/** Leads from a place in an input to the file that its author wrote. */
import { AnyMap, traceSegment, type TraceMap } from "@jridgewell/trace-mapping";
import type { Source } from "../input/sources.ts";
import type { InputMap, SourceMapOptions } from "../options.ts";
import { OptionError } from "../../../option-rules.ts";
import { findSourceMapUrl, fromDataUrl } from "./data-url.ts";

export interface Tracer {
  originals: { path: string; content: string | null }[];
  /** Undefined for code that the input's own map has no source for. */
  trace(offset: number, name: string | undefined): Origin | undefined;
}

/** Lines and columns count from 0. */
interface Origin {
  path: string;
  line: number;
  column: number;
  name: string | undefined;
}

const NAME_OF_UNNAMED = "input.js";

export function createTracer(source: Source, options: SourceMapOptions): Tracer {
  const rename = options.renameSource ?? ((path) => path);
  const file = source.name ?? NAME_OF_UNNAMED;
  const given = typeof options.inputMap === "function" ? options.inputMap(file) : options.inputMap;
  const inputMap = given ? readInputMap(given, source, file) : undefined;
  if (inputMap !== undefined) return composedTracer(source, inputMap, rename);

  const path = rename(file);
  return {
    originals: [{ path, content: source.text }],
    trace(offset, name) {
      const { line, column } = source.positionAt(offset);
      return { path, line: line - 1, column: column - 1, name };
    },
  };
}

function composedTracer(source: Source, map: TraceMap, rename: (path: string) => string): Tracer {
  const originals = map.resolvedSources.map((path, index) => ({
    path: rename(path),
    content: map.sourcesContent?.[index] ?? null,
  }));
  return {
    originals,
    trace(offset, name) {
      const position = source.positionAt(offset);
      const segment = traceSegment(map, position.line - 1, position.column - 1);
      if (segment === null || segment.length === 1) return undefined;
      const [generatedColumn, sourceIndex, line, column, nameIndex] = segment;
      // A segment's name belongs to its first token only.
      const hasName = nameIndex !== undefined && generatedColumn === position.column - 1;
      const path = originals[sourceIndex]?.path;
      if (path === undefined) return undefined;
      return { path, line, column, name: hasName ? map.names[nameIndex] : name };
    },
  };
}

/** Undefined when the map is to be inline and the input has none. */
function readInputMap(given: InputMap, source: Source, file: string): TraceMap | undefined {
  try {
    const url = given === "inline" ? findSourceMapUrl(source.text) : undefined;
    if (given === "inline" && !url?.startsWith("data:")) return undefined;
    const content = url === undefined ? given : fromDataUrl(url);
    const value = typeof content === "string" ? JSON.parse(content) : content;
    const hasParts = Array.isArray(value?.sources) && value.mappings !== undefined;
    if (!hasParts && !Array.isArray(value?.sections)) {
      throw new Error('It has no "sources" or no "mappings"');
    }
    return new AnyMap({ names: [], ...value });
  } catch (error) {
    throw new OptionError(`The source map of ${file} cannot be read. ${(error as Error).message}.`);
  }
}
