/** `@media` queries: a list of words and of features in parentheses. */
import { type Doc, group, indent, join, text as asWritten } from "../doc/doc.ts";
import { commaLine } from "../doc/shapes.ts";
import { Char } from "../text/char.ts";
import { BLANKS, characterSet, endOfParentheses, skipBlanks, skipUntil } from "./characters.ts";
import { lowerUnlessVariable, spellNumbersIn, spellStringsIn } from "./literals.ts";
import { type Scope } from "./scope.ts";

/** Of the words, only the media type is respelled, and only these may come before it. */
const MODIFIER = /^(?:not|only)$/;
const WORD_MARKS = characterSet(`${BLANKS},(`);

export function printMediaQueries(queries: string, { options }: Scope): Doc {
  const spell = (text: string) => spellNumbersIn(spellStringsIn(text, options.singleQuote));
  const list: string[][] = [[]];
  for (let start = 0; (start = skipBlanks(queries, start)) < queries.length;) {
    const code = queries.charCodeAt(start);
    if (code === Char.Comma) {
      list.push([]);
      start++;
      continue;
    }
    const isFeature = code === Char.OpenParenthesis;
    const end = isFeature ? endOfParentheses(queries, start) : endOfWord(queries, start);
    if (end < 0) return asWritten(queries);
    const part = queries.slice(start, end);
    const query = list.at(-1)!;
    if (isFeature) query.push(spellFeature(part.slice(1, -1), spell));
    else query.push(query.length === 0 || MODIFIER.test(query.at(-1)!) ? spell(part) : part);
    start = end;
  }
  const isOpenEnded = list.at(-1)!.length === 0;
  const docs = list.filter((parts) => parts.length > 0).map((parts) => asWritten(parts.join(" ")));
  return [group(indent(join(commaLine, docs))), isOpenEnded ? "," : ""];
}

/** A word takes the parentheses that touch it: `and(a:b)` is a function to a browser. */
function endOfWord(text: string, start: number): number {
  const end = skipUntil(WORD_MARKS, text, start);
  return text.charCodeAt(end) === Char.OpenParenthesis ? endOfParentheses(text, end) : end;
}

function spellFeature(feature: string, spell: (text: string) => string): string {
  const colon = feature.indexOf(":");
  const name = (colon < 0 ? feature : feature.slice(0, colon)).trim().replace(/ +/g, " ");
  const value = colon < 0 ? "" : `: ${spell(feature.slice(colon + 1).trim())}`;
  return `(${lowerUnlessVariable(name)}${value})`;
}
