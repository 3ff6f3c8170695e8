/** Lays out a value: its list, the terms of each item, and the lists in their parentheses. */
import { align, breakParent, type Doc, fill, group, hardline, indent, join, line, softline } from "../../doc/doc.ts";
import { commaIfBroken, softIndent } from "../../doc/shapes.ts";
import { spellNumber, spellString, spellUnit } from "../literals.ts";
import { asWritten, isControlRule, type Scope } from "../scope.ts";
import { printSelectors } from "../selector.ts";
import { chooseGap, Gap, type Surroundings } from "./gaps.ts";
import { endOfDigits } from "./parse.ts";
import { isComment, type Item, type List, type Term, Type } from "./tree.ts";

/** Colors and the keywords that every property takes. */
const CASELESS_WORD = /^(?:#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|initial|inherit|unset|revert)$/i;
const BEFORE_EMPTY_LINE = /[ \t,]*(?:\/\*.*?\*\/[ \t]*)*(?:\/\/.*)?\n[ \t]*\n/y;
const outdentedLine = align(-1, hardline);

export class ValuePrinter implements Surroundings {
  readonly dialect;
  readonly atRule;
  readonly isInControlRule;
  call = "";
  isInParentheses = false;
  private readonly source: string;
  private readonly scope: Scope;
  /** In lower case, or "" for the parameters of an at-rule. */
  private readonly property: string;
  private readonly between: string;
  /** The call or group whose list is being printed. */
  private parent: Term | undefined = undefined;

  constructor(source: string, scope: Scope, property: string, between: string) {
    this.dialect = scope.dialect;
    this.atRule = scope.atRule;
    this.isInControlRule = scope.dialect === "scss" && isControlRule(scope.atRule);
    this.source = source;
    this.scope = scope;
    this.property = property;
    this.between = between;
  }

  /** `gap` is what follows the colon if the value starts on its line. */
  printAfterColon({ items }: List, gap: string): Doc {
    if (items.length === 1) {
      return this.isGridOfLines(items[0]) ? this.printGrid(items[0]) : [gap, this.printItem(items[0])];
    }
    const parts = this.printTopItems(items);
    if (!this.property.startsWith("--") && items.some((item) => item.length !== 1)) {
      return indent([hardline, parts.map((part) => (part === line ? hardline : part))]);
    }
    return group(indent([gap === "" ? softline : line, fill(parts)]));
  }

  printParameters({ items }: List): Doc {
    if (items.length === 1) return this.printItem(items[0]);
    return group(indent(fill(this.printTopItems(items))));
  }

  /** The items with their commas, apart by lines. */
  private printTopItems(items: Item[]): Doc[] {
    this.isInList = true;
    const last = items.length - 1;
    return join(line, items.map((item, index) => this.printItemAndComma(item, index < last ? "," : "")));
  }

  private isInList = false;

  /** A comma goes before the `//` comment that ends its item. */
  private printItemAndComma(item: Item, comma: Doc): Doc {
    const last = item.at(-1);
    if (last?.type !== Type.LineComment || comma === "") return [this.printItem(item), comma];
    if (item.length === 1) return this.printItem(item);
    return [this.printItem(item.slice(0, -1)), comma, " ", this.printTerm(last, item)];
  }

  /** The rows of a grid stay as its author broke them. */
  private isGridOfLines(item: Item): boolean {
    const { property } = this;
    if (property !== "grid" && !property.startsWith("grid-template")) return false;
    return item.some((_, index) => index > 0 && this.startsRow(item, index));
  }

  private startsRow(item: Item, index: number): boolean {
    return this.source.slice(item[index - 1].start, item[index].start).includes("\n");
  }

  private printGrid(item: Item): Doc {
    const hasComment = item.some((term) => term.type === Type.LineComment);
    const parts: Doc[] = [hasComment ? (this.between.includes("//") ? "" : " ") : hardline];
    item.forEach((term, index) => {
      if (index > 0 && chooseGap(item, index, this) !== Gap.None) {
        parts.push(this.startsRow(item, index) ? hardline : " ");
      }
      parts.push(this.printTerm(term, item));
    });
    return indent(parts);
  }

  private printItem(item: Item): Doc {
    if (item.length === 1) return this.printTerm(item[0], item);
    const parts: Doc[] = [];
    let run: Doc[] = [];
    let isInString = false;
    for (let index = 0; index < item.length; index++) {
      const term = item[index];
      if (index > 0) {
        const isAfterComment = item[index - 1].type === Type.LineComment;
        const gap = isInString ? Gap.None : chooseGap(item, index, this);
        if (isAfterComment || gap === Gap.Line) {
          parts.push(run, !isAfterComment ? line : this.isInParentheses || this.isInList && this.property !== "" || this.isInList && index === 1 ? outdentedLine : hardline);
          run = [];
        } else if (gap === Gap.Space) {
          run.push(" ");
        }
      }
      run.push(this.printTerm(term, item));
      if (term.type === Type.Colon && index === item.length - 1 && this.isInParentheses) run.push(" ");
      if (term.type === Type.String) isInString = endsInInterpolation(term.text, isInString);
    }
    parts.push(run);
    if (this.isFlush(item)) return group(fill(parts));
    return group(indent(fill(parts)));
  }

  /** Whether the lines of an item after its first get no indentation of their own. */
  private isFlush(item: Item): boolean {
    if (this.isInParentheses) {
      const key = item.findIndex((term) => !isComment(term));
      return (
        key >= 0 &&
        !this.isInControlRule &&
        item[key].type !== Type.Group &&
        item[key + 1]?.type === Type.Colon &&
        item[key + 2]?.type === Type.Group
      );
    }
    if (this.property === "" && item.length === 2 && this.atRule === "import") {
      return /^url(?:\(|$)/.test(item[0].text);
    }
    return item.some((term, index) => term.text === "with" && item[index + 1]?.type === Type.Group);
  }

  private printTerm(term: Term, item: Item): Doc {
    const { text } = term;
    switch (term.type) {
      case Type.Word:
        return CASELESS_WORD.test(text) ? text.toLowerCase() : asWritten(text);
      case Type.Number: {
        const length = endOfDigits(text, 0);
        return asWritten(spellNumber(text.slice(0, length)) + spellUnit(text.slice(length)));
      }
      case Type.String:
        return asWritten(spellString(text, this.scope.options.singleQuote));
      case Type.LineComment:
        return [asWritten(text.trimEnd()), breakParent];
      case Type.Call:
      case Type.Group:
        return this.printParentheses(term, item);
      default:
        return asWritten(text);
    }
  }

  private printParentheses(term: Term, item: Item): Doc {
    const { call, isInParentheses, parent } = this;
    const isMap = this.isMap(term, item);
    const name = term.text.toLowerCase();
    if (term.type === Type.Call) this.call = name;
    this.isInParentheses = true;
    this.parent = term;
    const doc = this.printList(term, item, isMap);
    this.call = call;
    this.isInParentheses = isInParentheses;
    this.parent = parent;
    const isCondition = this.atRule === "supports" && /^(?:not|and|or)$/.test(name);
    return [asWritten(term.text), isCondition ? " " : "", doc];
  }

  private printList(term: Term, item: Item, isMap: boolean): Doc {
    const { items, commas } = term.list!;
    if (term.text === "selector") {
      const inside = this.source.slice(term.start + "selector(".length, term.end - 1).trim();
      const selectors = printSelectors(inside, this.scope);
      return group(["(", softIndent(join([",", hardline], selectors)), ")"], inside.includes("//"));
    }
    if (items.length === 0) return "()";
    if (term.type === Type.Call && this.call === "url" && items.length === 1) return ["(", this.printItem(items[0]), ")"];
    const hasLastComma = commas.length === items.length;
    const keepsComma = hasLastComma && (this.call === "var" && term.type === Type.Call || (this.dialect === "scss" && term.type === Type.Group && items.length === 1));
    const addsComma = isMap && this.scope.options.trailingComma !== "none";
    const rows = [...items];
    // Comments after the last comma join the item before it.
    let keepsInnerComma = false;
    if (rows.length > 1 && !hasLastComma && rows.at(-1)!.length === 1 && isComment(rows.at(-1)![0])) {
      const comments = rows.pop()!;
      rows[rows.length - 1] = [...rows.at(-1)!, ...comments];
      keepsInnerComma = this.dialect === "scss" && term.type === Type.Group && rows.length === 1 && !isMap;
    }
    const parts: Doc[] = [];
    rows.forEach((row, index) => {
      if (index === rows.length - 1) {
        const isOnlyComments = row.every(isComment);
        parts.push(this.printItemAndComma(row, keepsComma || keepsInnerComma ? "," : addsComma && !isOnlyComments ? commaIfBroken : ""));
        return;
      }
      parts.push(this.printItemAndComma(row, ","), line);
      BEFORE_EMPTY_LINE.lastIndex = commas[index];
      if (row.length > 1 && BEFORE_EMPTY_LINE.test(this.source)) parts.push(hardline);
    });
    const position = item.indexOf(term);
    const isKey = item[position + 1]?.type === Type.Colon;
    const isConfiguration = item[position - 1]?.text === "with" && items.every(isPair);
    return group(["(", softIndent(parts), ")"], (isMap && !isKey) || isConfiguration);
  }

  /** A map of SCSS has a line for each entry, and a comma after the last. */
  private isMap(term: Term, item: Item): boolean {
    const { items } = term.list!;
    if (this.dialect !== "scss" || items.length === 0) return false;
    const isInVariable = this.property.startsWith("$");
    if (isPair(items[0])) {
      if (isInVariable) return true;
      if (term.type === Type.Group && this.parent?.type === Type.Call && item.length === 1) return true;
    }
    if (term.type !== Type.Group || !this.isInParentheses || !isPair(item)) return false;
    if (items.length === 1 && items[0].length === 1) return false;
    return isInVariable || !item.some((other) => other.type === Type.Operator);
  }
}

/** `key: value`, after any comments. */
function isPair(item: Item): boolean {
  const key = item.findIndex((term) => !isComment(term));
  return item[key + 1]?.type === Type.Colon;
}

/** In `"#{f("a")}"` the first string ends at the second quote, and nothing may be added there. */
function endsInInterpolation(string: string, wasInside: boolean): boolean {
  const opening = string.lastIndexOf("#{");
  const closing = string.lastIndexOf("}");
  return opening === closing ? wasInside : opening > closing;
}
