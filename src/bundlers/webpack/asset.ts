/** Minifies one asset. The plugin has the workers and the cache, and composes the maps. */
import { isLicense, passesFilter } from "../../engine/javascript/minify/comments.ts";
import type { CommentFilter, SourceComment } from "../../engine/javascript/minify/options.ts";
import { buildOutput } from "../../runner/minify/build.ts";
import { checkOptions, readResult, toRequest } from "../chunks.ts";
import type { ChunkOptions } from "../options.ts";
import type { ExtractComments, MinifiedAsset, WebpackOptions } from "./types.ts";

export async function minifyAsset(
  input: Record<string, string>,
  inputMap?: object,
  given: WebpackOptions = {},
  extractComments: ExtractComments = false,
): Promise<MinifiedAsset> {
  const [[name, code]] = Object.entries(input);
  const own = { ...given, module: undefined, ecma: undefined };
  const options = checkOptions<ChunkOptions>(own);

  const isExtracted = toTest(extractComments);
  const extracted = new Set<string>();
  const comments = (comment: SourceComment) => {
    if (!isExtracted(comment)) return passes(options.comments ?? "license", comment);
    extracted.add(comment.kind === "block" ? `/*${comment.value}*/` : `//${comment.value}`);
    return passes(options.comments ?? false, comment);
  };

  const sourceType = given.module ? "module" : undefined;
  const request = toRequest(code, inputMap !== undefined, { ...options, comments, sourceType });
  const result = readResult(buildOutput(request), name);
  return {
    code: result.code,
    map: result.map && { ...JSON.parse(result.map), file: name, sources: [name] },
    warnings: result.warnings,
    extractedComments: [...extracted],
  };
}

function passes(filter: CommentFilter, comment: SourceComment): boolean {
  return passesFilter(filter, comment.value, () => comment);
}

function toTest(option: ExtractComments): (comment: SourceComment) => boolean {
  const isObject = typeof option === "object" && !(option instanceof RegExp);
  const condition = isObject ? (option.condition ?? true) : option;
  if (typeof condition === "function") {
    return ({ value, kind, start, line, column }) => {
      const type = kind === "line" ? "comment1" : "comment2";
      return condition(undefined, { value, type, pos: start, line, col: column - 1 });
    };
  }
  if (condition === true || condition === "some") return ({ value }) => isLicense(value);
  if (condition === false || condition === "all") return () => condition === "all";
  const pattern = new RegExp(condition);
  return ({ value }) => value.search(pattern) >= 0;
}
