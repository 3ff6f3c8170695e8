/** Reads a command line that runs Prettier. */
import { PRETTIER_CONFIG_NAMES } from "../../../config/file-names.ts";
import { FORMAT_OPTION_RULES, type FormatOptions } from "../../../engine/text/options.ts";
import { readCall } from "../hook/script.ts";

export interface PrettierCall {
  /** Files, folders and globs. */
  targets: string[];
  options: Partial<FormatOptions>;
  plugins: string[];
  ignoreFiles: string[];
  /** Flags that bear on the output, and that we have nothing for. */
  unknown: string[];
}

/** They format whatever has changed, and take no paths. */
export const WRAPPERS = ["pretty-quick", "precise-commits"];

const IDLE_SWITCH =
  /^(-[wclu]+|--(write|check|list-different|ignore-unknown|cache|color|no-color|experimental-cli|no-error-on-unmatched-pattern|staged|with-node-modules|debug-check)?)$/;
const IDLE_WITH_VALUE = /^--(log-?level|cache-location|cache-strategy|plugin-search-dir)$/;
/** With one of these it only answers a question. */
const QUERY =
  /(^|\s)(-[hv]|--(help|version|(file|support)-info|find-config-path|stdin-filepath))\b/;

/** Undefined for a command that runs something else. */
export function readPrettierCall(command: string): PrettierCall | undefined {
  const { program, rest } = readCall(command.replace(/^xargs( -\S+)* /, ""));
  if ((program !== "prettier" && !WRAPPERS.includes(program)) || QUERY.test(rest)) return undefined;
  const call: PrettierCall = {
    targets: [],
    options: {},
    plugins: [],
    ignoreFiles: [],
    unknown: [],
  };
  // What another command lists may be any file.
  const words = (
    rest
      .replace(/\$\(.*|\$\{?\w+\}?|\$@|`.*/g, ".")
      .replace(/\d?>.*/, "")
      .match(/('[^']*'|"[^"]*"|\S)+/g) ?? []
  ).map((word) => word.replace(/\\?["']/g, ""));
  if (program !== "prettier") {
    const patterns = words.filter((_, index) => words[index - 1] === "--pattern");
    return { ...call, targets: patterns.length > 0 ? patterns : ["."] };
  }

  while (words.length > 0) {
    const word = words.shift()!;
    const [flag, attached] = word.split(/=(.*)/s);
    const takeValue = () => attached ?? words.shift() ?? "";
    if (!word.startsWith("-")) call.targets.push(word);
    else if (IDLE_WITH_VALUE.test(flag)) takeValue();
    else if (flag === "--plugin") call.plugins.push(takeValue());
    else if (flag === "--ignore-path") call.ignoreFiles.push(takeValue());
    else if (flag === "--config") {
      const file = takeValue();
      if (!PRETTIER_CONFIG_NAMES.includes(file.replace(/^\.\//, "")))
        call.unknown.push(`${flag} ${file}`);
    } else if (!IDLE_SWITCH.test(flag) && !readOption(call.options, flag, attached, takeValue)) {
      call.unknown.push(flag);
    }
  }
  return call;
}

function readOption(
  options: object,
  flag: string,
  attached: string | undefined,
  takeValue: () => string,
): boolean {
  const name = flag
    .replace(/^--(no-)?/, "")
    .replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  if (!Object.hasOwn(FORMAT_OPTION_RULES, name)) return false;
  const rule = FORMAT_OPTION_RULES[name as keyof FormatOptions];
  const value =
    rule.type === "boolean"
      ? !flag.startsWith("--no-") && attached !== "false"
      : rule.type === "integer"
        ? Number(takeValue())
        : takeValue();
  if (!rule.accepts(value)) return false;
  Object.assign(options, { [name]: value });
  return true;
}
