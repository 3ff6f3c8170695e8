/** Lays out a value: its list, the terms of each item, and the lists in their parentheses. */
import {
  align,
  breakParent,
  type Doc,
  fill,
  group,
  hardline,
  indent,
  join,
  line,
  lineSuffix,
  softline,
  text,
} from "../../doc/doc.ts";
import { commaIfBroken, softIndent } from "../../doc/shapes.ts";
import { spellNumber, spellString, spellUnit } from "../literals.ts";
import { isControlRule, type Scope } from "../scope.ts";
import { printSelectors } from "../selector.ts";
import { chooseGap, Gap, isLogicWord, type Surroundings } from "./gaps.ts";
import { countLeadingComments, isMap, isPair, type Place } from "./maps.ts";
import { endOfDigits } from "./parse.ts";
import { isComment, type Item, type List, type Term, Type } from "./tree.ts";

/** Colors and the keywords that every property takes. */
const CASELESS_WORD = /^(?:#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|initial|inherit|unset|revert)$/i;
const BEFORE_EMPTY_LINE = /[ \t,]*(?:\/\*(?:[^*\n]|\*(?!\/))*\*\/[ \t]*)?(?:\/\/.*)?\n[ \t]*\n/y;
const colonAndLine = [":", line];
const emptyParentheses = ["(", softIndent(""), ")"];
const outdent = (doc: Doc) => align(-1, doc);

export class ValuePrinter implements Surroundings, Place {
  readonly dialect;
  readonly atRule;
  readonly isInControlRule;
  readonly property;
  readonly isInVariable;
  isInExpression = false;
  call = "";
  parent: Term | undefined = undefined;
  private readonly source: string;
  private readonly scope: Scope;

  constructor(source: string, scope: Scope, property: string) {
    this.dialect = scope.dialect;
    this.atRule = scope.atRule;
    this.isInControlRule = scope.dialect === "scss" && isControlRule(scope.atRule);
    this.source = source;
    this.scope = scope;
    this.property = property;
    this.isInVariable = property.startsWith("$");
  }

  /** `a b, c` has a line for each item, which `a, c` has not. */
  isStacked({ items }: List): boolean {
    if (items.length < 2 || this.property.startsWith("--")) return false;
    return items.some((item) => item.length !== 1);
  }

  /** `gap` follows the colon if the value starts on its line. */
  printAfterColon(list: List, gap: string): Doc {
    const { items } = list;
    const { property } = this;
    if (items.length === 1) {
      const isGrid = property === "grid" || property.startsWith("grid-template");
      if (isGrid && items[0].length > 1) return this.printGrid(items[0], gap);
      return [gap, this.printItem(items[0], false)];
    }
    if (this.isStacked(list)) return indent([hardline, join(hardline, this.printTopItems(items))]);
    if (property.startsWith("@")) return [gap, this.printParameters(list)];
    return group(indent([gap ? line : softline, fill(join(line, this.printTopItems(items)))]));
  }

  printParameters({ items }: List): Doc {
    if (items.length === 1) return this.printItem(items[0], false);
    return group(indent(fill(join(line, this.printTopItems(items)))));
  }

  private printTopItems(items: Item[]): Doc[] {
    const last = items.length - 1;
    return items.map((item, index) => [this.printItem(item, true), index < last ? "," : ""]);
  }

  /** The rows of a grid stay as its author broke them. */
  private printGrid(item: Item, gap: string): Doc {
    const parts: Doc[] = [gap, this.printTerm(item, 0)];
    for (let index = 1; index < item.length; index++) {
      const previous = item[index - 1];
      if (previous.type === Type.LineComment) {
        parts.push(hardline);
      } else if (chooseGap(item, index, this, false) !== Gap.None) {
        const startsRow = this.source.slice(previous.start, item[index].start).includes("\n");
        if (startsRow) parts[0] = hardline;
        parts.push(startsRow ? hardline : " ");
      }
      const trails = index === item.length - 1 && item[index].type === Type.LineComment;
      parts.push(trails ? printTrailingComment(item[index]) : this.printTerm(item, index));
    }
    return indent(parts);
  }

  private printItem(item: Item, isInList: boolean): Doc {
    if (item.length < 2) return item.length === 0 ? "" : this.printTerm(item, 0);
    const settings = item.findIndex((term, index) => index > 0 && isSettings(item, index, term));
    if (settings < 0) return this.printTerms(item, isInList);
    const rest = item.slice(settings + 1);
    const before = this.printTerms(item.slice(0, settings), isInList);
    const after = rest.length > 0 ? [" ", this.printTerms(rest, isInList)] : "";
    return [before, " ", this.printTerm(item, settings), after];
  }

  /** They hang: the lines after the first are indented. */
  private printTerms(item: Item, isInList: boolean): Doc {
    const hangs = !this.isFlush(item);
    const { isInExpression } = this;
    this.isInExpression =
      this.parent !== undefined && item.some(({ type }) => type === Type.Operator);
    const parts = this.printRuns(item, hangs && isInList);
    this.isInExpression = isInExpression;
    const body = this.isInControlRule ? parts : fill(parts);
    return group(hangs ? indent(body) : body);
  }

  /** Runs of terms that never part, with the lines between them. */
  private printRuns(item: Item, outdentsAfterComments: boolean): Doc[] {
    // Inside an at-rule or a Less variable, what follows a `/* */` comment hangs like the rest.
    const isAtRoot = this.atRule === "" && !this.property.startsWith("@");
    const leadingComments = isAtRoot ? countLeadingComments(item) : 0;
    const hasLogic = this.isInControlRule && item.some(isLogicWord);
    const parts: Doc[] = [];
    let run: Doc[] = [];
    let isInString = false;
    let gap = Gap.None;
    for (let index = 0; index < item.length; index++) {
      const term = item[index];
      const isLast = index === item.length - 1;
      const isAfterLineComment = index > 0 && item[index - 1].type === Type.LineComment;
      const trails = isLast && term.type === Type.LineComment;
      if (isAfterLineComment || gap === Gap.Soft || (gap === Gap.Line && !trails)) {
        const lineBreak = isAfterLineComment ? hardline : gap === Gap.Soft ? softline : line;
        const isAfterComment = isAfterLineComment || index <= leadingComments;
        parts.push(run, isAfterComment && outdentsAfterComments ? outdent(lineBreak) : lineBreak);
        run = [];
      } else if (gap === Gap.Space && !trails) {
        run.push(" ");
      }
      if (term.type === Type.String) isInString = endsInInterpolation(term.text, isInString);
      gap = isLast || isInString ? Gap.None : chooseGap(item, index + 1, this, hasLogic);
      if (term.type === Type.Colon && this.parent && (isLast || gap !== Gap.None)) {
        run.push(item[index + 1]?.type === Type.LineComment ? ": " : group(colonAndLine));
        gap = Gap.None;
      } else if (trails) {
        run.push(printTrailingComment(term));
      } else if (term.type === Type.LineComment && index > 0) {
        // It takes no room, so it stays on the line of the term before it.
        run.push(lineSuffix(text(term.text.trimEnd())));
      } else {
        const doc = this.printTerm(item, index);
        run.push(this.isMapKey(item, index) ? outdent(doc) : doc);
      }
    }
    parts.push(run);
    return parts;
  }

  private isMapKey(item: Item, index: number): boolean {
    const isKey = item[index].type === Type.Group && item[index + 1]?.type === Type.Colon;
    return isKey && this.parent !== undefined && (index === 0 || isComment(item[index - 1]));
  }

  /** `key: (…)`, whose parentheses indent for it, and `@import url(a) print`. */
  private isFlush(item: Item): boolean {
    if (this.parent) {
      const key = countLeadingComments(item);
      if (this.isInControlRule || !isPair(item) || item[key].type === Type.Group) return false;
      return item[key + 2]?.type === Type.Group;
    }
    const isImport = this.property === "" && this.atRule === "import";
    return isImport && item.length === 2 && /^url(?:\(|$)/.test(item[0].text);
  }

  private printTerm(item: Item, index: number): Doc {
    const { type, text: written } = item[index];
    switch (type) {
      case Type.Word:
        return CASELESS_WORD.test(written) ? written.toLowerCase() : text(written);
      case Type.Number: {
        const length = endOfDigits(written, 0);
        return text(spellNumber(written.slice(0, length)) + spellUnit(written.slice(length)));
      }
      case Type.String:
        return text(spellString(written, this.scope.options.singleQuote));
      case Type.LineComment:
        return [text(written.trimEnd()), breakParent];
      case Type.Call:
      case Type.Group:
        return this.printParentheses(item, index);
      default:
        return text(written);
    }
  }

  private printParentheses(item: Item, index: number): Doc {
    const { call, parent } = this;
    const term = item[index];
    if (term.text === "selector") return ["selector", this.printSelectorArgument(term)];
    const isScssMap = this.dialect === "scss" && isMap(term, item, this);
    const breaks = (isScssMap && !this.isMapKey(item, index)) || isSettings(item, index, term);
    const name = term.text.toLowerCase();
    if (term.type === Type.Call) this.call = name;
    this.parent = term;
    const doc = this.printList(term, isScssMap, breaks);
    this.call = call;
    this.parent = parent;
    const isCondition = this.atRule === "supports" && /^(?:not|and|or)$/.test(name);
    return [text(term.text), isCondition ? " " : "", doc];
  }

  private printSelectorArgument({ start, end }: Term): Doc {
    const inside = this.source.slice(start + "selector(".length, end - 1).trim();
    const selectors = join([",", hardline], printSelectors(inside, this.scope));
    return group(["(", softIndent(selectors), ")"], inside.includes("//"));
  }

  private printList(term: Term, isScssMap: boolean, breaks: boolean): Doc {
    const items = this.joinLastComment(term);
    if (items.length === 0) return this.call === "url" ? "()" : group(emptyParentheses);
    if (term.type === Type.Call && this.call === "url" && items.length === 1) {
      return ["(", this.printItem(items[0], true), ")"];
    }
    const parts: Doc[] = [];
    const last = items.length - 1;
    for (let index = 0; index < last; index++) {
      parts.push(this.printItem(items[index], true), ",", line);
      BEFORE_EMPTY_LINE.lastIndex = items[index].at(-1)?.end ?? 0;
      if (items[index].length > 1 && BEFORE_EMPTY_LINE.test(this.source)) parts.push(hardline);
    }
    parts.push(this.printItem(items[last], true));
    if (term.list!.commas > last && this.needsLastComma(term, items)) parts.push(",");
    else if (isScssMap && this.scope.options.trailingComma !== "none") {
      if (!items[last].every(isComment)) parts.push(commaIfBroken);
    }
    return group(["(", softIndent(parts), ")"], breaks);
  }

  /** A comment after the last comma of a value's last parentheses joins the item before it. */
  private joinLastComment({ list, end }: Term): Item[] {
    const { items } = list!;
    const last = items.at(-1);
    if (items.length < 2 || last!.length !== 1 || !isComment(last![0])) return items;
    if (end < this.source.length) return items;
    return [...items.slice(0, -2), [...items.at(-2)!, last![0]]];
  }

  /** `var(--a,)` has an empty fallback, and `(a,)` is a list. */
  private needsLastComma({ type }: Term, items: Item[]): boolean {
    if (type === Type.Call) return this.call === "var";
    return this.dialect === "scss" && items.length === 1 && !isPair(items[0]);
  }
}

/** It waits for the end of the line, so that a comma can still go before it. */
function printTrailingComment(comment: Term): Doc {
  return [lineSuffix([" ", text(comment.text.trimEnd())]), breakParent];
}

/** The parentheses of `@use "a" with ($b: c)`. */
function isSettings(item: Item, index: number, term: Term): boolean {
  if (term.type !== Type.Group || index === 0 || item[index - 1].text !== "with") return false;
  return term.list!.items.every((entry) => entry.length > 1);
}

/** In `"#{f("a")}"` the first string ends at the second quote, and nothing may be added there. */
function endsInInterpolation(string: string, wasInside: boolean): boolean {
  const opening = string.lastIndexOf("#{");
  const closing = string.lastIndexOf("}");
  return opening === closing ? wasInside : opening > closing;
}
