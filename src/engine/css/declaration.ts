/** `name: value`, and what Less has in the place of a declaration. */
import { align, type Doc, hardline, indent, join, text as asWritten } from "../doc/doc.ts";
import { inOwnLines, removeLines } from "../doc/shapes.ts";
import { lowerUnlessVariable } from "./literals.ts";
import { type Scope } from "./scope.ts";
import { endsInLineComment, printSelectors } from "./selector.ts";
import type { Statement } from "./tree.ts";
import { parseValue } from "./value/parse.ts";
import { ValuePrinter } from "./value/print.ts";

/** One word, integer or color that is spelled as it should be: most values are. */
const FINISHED_VALUE = /^(?:(?:--|[$@])?[a-z][a-z\d-]*|-?\d+(?:px|r?em|%)?|#[\da-f]+)$/;
const FIRST_BLANK = /^([^\s"'#()/;[\\\]{}]+)\s+/;
const COMMENTS_AND_LITERALS =
  /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|url\([^)]*\)|\/\/.*| ?(\/\*[^]*?\*\/(?:\s*\/\*[^]*?\*\/)*)/g;
const IMPORTANT = /!\s*important$/i;

export function printDeclaration(declaration: Statement, scope: Scope, parts: Doc[]): void {
  const { name, children } = declaration;
  const between = declaration.between.trim();
  parts.push(asWritten(scope.keepsCase ? name : lowerUnlessVariable(name)));
  if (between === ":" && !children && FINISHED_VALUE.test(declaration.value)) {
    parts.push(": ", declaration.value);
    return;
  }
  parts.push(
    between.startsWith("//") ? " " : "",
    asWritten(between.replace(/^\+_?\s+:/, (merge) => merge.replace(/\s/g, ""))),
  );
  const [value, flags] = splitFlags(declaration.value.trim());
  if (value === "") {
    if (children) parts.push(" ");
    else if (flags !== "") parts.push(asWritten(declaration.value.trimEnd()));
    else if (name.startsWith("--")) parts.push(asWritten(declaration.value));
    return;
  }
  if (scope.dialect === "less" && /^extend\(/i.test(value)) parts.push(printExtend(value, scope));
  else parts.push(printValue(name, value, scope, endsInLineComment(between)));
  parts.push(asWritten(flags), children ? " " : "");
}

/** `a!global  !default` => `a`, ` !default !global` */
function splitFlags(written: string): [value: string, flags: string] {
  if (!written.includes("!")) return [written, ""];
  let value = written;
  let important = "";
  const flag =
    /!\s*important(?=(?:\s*\/\*(?:[^*]|\*(?!\/))*\*\/)+$)/i.exec(value) ?? IMPORTANT.exec(value);
  if (flag) {
    const rest = value.slice(flag.index + flag[0].length);
    important = ` !important${rest === "" ? "" : `${rest} `}`;
    value = value.slice(0, flag.index).trimEnd();
  }
  let flags = important;
  for (const word of ["!default", "!global"]) {
    const start = value.lastIndexOf(word);
    const rest = value.slice(start + word.length);
    if (start < 0 || /["')\n]/.test(rest)) continue;
    flags += ` ${word}${rest}${rest.endsWith("*/") ? " " : ""}`;
    value = value.slice(0, start).trimEnd();
  }
  return [value, flags];
}

/** With the gap after the colon. */
function printValue(
  name: string,
  value: string,
  scope: Scope,
  isAfterComment: boolean,
  gap = isAfterComment ? "" : " ",
): Doc {
  const list = isForeignCode(value, scope) ? undefined : parseValue(value, scope.dialect);
  const property = name.toLowerCase();
  const printer = new ValuePrinter(value, scope, property);
  let doc = list ? printer.printAfterColon(list, gap) : [gap, asWritten(value)];
  if (property === "composes") doc = removeLines(doc);
  if (!isAfterComment || (list && printer.isStacked(list))) return doc;
  return indent([hardline, align(-Infinity, doc)]);
}

/** Filters of old browsers, scripts in Less, and braces that hold no statements. */
function isForeignCode(value: string, { dialect }: Scope): boolean {
  if (value.startsWith("progid:") || value.startsWith("{")) return true;
  return dialect === "less" && value.startsWith("~`");
}

function printExtend(call: string, scope: Scope): Doc {
  if (!call.startsWith("extend(") || !call.endsWith(")"))
    return printValue("", call, scope, false, "");
  const selectors = printSelectors(call.slice("extend(".length, -1).trim(), scope);
  if (selectors.length === 1) return ["extend(", selectors[0], ")"];
  return ["extend", inOwnLines(join([",", hardline], selectors))];
}

/**
 * Prettier drops the comments inside a Less variable, and the first blank of `@a:b c`. So do we,
 * and the safety check then keeps the file as it is.
 */
export function printVariable(variable: Statement, scope: Scope): Doc {
  const name = asWritten(`@${variable.name}:`);
  let { value } = variable;
  if (variable.between === ":") value = value.replace(FIRST_BLANK, "$1");
  value = value.trim();
  if (variable.children) {
    const gap = endsInLineComment(value) ? hardline : value.startsWith("/") ? " " : "";
    return [name, " ", asWritten(value), gap];
  }
  let trailing = "";
  if (value.includes("/*")) {
    value = value
      .replace(COMMENTS_AND_LITERALS, (found, comments: string | undefined, at: number) => {
        if (comments === undefined) return found;
        if (at + found.length < value.length)
          return /^\S/.test(found) &&
            /\S/.test(value[at + found.length]) &&
            at > 0 &&
            value[at - 1] !== "("
            ? found
            : " ";
        trailing = `${comments} `;
        return "";
      })
      .trim();
  }
  if (value === "") return [name, " ", asWritten(trailing)];
  return [name, printValue(`@${variable.name}`, value, scope, false), asWritten(trailing)];
}

export function printMixinCall(call: string, scope: Scope): Doc {
  const flag = IMPORTANT.exec(call);
  const selectors = printSelectors(flag ? call.slice(0, flag.index).trimEnd() : call, scope);
  const list = selectors.map((selector, index) =>
    index > 0 ? [",", hardline, selector] : selector,
  );
  return [list, flag ? " !important" : ""];
}
