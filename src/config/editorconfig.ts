/**
 * Reads .editorconfig as Prettier does. The `editorconfig` package takes 25 ms to load, about as
 * long as formatting a commit, so it gets only the files that go beyond the everyday forms.
 */
import { dirname, join } from "node:path";
import type { ProcessedFileConfig } from "editorconfig";
import picomatch from "picomatch";
import type { FormatOptions } from "../engine/text/options.ts";
import { type Layer, pathFrom, withForwardSlashes } from "./layer.ts";
import { readConfigText } from "./read.ts";

/** Names in lower case. A value is a word or a number. */
export type Properties = Record<string, unknown>;

export interface EditorConfig {
  /** Whether the files in the folders above are left out. */
  isRoot: boolean;
  layers: Layer<Properties>[];
  remarks: string[];
}

/** `*`, `*.{js,ts}`, `{Makefile,*.mk}`, `lib/**.js` */
const PLAIN_SECTION = /^\[((?:[\w.*/-]|\{[\w.*/-]+(?:,[\w.*/-]+)+\})+)\]$/;
/** Empty and relative folders, and stars that are not simply one or two. */
const ODD_GLOB = /(^|[/{,])\.\.?[/,}]|\/[/{]\/|\/\/|\/$|\*\*\*|\*\{|\}\*|[{,]\/|\/[,}]|\{[^}]*\*\*/;
const PLAIN_PAIR = /^([a-z_]+) *= *(?:([1-9]\d*)|([a-z][a-z\d-]*))$/;
const ANY_PAIR = /^([\w.-]+) *= *[^#;]*$/;

export async function loadEditorConfig(file: string): Promise<EditorConfig> {
  const lines = readConfigText(file).text.split(/\r\n?|\n/);
  return readPlainly(file, lines) ?? readWithLibrary(file, lines);
}

/** Undefined at the first line of another form. */
function readPlainly(file: string, lines: string[]): EditorConfig | undefined {
  const preamble: Properties = {};
  const layers: Layer<Properties>[] = [];
  for (const line of lines.map((text) => text.trim())) {
    const glob = PLAIN_SECTION.exec(line)?.[1];
    const pair = PLAIN_PAIR.exec(line);
    if (glob !== undefined && !ODD_GLOB.test(glob)) {
      layers.push({ file, section: line, matches: matchSection(file, glob), values: {} });
    } else if (pair) {
      (layers.at(-1)?.values ?? preamble)[pair[1]] = pair[3] ?? Number(pair[2]);
    } else if (!/^([#;]|$)/.test(line) && !isForOtherTools(line)) {
      return undefined;
    }
  }
  return { isRoot: preamble.root === "true", layers, remarks: [] };
}

function isForOtherTools(line: string): boolean {
  const name = ANY_PAIR.exec(line)?.[1].toLowerCase();
  return (
    name !== undefined && !["root", ...Object.values(PROPERTIES_OF_OPTION).flat()].includes(name)
  );
}

function matchSection(file: string, glob: string): Layer["matches"] {
  if (glob === "*") return undefined;
  const anchored = glob.includes("/") ? glob.replace(/^\//, "") : `**/${glob}`;
  // Here `**` crosses folders even in the middle of a name, as in `lib/**.js`.
  const pattern = anchored
    .split("/")
    .map((part) => (part === "**" ? part : part.replaceAll("**", "{*,*/**/*}")))
    .join("/");
  const expression = picomatch.makeRe(pattern, { dot: true, strictSlashes: true });
  const folder = withForwardSlashes(dirname(file));
  return (path) => expression.test(pathFrom(folder, path));
}

async function readWithLibrary(file: string, lines: string[]): Promise<EditorConfig> {
  const broken = lines.findIndex((line) => !/^\s*([#;]|$|\[.+\]\s*$|[^=]+=)/.test(line));
  const remark = `Line ${broken + 1} is neither [glob] nor name = value, so the file has no effect.`;
  // The package is more lenient here than Prettier.
  if (broken >= 0) return { isRoot: false, layers: [], remarks: [remark] };

  const { parseFromFilesSync } = (await import("editorconfig")).default;
  // Its cache is the one way to get at the sections, which `explain` names.
  const cache = new Map<string, ProcessedFileConfig>();
  const contents = Buffer.from(lines.join("\n"));
  parseFromFilesSync(join(dirname(file), "any"), [{ name: file, contents }], { cache });
  const { root = false, config = [] } = cache.get(file) ?? {};
  const layers = config.flatMap(([name, values, glob]) =>
    glob ? { file, section: `[${name}]`, matches: (path: string) => glob.match(path), values } : [],
  );
  return { isRoot: root, layers, remarks: [] };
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

function positiveNumber(value: unknown): number | undefined {
  return Number.isInteger(value) && (value as number) > 0 ? (value as number) : undefined;
}
