/**
 * Reads .editorconfig as Prettier does. The `editorconfig` package is not used because it compiles
 * WebAssembly as it loads, which takes about as long as formatting a commit.
 */
import { dirname } from "node:path";
import picomatch from "picomatch";
import type { FormatOptions } from "../engine/text/options.ts";
import { type Layer, pathFrom, withForwardSlashes } from "./layer.ts";
import { readConfigText } from "./read.ts";

/** Names and values in lower case. */
export type Properties = Record<string, string>;

export interface EditorConfig {
  /** Whether the files in the folders above are left out. */
  isRoot: boolean;
  layers: Layer<Properties>[];
  remarks: string[];
}

export function loadEditorConfig(file: string): EditorConfig {
  const preamble: Properties = {};
  const layers: Layer<Properties>[] = [];
  const lines = readConfigText(file).text.split(/\r\n?|\n/);
  for (const [index, line] of lines.map((text) => text.trim()).entries()) {
    if (/^([#;]|$)/.test(line)) continue;
    const glob = /^\[(.+)\]$/.exec(line)?.[1];
    const pair = /^([^=]+?)\s*=\s*(.*)$/.exec(line.toLowerCase());
    if (glob !== undefined) {
      layers.push({ file, section: line, matches: matchSection(file, glob), values: {} });
    } else if (pair) {
      (layers.at(-1)?.values ?? preamble)[pair[1]] = pair[2];
    } else {
      const remark = `Line ${index + 1} is neither [glob] nor name = value, so the file has no effect.`;
      return { isRoot: false, layers: [], remarks: [remark] };
    }
  }
  return { isRoot: preamble.root === "true", layers, remarks: [] };
}

function matchSection(file: string, glob: string): Layer["matches"] {
  if (glob === "*") return undefined;
  const anchored = glob.includes("/") ? glob.replace(/^\//, "") : `**/${glob}`;
  // Here `**` crosses folders even in the middle of a name, as in `lib/**.js`.
  const pattern = anchored
    .split("/")
    .map((part) => (part === "**" ? part : part.replaceAll("**", "{*,*/**/*}")))
    .join("/")
    .replace(/[()]/g, "\\$&");
  const expression = picomatch.makeRe(pattern, { dot: true, posix: true, expandRange });
  const folder = withForwardSlashes(dirname(file));
  return (path) => expression.test(pathFrom(folder, path));
}

/** `{8..11}` => `(8|9|10|11)` */
function expandRange(from: string, to: string): string {
  const length = Math.min(Number(to) - Number(from) + 1, 10_000);
  return `(${Array.from({ length }, (_, index) => Number(from) + index).join("|")})`;
}

/** Which properties an option is made from, for saying where its value came from. */
export const PROPERTIES_OF_OPTION: Readonly<Record<string, string[]>> = {
  useTabs: ["indent_style", "indent_size"],
  tabWidth: ["indent_size", "tab_width"],
  printWidth: ["max_line_length"],
  singleQuote: ["quote_type"],
  endOfLine: ["end_of_line"],
};

/** Takes the merged properties of all sections that match a file. */
export function toFormatOptions(properties: Properties): Partial<FormatOptions> {
  const { indent_style: style, end_of_line: ending, quote_type: quote } = properties;
  const options: Partial<FormatOptions> = {};
  const size = positiveNumber(properties.indent_size);
  const width = "tab_width" in properties ? positiveNumber(properties.tab_width) : size;

  if (style === "space") options.useTabs = false;
  else if (style === "tab" || (properties.indent_size === "tab" && !("tab_width" in properties))) {
    options.useTabs = true;
  }
  const tabWidth = style === "space" ? (size ?? width) : width;
  if (tabWidth) options.tabWidth = tabWidth;

  const { max_line_length: length } = properties;
  const printWidth = length === "off" ? Infinity : positiveNumber(length);
  if (printWidth) options.printWidth = printWidth;
  if (quote === "single" || quote === "double") options.singleQuote = quote === "single";
  if (ending === "lf" || ending === "crlf" || ending === "cr") options.endOfLine = ending;
  return options;
}

function positiveNumber(text = ""): number | undefined {
  return /^[1-9]\d*$/.test(text) ? Number(text) : undefined;
}
