import {
  GenMapping,
  maybeAddSegment,
  setSourceContent,
  toEncodedMap,
} from "@jridgewell/gen-mapping";
import { LineIndex } from "../../../text/lines.ts";
import { NOWHERE, sourceAt, type Source } from "../input/sources.ts";
import type { MinifyResult, SourceMapOptions } from "../options.ts";
import { toDataUrl } from "./data-url.ts";
import { createTracer } from "./tracer.ts";

/** Parallel lists, in the order of the output: where each token went, came from, and was called. */
export interface Mappings {
  generated: number[];
  original: number[];
  names: (string | undefined)[];
}

/** The map from `code` back to the sources, and the code with the comment that leads to it. */
export function addSourceMap(
  code: string,
  mappings: Mappings,
  sources: readonly Source[],
  options: SourceMapOptions,
): Omit<MinifyResult, "warnings"> {
  const map = buildSourceMap(code, mappings, sources, options);
  return { code: linkSourceMap(code, map, options.url), map };
}

function buildSourceMap(
  code: string,
  { generated, original, names }: Mappings,
  sources: readonly Source[],
  options: SourceMapOptions,
): string {
  const map = new GenMapping({ file: options.file, sourceRoot: options.root });
  const tracers = new Map(sources.map((source) => [source, createTracer(source, options)]));
  for (const tracer of tracers.values()) {
    for (const { path, content } of tracer.originals) setSourceContent(map, path, content);
  }

  const lineStarts = new LineIndex(code).starts;
  let line = 0;
  for (let index = 0; index < generated.length; index++) {
    while (generated[index] >= lineStarts[line + 1]) line++;
    const column = generated[index] - lineStarts[line];
    const offset = original[index];
    const tracer = offset === NOWHERE ? undefined : tracers.get(sourceAt(sources, offset));
    const origin = tracer?.trace(offset, names[index]);
    if (origin === undefined) maybeAddSegment(map, line, column);
    else maybeAddSegment(map, line, column, origin.path, origin.line, origin.column, origin.name!);
  }

  const encoded = toEncodedMap(map);
  return JSON.stringify({
    version: encoded.version,
    file: encoded.file ?? undefined,
    sourceRoot: encoded.sourceRoot,
    sources: encoded.sources,
    sourcesContent: options.includeSources ? encoded.sourcesContent : undefined,
    names: encoded.names,
    mappings: encoded.mappings,
  });
}

function linkSourceMap(code: string, map: string, url: string | false): string {
  if (url === false) return code;
  // A space would end the URL, and a line break the comment.
  const target = url === "inline" ? toDataUrl(map) : url.replace(/[\s"'<]/g, percentEncode);
  return `${code}${code.endsWith("\n") ? "" : "\n"}//# sourceMappingURL=${target}`;
}

function percentEncode(character: string): string {
  return character === "'" ? "%27" : encodeURIComponent(character);
}
