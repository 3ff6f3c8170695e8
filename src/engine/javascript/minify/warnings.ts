import type { CompressWarning } from "./compress/options.ts";
import { sourceAt, type Source } from "./input/sources.ts";
import type { MinifyWarning } from "./options.ts";

export type Warning = CompressWarning & Partial<Pick<MinifyWarning, "changesBehavior">>;

export function locateWarnings(warnings: Warning[], sources: Source[]): MinifyWarning[] {
  return warnings
    .filter(({ start }) => start >= 0)
    .sort((first, second) => first.start - second.start)
    .map(({ message, start, changesBehavior = false }) => {
      const source = sourceAt(sources, start);
      return { message, changesBehavior, file: source.name, ...source.positionAt(start) };
    });
}
