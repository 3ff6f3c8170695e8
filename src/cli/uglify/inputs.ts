import { packagePath } from "../../support/installation.ts";
import { printable } from "../../support/terminal.ts";
import { expandWildcards, parseJsonObject } from "../../uglify/files.ts";
import { InputSet, textOfTree } from "../../uglify/inputs.ts";
import { refuse } from "../../uglify/option-table.ts";
import { warn } from "../../uglify/warnings.ts";
import { type Input, readInput } from "../input.ts";
import type { Flags } from "./flags.ts";
import { type GivenInputMap, wantsSourceMap } from "./source-map-flags.ts";

/** `list` has the same texts under the same keys as `set`, for the frames of syntax errors. */
export async function readInputs(flags: Flags, inputMap: GivenInputMap) {
  const files = listFiles(flags, inputMap);
  if (files.filter((file) => file === "-").length > 1) refuse("Stdin can be read once only.");

  const set = new InputSet();
  const list: Input[] = [];
  for (const file of files) {
    const input = await readInput(file);
    const text = flags.has("spidermonkey")
      ? textOfTree(parseJsonObject(input.text, input.name), wantsSourceMap(flags))
      : input.text;
    list.push({ ...input, text, name: set.add(input.name, text) });
  }
  return { set, list };
}

function listFiles(flags: Flags, inputMap: GivenInputMap): string[] {
  if (flags.has("self")) {
    if (flags.files.length > 0) warn("--self reads no input files.");
    return [packagePath("dist/self.js")];
  }
  // The shells of Windows leave wildcards to the program.
  if (flags.files.length > 0) return flags.files.flatMap(expandWildcards);
  if (inputMap === "inline" || typeof inputMap?.file !== "string") return ["-"];
  process.stderr.write(`INFO: Reading ${printable(inputMap.file)}, which the input map names.\n`);
  return [inputMap.file];
}
