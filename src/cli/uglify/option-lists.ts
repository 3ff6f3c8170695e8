/** The values of `-c`, `-m`, `-b` and `-d`: `dead-code=false,pure_funcs=["a","b"],unsafe`. */
import { runInThisContext } from "node:vm";
import { scanTokens } from "../../engine/javascript/whitespace/scan/scan.ts";
import { isCloser, isOpener, Role } from "../../engine/javascript/whitespace/tokens.ts";
import { describeCause } from "../../support/system-error.ts";
import { UserError } from "../../support/user-error.ts";

const OPTION = /^\s*([a-z_][\w-]*)\s*(?:=(.*))?$/is;
const DEFINITION = /^\s*([^\s=]+)\s*(?:=(.*))?$/s;
/** A string whose quotes the shell has taken: `toplevel="vars"` arrives as `toplevel=vars`. */
const BARE_WORD = /^(?!(?:true|false|null|undefined|Infinity)$)[a-z_$][\w$.]*$/i;

/** Under their names with underscores. The values are not yet checked. */
export function readOptions(flag: string, lists: string[]): Record<string, unknown> {
  const options = readEntries(flag, lists, OPTION).map(([name, code]) => {
    return [name.replaceAll("-", "_"), evaluate(flag, name, code)];
  });
  return Object.fromEntries(options);
}

/** The code that stands for each name. */
export function readDefinitions(lists: string[]): Record<string, string> {
  return Object.fromEntries(readEntries("-d", lists, DEFINITION));
}

function readEntries(flag: string, lists: string[], form: RegExp): [name: string, code: string][] {
  return lists.flatMap(splitAtCommas).map((entry) => {
    const parts = form.exec(entry);
    if (parts) return [parts[1], parts[2]?.trim() ?? "true"];
    throw new UserError({
      problem: `${flag} takes a list of NAME or NAME=VALUE, and "${entry}" is neither.`,
      hint: "If that is an input, put the files before the flags, or -- before the files.",
    });
  });
}

/** Only at the commas that lie outside brackets, strings and patterns. */
function splitAtCommas(list: string): string[] {
  const tokens = scanTokens(list, "options.js");
  const entries = [];
  let depth = 0;
  let start = 0;
  for (let index = 0; index < tokens.length; index++) {
    const role: Role = tokens.roles[index];
    if (isOpener(role)) depth++;
    else if (isCloser(role)) depth--;
    else if (role === Role.Comma && depth === 0) {
      entries.push(list.slice(start, tokens.starts[index]));
      start = tokens.ends[index];
    }
  }
  return [...entries, list.slice(start)].filter((entry) => entry.trim() !== "");
}

/** As in UglifyJS 2, a value is JavaScript from the user's own command line, functions included. */
function evaluate(flag: string, name: string, code: string): unknown {
  if (BARE_WORD.test(code)) return code;
  try {
    return runInThisContext(`(${code}\n)`);
  } catch (error) {
    throw new UserError({
      problem: `${flag} cannot read the value of ${name}: ${describeCause(error)}.`,
      hint: `Put the list in single quotes, so that the shell keeps the double ones.`,
    });
  }
}
