/** `name: value`, and what Less has in the place of a declaration. */
import { align, type Doc, group, hardline, indent, line, softline, text } from "../doc/doc.ts";
import { removeLines } from "../doc/shapes.ts";
import { lowerUnlessVariable } from "./literals.ts";
import { asWritten, type Scope } from "./scope.ts";
import { endsInLineComment, printSelectors } from "./selector.ts";
import type { Statement } from "./tree.ts";
import { parseValue } from "./value/parse.ts";
import { ValuePrinter } from "./value/print.ts";

/** One word, integer or color that is spelled as it should be: most values are. */
const FINISHED_VALUE = /^(?:(?:--|[$@])?[a-z][a-z\d-]*|-?\d+(?:px|r?em|%)?|#[\da-f]+)$/;
const IMPORTANT = /!\s*important$/i;

export function printDeclaration(declaration: Statement, scope: Scope, parts: Doc[]): void {
  const { name, children } = declaration;
  const between = declaration.between.trim();
  parts.push(asWritten(scope.keepsCase ? name : lowerUnlessVariable(name)));
  if (between === ":" && !children && FINISHED_VALUE.test(declaration.value)) {
    parts.push(": ", declaration.value);
    return;
  }
  parts.push(between.startsWith("//") ? " " : "", asWritten(between));
  const [value, flags] = splitFlags(declaration.value.trim());
  if (value === "") {
    if (children) parts.push(" ");
    else if (flags !== "") parts.push(asWritten(declaration.value.trimEnd()));
    else if (name.startsWith("--")) parts.push(asWritten(declaration.value));
    return;
  }
  if (scope.dialect === "less" && value.startsWith("extend(") && value.endsWith(")")) {
    parts.push(printExtend(value.slice("extend(".length, -1), scope));
  } else if (endsInLineComment(between)) {
    const doc = printValue(name, value, declaration, scope, false);
    parts.push(indent([hardline, align(-Infinity, doc)]));
  } else {
    parts.push(printValue(name, value, declaration, scope, true));
  }
  parts.push(asWritten(flags), children ? " " : "");
}

/** `a!global  !default` => `a`, ` !default !global` */
function splitFlags(written: string): [value: string, flags: string] {
  if (!written.includes("!")) return [written, ""];
  let value = written;
  let important = "";
  const flag = /!\s*important(?=(?:\s*\/\*(?:[^*]|\*(?!\/))*\*\/)+$)/i.exec(value) ?? IMPORTANT.exec(value);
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

function printValue(
  name: string,
  value: string,
  { between }: Statement,
  scope: Scope,
  needsGap: boolean,
): Doc {
  const gap = needsGap ? " " : "";
  if (isForeignCode(value, scope)) return [gap, asWritten(value)];
  const property = name.toLowerCase();
  const list = parseValue(value, scope.dialect);
  if (!list) return [gap, asWritten(value)];
  const printer = new ValuePrinter(value, scope, property, between);
  if (property === "composes") return removeLines(printer.printAfterColon(list, gap));
  return printer.printAfterColon(list, gap);
}

/** Filters of old browsers, scripts in Less, and braces that hold no statements. */
function isForeignCode(value: string, { dialect }: Scope): boolean {
  if (value.startsWith("progid:") || value.startsWith("{")) return true;
  return dialect === "less" && value.startsWith("~`");
}

function printExtend(argument: string, scope: Scope): Doc {
  const selectors = printSelectors(argument.trim(), scope);
  if (selectors.length === 1) return ["extend(", selectors[0], ")"];
  const list = selectors.map((selector, index) => (index > 0 ? [",", line, selector] : selector));
  return group(["extend(", indent([softline, list]), softline, ")"], true);
}

export function printVariable(variable: Statement, scope: Scope): Doc {
  const name = text(`@${variable.name}:`);
  let value = variable.value.trim();
  // As Prettier does, `@a:b c` loses its first blank. The safety check then refuses the file.
  if (variable.between === ":") value = variable.value.replace(/^([^\s"'#()/;[\\\]{}]+)\s+/, "$1").trim();
  if (variable.children) {
    const isComment = value.startsWith("/");
    const gap = endsInLineComment(value) ? hardline : isComment ? " " : "";
    return [name, " ", asWritten(value), gap];
  }
  if (value === "") return [name, " "];
  const [bare, flags] = IMPORTANT.test(value) && / !/.test(value) ? splitFlags(value) : [value, ""];
  return [name, printValue(`@${variable.name}`, bare, variable, scope, true), flags];
}

export function printMixinCall(call: string, scope: Scope): Doc {
  const flag = IMPORTANT.exec(call);
  const selectors = printSelectors(flag ? call.slice(0, flag.index).trimEnd() : call, scope);
  const list = selectors.map((selector, index) => (index > 0 ? [",", hardline, selector] : selector));
  return [list, flag ? " !important" : ""];
}
