/** Selectors, and the mixins and guards that Less writes in their place. */
import {
  type Doc,
  DocNode,
  Kind,
  Trait,
  group,
  hardline,
  indent,
  join,
  line,
  text as asWritten,
} from "../doc/doc.ts";
import { commaLine, removeLines, softIndent } from "../doc/shapes.ts";
import { Char } from "../text/char.ts";
import {
  BLANKS,
  characterSet,
  endOfParentheses,
  endOfString,
  isBlank,
  isIn,
  isQuote,
  skipBlanks,
  skipUntil,
} from "./characters.ts";
import {
  lowerUnlessVariable,
  spellNumbersIn,
  spellString,
  spellStringsIn,
  withoutStrings,
} from "./literals.ts";
import { type Scope } from "./scope.ts";

const NAME_MARKS = characterSet(`${BLANKS}"'#&()*+,.:>[\\|~@`);
const COMBINATORS = characterSet("+>~|");
const ATTRIBUTE_MARKS = characterSet(`"'@\\]`);
/** A variable or a template's `${}` takes the commas, combinators and brackets that touch it. */
const VARIABLE_ENDS = characterSet(`${BLANKS}"'()/;\\{`);
const ATTRIBUTE = /^([^=]*?)([~|^$*]?=)([^]*)$/;
/** One name, which has nothing to respell and nowhere to break. */
const FINISHED_SELECTOR = /^(?:(?:&?::?|&?#|&-*|%)?[a-z][a-z-]*|&?\.[a-z][\w-]*)$/;
/** Unlike other line breaks, it leaves the selector around it on one line. */
const lineInString = new DocNode(Kind.LiteralLine, Trait.HasLine | Trait.Irregular, "", "");
const commaAndNewLine = [",", hardline];

/** With the gap before the block. */
export function printRuleHead(selector: string, scope: Scope): Doc {
  if (FINISHED_SELECTOR.test(selector)) return `${selector} `;
  if (scope.dialect === "scss" && /^\S+:$|^#\{.*\S:$/.test(selector) && !selector.includes("/")) {
    return [
      removeLines(
        join(commaLine, printSelectors(lowerUnlessVariable(selector.slice(0, -1)), scope)),
      ),
      ": ",
    ];
  }
  const selectors = printSelectors(selector, scope);
  const gap = hasComment(selector) ? printGapAfterText(selector) : " ";
  return [selectors.length === 1 ? selectors[0] : join(commaAndNewLine, selectors), gap];
}

/** Between text that stays as it is and its block. Any `//` counts as a comment, in a string too. */
export function printGapAfterText(text: string): Doc {
  return text.includes("//", text.lastIndexOf("\n") + 1) ? hardline : " ";
}

function hasComment(text: string): boolean {
  return /\/[/*]/.test(text) && /\/[/*]/.test(withoutStrings(text));
}

/** The selectors of a list. One with comments, or that is no selector, stays whole as it is. */
export function printSelectors(list: string, scope: Scope): Doc[] {
  return (
    (!hasComment(list) && new SelectorPrinter(list, scope).printList(false)) || [asWritten(list)]
  );
}

/** Reads and prints in one pass. Its methods return undefined for what is no selector. */
class SelectorPrinter {
  private readonly text: string;
  private readonly scope: Scope;
  private position = 0;

  constructor(text: string, scope: Scope) {
    this.text = text;
    this.scope = scope;
  }

  printList(isNested: boolean): Doc[] | undefined {
    const { text } = this;
    const selectors: Doc[] = [];
    for (;;) {
      const selector = this.printSelector();
      if (selector === undefined) return undefined;
      selectors.push(selector);
      if (this.position >= text.length) return isNested ? undefined : selectors;
      if (text.charCodeAt(this.position++) !== Char.Comma) return isNested ? selectors : undefined;
      if (!isNested && this.position === text.length) return selectors;
    }
  }

  /** Up to a comma, a closing parenthesis or the end. */
  private printSelector(): Doc | undefined {
    const { text } = this;
    const parts: Doc[] = [];
    let count = 0;
    this.position = skipBlanks(text, this.position);
    for (; !this.isAtEnd(this.position); count++) {
      const code = text.charCodeAt(this.position);
      if (isBlank(code) && this.isAtEnd(skipBlanks(text, this.position))) {
        this.position = skipBlanks(text, this.position);
        break;
      }
      const isCombinator = isBlank(code) || isIn(COMBINATORS, code);
      const part = isCombinator ? this.printCombinator(count === 0) : this.printSimple(code);
      if (part === undefined) return undefined;
      parts.push(part);
    }
    if (count === 1 && typeof parts[0] === "string") return parts[0];
    return group(count > 2 ? indent(parts) : parts);
  }

  private isAtEnd(position: number): boolean {
    const code = this.text.charCodeAt(position);
    return position >= this.text.length || code === Char.Comma || code === Char.CloseParenthesis;
  }

  private printCombinator(isFirst: boolean): Doc | undefined {
    const { text } = this;
    let symbol = "";
    // As in Prettier, the last of several wins: `a > + b` is `a + b`, which the check refuses.
    for (;;) {
      const start = (this.position = skipBlanks(text, this.position));
      while (isIn(COMBINATORS, text.charCodeAt(this.position))) this.position++;
      if (this.position === start) break;
      symbol = text.slice(start, this.position);
    }
    if (text.charCodeAt(this.position) === Char.OpenParenthesis) {
      const parentheses = this.takeParentheses();
      if (parentheses === undefined) return undefined;
      return [symbol || line, asWritten(this.spell(parentheses))];
    }
    if (symbol === "") return line;
    if (symbol === "|" || (symbol.length > 1 && symbol !== ">>>")) return symbol;
    return [isFirst ? "" : line, symbol, this.isAtEnd(this.position) ? "" : " "];
  }

  private printSimple(code: number): Doc | undefined {
    const { text, position: start } = this;
    if (code === Char.Colon) return this.printPseudo();
    if (code === Char.OpenBracket) return this.printAttribute();
    if (code === Char.OpenParenthesis) return undefined;
    const isString = isQuote(code);
    const isAlone = code === Char.Ampersand || code === Char.Asterisk;
    const isPrefixed = code === Char.Dot || code === Char.Hash;
    if (isString) this.position = endOfString(text, start);
    else this.position = isAlone ? start + 1 : this.endOfName(isPrefixed ? start + 1 : start);
    if (this.position < 0) return undefined;
    const name = text.slice(start, this.position);
    const parentheses = this.takeParentheses();
    if (parentheses === undefined) return undefined;
    const whole = name + parentheses;
    if (isString) return asWritten(this.spell(whole));
    if (code === Char.Dot || (code === Char.At && start > 0))
      return asWritten(whole[0] + this.spell(whole.slice(1)));
    if (code === Char.Hash && name[1] !== "{") return asWritten(whole);
    if (this.scope.atRule.endsWith("keyframes") && /^(?:from|to)$/i.test(whole)) {
      return whole.toLowerCase();
    }
    return asWritten(text[start - 1] === "&" ? whole : spellNumbersIn(whole));
  }

  private endOfName(position: number): number {
    const { text } = this;
    while ((position = skipUntil(NAME_MARKS, text, position)) < text.length) {
      const code = text.charCodeAt(position);
      const opensBrace = text.charCodeAt(position + 1) === Char.OpenBrace;
      if (code === Char.Backslash) position += 2;
      // A `#{` goes on with a name, while an `@{` starts the next.
      else if (code === Char.Hash && opensBrace) position++;
      else if (code !== Char.At || (opensBrace && position > this.position)) break;
      else position = skipUntil(VARIABLE_ENDS, text, position);
    }
    return Math.min(position, text.length);
  }

  /** All that follow at once, with their contents as they are; "" if none do. */
  private takeParentheses(): string | undefined {
    const { text, position: start } = this;
    while (text.charCodeAt(this.position) === Char.OpenParenthesis) {
      this.position = endOfParentheses(text, this.position);
      if (this.position < 0) return undefined;
    }
    return text.slice(start, this.position);
  }

  private printPseudo(): Doc | undefined {
    const { text, position: start } = this;
    let nameStart = start;
    while (text.charCodeAt(nameStart) === Char.Colon) nameStart++;
    this.position = this.endOfName(nameStart);
    if (this.position === nameStart) return undefined;
    const colons = text.slice(start, nameStart);
    const name = asWritten(colons + lowerUnlessVariable(text.slice(nameStart, this.position)));
    if (text.charCodeAt(this.position) !== Char.OpenParenthesis) return name;
    this.position++;
    if (/^:nth-/i.test(text.slice(start, start + 5))) {
      const sign = /\s*\+\s*/y;
      sign.lastIndex = this.position;
      if (sign.test(text)) {
        this.position = sign.lastIndex;
        return this.printArguments([name], "+");
      }
    }
    return this.printArguments(name, "");
  }

  private printArguments(name: Doc, sign: string): Doc | undefined {
    const selectors = this.printList(true);
    return selectors && [name, group(["(", softIndent([sign, join(commaLine, selectors)]), ")"])];
  }

  private printAttribute(): Doc | undefined {
    const { text, position: start } = this;
    let end = start;
    while (text.charCodeAt((end = skipUntil(ATTRIBUTE_MARKS, text, end))) !== Char.CloseBracket) {
      if (end >= text.length) return undefined;
      const code = text.charCodeAt(end);
      if (code === Char.At) end = skipUntil(VARIABLE_ENDS, text, end);
      else end = code === Char.Backslash ? end + 2 : endOfString(text, end);
      if (end < 0) return undefined;
    }
    this.position = end + 1;
    const inside = text.slice(start + 1, end);
    const [, name = inside, operator = "", rest = ""] = ATTRIBUTE.exec(inside) ?? [];
    const [, value = rest.trim(), flag] = /^([^]*\S)\s+([a-z])$/i.exec(rest.trim()) ?? [];
    const { singleQuote } = this.scope.options;
    const isBare = value !== "" && !/["']/.test(value);
    const quoted = isBare
      ? spellString(`"${value}"`, singleQuote)
      : spellStringsIn(value, singleQuote);
    const bareName = name
      .split("|")
      .map((part) => part.trim())
      .join("|");
    const lines = `[${bareName}${operator}${quoted}${flag ? ` ${flag}` : ""}]`.split("\n");
    return lines.length === 1 ? asWritten(lines[0]) : join(lineInString, lines.map(asWritten));
  }

  private spell(text: string): string {
    return spellNumbersIn(spellStringsIn(text, this.scope.options.singleQuote));
  }
}
