/**
 * Less's mixin calls, and the oddities of Prettier's output for Less. Some of them damage a value
 * or a comment. We print them all the same, and the safety check then leaves the file as it is.
 */
import { type Doc, hardline, join, text } from "../doc/doc.ts";
import { endsInLineComment } from "./literals.ts";
import type { Scope } from "./scope.ts";
import { printSelectors } from "./selector.ts";
import type { Statement } from "./tree.ts";

const LITERAL = String.raw`"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|url\([^()]*\)`;
const BLOCK_COMMENT = String.raw`/\*[^]*?\*/`;
const LINE_COMMENTS = new RegExp(`${LITERAL}|${BLOCK_COMMENT}|(//.*)`, "g");
const BLOCK_COMMENTS = new RegExp(
  String.raw`${LITERAL}|//.*|(${BLOCK_COMMENT}(?:\s*${BLOCK_COMMENT})*)`,
  "g",
);
const FIRST_BLANK = /^([^\s"'#()/;[\\\]{}]+)\s+/;
const IMPORTANT = /!\s*important$/i;
/** A blank, and then first parentheses that hold more than words: `#a > .b(f(1))`. */
const SPACED_CALL = /^[^\s(]*\s[^(]*\([^()"'/\\\n]*[("'/\\\n]/;

export function printMixinCall({ name, start, end }: Statement, scope: Scope): Doc {
  const flag = IMPORTANT.exec(name);
  const important = flag ? " !important" : "";
  // It stays as it is written, and so gets a second semicolon.
  if (scope.source[end - 1] === ";" && SPACED_CALL.test(name))
    return [text(scope.source.slice(start, end)), important];
  const call = blankQuotesInLineComments(flag ? name.slice(0, flag.index).trimEnd() : name, scope);
  return [join([",", hardline], printSelectors(call, scope)), important];
}

/** `@{a}:@{b} { … }` stays as it is written, and ends in a semicolon. */
export function isTakenForProperty(selector: string, { dialect }: Scope): boolean {
  return dialect === "less" && selector.startsWith("@{") && /:\s*@\{[^{}]*\}$/.test(selector);
}

/** `// it's` => `// it s`, in text that is not taken apart. */
export function blankQuotesInLineComments(code: string, { dialect }: Scope): string {
  if (dialect !== "less" || !code.includes("//")) return code;
  return code.replace(
    LINE_COMMENTS,
    (found, comment: string | undefined) => comment?.replace(/["'*]/g, " ") ?? found,
  );
}

/** `@a:b c` loses its first blank, and a comment beside a blank is lost unless it ends the value. */
export function readVariableValue(variable: Statement): [value: string, trailing: string] {
  const written =
    variable.between === ":" ? variable.value.replace(FIRST_BLANK, "$1") : variable.value;
  const value = written.trim();
  if (variable.children || !value.includes("/")) return [value, ""];
  if (endsInLineComment(value)) {
    const { index } = [...written.matchAll(LINE_COMMENTS)].at(-1) ?? { index: written.length };
    return [written.slice(0, index).trim(), ` ${written.slice(index)}`];
  }
  let trailing = "";
  const bare = value.replace(BLOCK_COMMENTS, (found, comments: string | undefined, at: number) => {
    if (comments === undefined) return found;
    const end = at + found.length;
    if (end === value.length) trailing = `${comments} `;
    else if (at > 0 && /\S\S/.test(value[at - 1] + value[end])) return found;
    return "";
  });
  return [bare.trim(), trailing];
}
