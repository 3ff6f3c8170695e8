/** The last stage: from a tree to code with its comments and its source map. */
import type { Comment, Program } from "../syntax/nodes.ts";
import { isAnnotation, isKept, textOf } from "./comments.ts";
import { sourceAt, type Source } from "./input/sources.ts";
import type { MinifyResult } from "./options.ts";
import { placeComments } from "./print/place-comments.ts";
import { printProgram, type ProgramSettings } from "./print/print.ts";
import type { Marks } from "./print/writer.ts";
import type { Settings } from "./settings.ts";
import { toMappings } from "./source-map/marks.ts";
import { addSourceMap } from "./source-map/source-map.ts";

/** The texts that a tree's offsets point into, and all their comments. */
export interface Origins {
  sources: Source[];
  comments: Comment[];
}

export function emit(
  program: Program,
  { sources, comments }: Origins,
  settings: Settings,
  style: Partial<ProgramSettings> = {},
): Omit<MinifyResult, "warnings"> {
  const sourceOf = (comment: Comment) => sourceAt(sources, comment.start);
  const wanted = comments.filter((comment) =>
    isKept(comment, sourceOf(comment), settings.comments),
  );
  // An annotation is printed from its call's flag: placed by position, it could land on another call.
  const kept = wanted.filter((comment) => !isAnnotation(comment, sourceOf(comment)));
  const headerEnd = endOfHeader(sources[0], comments);
  placeComments(
    program,
    kept.filter((comment) => comment.end > headerEnd),
  );

  const marks: Marks | undefined = settings.sourceMap ? { offsets: [], nodes: [] } : undefined;
  const [first] = comments;
  const code = printProgram(program, {
    ...settings.output,
    ...style,
    annotations: settings.output.annotations || kept.length < wanted.length,
    hashbang: first?.kind === "hashbang" && first.start === 0 ? sources[0].slice(first) : undefined,
    header: kept.filter((comment) => comment.end <= headerEnd),
    isExpression: settings.expression,
    commentText: (comment) => textOf(comment, sourceOf(comment)),
    lineOf: (offset) => sourceAt(sources, offset).positionAt(offset).line - 1,
    marks,
  });

  if (!settings.sourceMap) return { code, map: undefined };
  return addSourceMap(code, toMappings(marks!, sources), sources, settings.sourceMap);
}

/** The offset at which the comments before the first token end. */
function endOfHeader(source: Source, comments: readonly Comment[]): number {
  let end = 0;
  for (const comment of comments) {
    if (comment.start >= source.text.length) break;
    if (source.text.slice(end, comment.start).trim() !== "") break;
    end = comment.end;
  }
  return end;
}
