/** Files that are formatted but not linted. Each list becomes a layer that turns lint off. */
import { dirname } from "node:path";
import { createIgnoreList } from "./ignore.ts";
import { type Layer, pathFrom } from "./layer.ts";
import { readConfigText } from "./read.ts";

export function readEslintIgnore(file: string): Layer {
  return toLayer(
    { file, section: "", matches: undefined },
    readConfigText(file).text.split(/\r\n?|\n/),
  );
}

/** For each `lint.ignore`. One in an override holds for that override's files only. */
export function findLintIgnores(layers: Layer[]): Layer[] {
  return layers.flatMap(({ file, section, matches, values: { lint } }) => {
    if (typeof lint !== "object" || !lint.ignore?.length) return [];
    return toLayer(
      { file, section: `${section && `${section}.`}lint.ignore`, matches },
      lint.ignore,
    );
  });
}

function toLayer(
  { file, section, matches }: Omit<Layer, "values">,
  patterns: readonly string[],
): Layer {
  const { folder, test } = createIgnoreList(file, [...patterns], dirname(file));
  const isIgnored = (path: string) =>
    (!matches || matches(path)) && test(pathFrom(folder, path))?.ignored === true;
  return { file, section, matches: isIgnored, values: { lint: false } };
}
