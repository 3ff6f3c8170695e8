/** `name: value`, and what Less has in the place of a declaration. */
import { align, type Doc, hardline, indent, join, text as asWritten } from "../doc/doc.ts";
import { inOwnLines, removeLines } from "../doc/shapes.ts";
import { isInAtWord } from "./characters.ts";
import { blankQuotesInLineComments, readVariableValue } from "./less.ts";
import { endsInLineComment, lowerUnlessVariable } from "./literals.ts";
import { type Scope } from "./scope.ts";
import { printSelectors } from "./selector.ts";
import { PLACEHOLDER, type Statement } from "./tree.ts";
import { parseValue } from "./value/parse.ts";
import { ValuePrinter } from "./value/print.ts";

/** One word, number or color that is spelled as it should be: most values are. */
const FINISHED_VALUE =
  /^(?:(?:--|[$@])?[a-z][a-z\d-]*|-?\d+(?:\.\d*[1-9])?(?:px|r?em|%)?|#[\da-f]+)(?: !important)?$/;
const FILLER = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/)*`;
const IMPORTANT = new RegExp(`!(${FILLER})important(${FILLER})$`, "iy");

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
    asWritten(scope.dialect === "less" ? between.replace(/^(\+_?)\s+:/, "$1:") : between),
  );
  const [value, flags] = splitFlags(declaration.value);
  if (value === "") {
    if (children) parts.push(" ");
    else if (flags !== "") parts.push(asWritten(declaration.value.trimEnd()));
    else if (name.startsWith("--")) parts.push(asWritten(declaration.value));
    return;
  }
  const isExtend = scope.dialect === "less" && /^extend\(/i.test(value);
  const isTight = isExtend || isPseudoClassOfTemplate(declaration);
  const gap = isTight ? "" : endsInLineComment(between) ? hardline : " ";
  if (isExtend && value.startsWith("extend") && value.endsWith(")"))
    parts.push(printExtend(value, scope));
  else parts.push(printValue(name, value, scope, gap));
  // Braces that hold no statements keep the blanks after them.
  const hasSemicolon = scope.source[declaration.headEnd] === ";";
  if (value.startsWith("{") && flags === "" && hasSemicolon)
    parts.push(asWritten(declaration.value.slice(value.length)));
  parts.push(asWritten(flags), children ? " " : "");
}

/** `&:${state} { … }` parses as a nested property, but a blank after its colon would break it. */
function isPseudoClassOfTemplate({ between, value, children }: Statement): boolean {
  return children !== undefined && !between.endsWith(" ") && value.startsWith(`@${PLACEHOLDER}`);
}

/** `a!global  !default` => `a`, ` !default !global`. A flag keeps the comments after it. */
function splitFlags(written: string): [value: string, flags: string] {
  if (!written.includes("!")) return [written.trim(), ""];
  let value = written;
  let flags = "";
  IMPORTANT.lastIndex = value.lastIndexOf("!");
  const important = IMPORTANT.exec(value);
  if (important && !isInAtWord(value, important.index)) {
    value = value.slice(0, important.index).trimEnd();
    const [, inside, after] = important;
    flags = inside.includes("/") ? written.slice(value.length) : ` !important${after}`;
  }
  for (const word of ["!default", "!global"]) {
    const start = value.lastIndexOf(word);
    const rest = value.slice(start + word.length);
    if (start < 0 || /["')\n]/.test(rest)) continue;
    flags += ` ${word}${rest.trim() === "" ? "" : rest}`;
    value = value.slice(0, start).trimEnd();
  }
  return [value.trim(), flags];
}

/** `gap` follows the colon if the value starts on its line. */
function printValue(name: string, value: string, scope: Scope, gap: string | typeof hardline): Doc {
  const list = isForeignCode(value, scope) ? undefined : parseValue(value, scope.dialect);
  const property = name.toLowerCase();
  const printer = new ValuePrinter(value, scope, property);
  const space = typeof gap === "string" ? gap : "";
  let doc: Doc = [
    space,
    asWritten(value.startsWith("~`") ? blankQuotesInLineComments(value, scope) : value),
  ];
  if (list && list.items.length > 0) doc = printer.printAfterColon(list, space);
  if (property === "composes") doc = removeLines(doc);
  if (gap !== hardline || (list && printer.isStacked(list))) return doc;
  return indent([hardline, align(-1, doc)]);
}

/** Filters of old browsers, scripts in Less, and braces that hold no statements. */
function isForeignCode(value: string, { dialect }: Scope): boolean {
  if (value.startsWith("progid:") || value.startsWith("{")) return true;
  return dialect === "less" && value.startsWith("~`");
}

function printExtend(call: string, scope: Scope): Doc {
  const selectors = printSelectors(call.slice("extend(".length, -1).trim(), scope);
  if (selectors.length === 1) return ["extend(", selectors[0], ")"];
  return ["extend", inOwnLines(join([",", hardline], selectors))];
}

export function printVariable(variable: Statement, scope: Scope): Doc {
  const name = `@${variable.name}`;
  const [value, trailing] = readVariableValue(variable);
  if (variable.children) {
    const gap = endsInLineComment(value) ? hardline : value.startsWith("/") ? " " : "";
    return [asWritten(`${name}: ${value}`), gap];
  }
  return [asWritten(name), ":", printValue(name, value, scope, " "), asWritten(trailing)];
}
