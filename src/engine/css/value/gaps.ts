/** What goes between two terms of an item. */
import { type Dialect, PLACEHOLDER } from "../tree.ts";
import { isComment, type Item, type Term, Type } from "./tree.ts";

export enum Gap {
  None,
  /** Nothing, or a line break if the next term does not fit. */
  Soft,
  /** A space at which the line never breaks. */
  Space,
  /** A space, or a line break if the next term does not fit. */
  Line,
}

export interface Surroundings {
  dialect: Dialect;
  /** The name of the nearest at-rule. */
  atRule: string;
  isInControlRule: boolean;
  /** The name of the nearest call in lower case, or "". */
  call: string;
  /** In lower case, or "" for the parameters of an at-rule. */
  property: string;
  /** The nearest call or group. */
  parent: Term | undefined;
}

/** The functions of the `color()` draft, in which `l(+ 1)` and `l(+1)` differ. */
const COLOR_ADJUSTERS = new Set(
  `red green blue alpha a rgb hue h saturation s lightness l whiteness w blackness b tint shade
   blend blenda contrast hsl hsla hwb hwba`.split(/\s+/),
);
const SIZE_FUNCTION = /^(?:var|calc|min|max|clamp|--.*)$/i;
const COMPARISONS = new Set(["==", "!=", "<", ">", "<=", ">="]);
const LOGIC = new Set(["and", "or", "not"]);
const LOOP_WORDS = new Set(["in", "from", "through", "end"]);

/** The gap before `item[index]`. `hasLogic` says that the item has an `and`, `or` or `not`. */
export function chooseGap(item: Item, index: number, around: Surroundings, hasLogic: boolean): Gap {
  const left = item[index - 1];
  const right = item[index];
  if (around.call === "url") return isPlus(left) || isPlus(right) ? Gap.Space : Gap.None;
  if (isPlaceholder(left) && right.type === Type.Group && !right.hasSpaceBefore) return Gap.Soft;
  if (isGlued(left, right, around)) return Gap.None;

  if (left.type === Type.Colon) return item[index - 2]?.text.endsWith("\\") ? Gap.None : Gap.Line;
  if (left.type === Type.Operator || right.type === Type.Operator) {
    if (isTight(item, index, around)) return Gap.None;
    const subtractsCall = left.text === "-" && isCall(right) && around.dialect === "scss";
    return right.type === Type.Operator || subtractsCall ? Gap.Space : Gap.Line;
  }
  if (left.text === "}" && left.type === Type.Brace && !right.hasSpaceBefore) return Gap.None;
  if (right.type === Type.Brace && !right.hasSpaceBefore) return Gap.None;
  return isHeldTogether(left, right, around, hasLogic) ? Gap.Space : Gap.Line;
}

function isPlus(term: Term): boolean {
  return term.text === "+";
}

function isPlaceholder(term: Term): boolean {
  return term.type === Type.AtWord && term.text.startsWith(PLACEHOLDER, 1);
}

/** Whatever the source has between the two, the output has nothing. */
function isGlued(left: Term, right: Term, { dialect, atRule, call }: Surroundings): boolean {
  const { text } = left;
  if (right.text === "*" && left.type === Type.Word) {
    if (atRule === "utility" || (atRule === "forward" && text !== "as")) return true;
  }
  if (right.text === "+" && call === "type" && !right.hasSpaceBefore) return true;
  if (left.type === Type.String && text.slice(1, -1) === "~") return true;
  if (right.type === Type.Colon) return left.type !== Type.Colon;
  if (left.type === Type.Brace && text === "{") return true;
  if (right.type === Type.Brace && right.text === "}") return true;
  if (right.type === Type.Word) {
    if (right.text.startsWith("]") || right.text === "...") return true;
    if (right.text.startsWith(";") && left.type === Type.AtWord) return true;
    if (right.text === ";" && dialect === "scss" && left.type !== Type.String) return true;
    if (dialect === "less" && right.text === "[" && left.type !== Type.Operator) return true;
  }
  if (left.type === Type.AtWord) {
    if (text === "@" || text.endsWith("[")) return true;
    if (right.type === Type.Operator || right.type === Type.String || isComment(right))
      return false;
    return isPlaceholder(left) && !right.hasSpaceBefore;
  }
  if (left.type === Type.Call) return text === "$$" && !right.hasSpaceBefore;
  if (left.type !== Type.Word) return false;
  if (isPlaceholder(right) && !right.hasSpaceBefore) return true;
  if (dialect === "less" && (text.endsWith("[") || text.endsWith("[$") || text === "$"))
    return true;
  if (text === "--" && opensInterpolation(right)) return true;
  return text === "~" || text === "\\" || (text.indexOf("\\") > 0 && right.type !== Type.Comment);
}

function isCall({ type, text }: Term): boolean {
  return type === Type.Call || (type === Type.Opaque && text.endsWith(")"));
}

function isName(term: Term): boolean {
  return term.type === Type.Word || term.type === Type.AtWord || isCall(term);
}

/** The slash of `font: 12px/1.5`, which a custom property may hold too. */
function isSlashAfterSize(
  size: Term | undefined,
  slash: Term,
  { property }: Surroundings,
): boolean {
  if (!size || slash.text !== "/" || slash.hasSpaceBefore) return false;
  if (property !== "font" && !property.startsWith("--")) return false;
  return size.type === Type.Number || (size.type === Type.Call && SIZE_FUNCTION.test(size.text));
}

function opensInterpolation(term: Term | undefined): boolean {
  return term?.text === "#";
}

function closesInterpolation(term: Term | undefined): boolean {
  return term?.type === Type.Brace && term.text === "}";
}

/** Whether an operator touches its neighbor. It is one of the two terms at the gap. */
function isTight(item: Item, index: number, around: Surroundings): boolean {
  const left = item[index - 1];
  const right = item[index];
  const isWrittenTight = !right.hasSpaceBefore;
  if (left.type === Type.Operator && right.type === Type.Operator) {
    return isWrittenTight && left.text !== "*" && right.text !== "*";
  }
  const isLeftOperator = left.type === Type.Operator;
  const { text: operator } = isLeftOperator ? left : right;
  const before: Term | undefined = isLeftOperator ? item[index - 2] : left;
  const after: Term | undefined = isLeftOperator ? right : item[index + 1];
  if (isSlashAfterSize(before, isLeftOperator ? left : right, around)) return true;
  if (isLeftOperator ? opensInterpolation(right) : closesInterpolation(left)) return isWrittenTight;
  if (isLeftOperator && operator === "/" && !before) return true;
  if (operator === "*") return false;
  // Plain CSS has no negation, so `1 -(2)` is a subtraction there.
  const isBinary = before !== undefined && before.type !== Type.Operator;
  if (isLeftOperator && isBinary && right.type === Type.Group) {
    return isWrittenTight && operator === "-" && around.dialect !== "css";
  }
  if (around.call === "calc") {
    return operator !== "/" && isWrittenTight && !(operator === "+" && right.type === Type.Group);
  }
  const isBesideName =
    (before !== undefined && (isName(before) || closesInterpolation(before))) ||
    (after !== undefined && isName(after));
  if (operator !== "-" && isBesideName) return false;
  if (!isLeftOperator) return isWrittenTight;
  if (isBinary || isWrittenTight) return isWrittenTight;
  if (isCall(right) && around.dialect === "scss") return false;
  return before !== undefined || !COLOR_ADJUSTERS.has(around.call);
}

function isHeldTogether(left: Term, right: Term, around: Surroundings, hasLogic: boolean): boolean {
  if (around.atRule === "namespace") return true;
  if (!around.isInControlRule) return false;

  if (isWordOf(COMPARISONS, right) || isWordOf(LOGIC, right) || isWordOf(LOOP_WORDS, left))
    return true;
  // `a == b and c == d` breaks after the `and` only.
  return isWordOf(COMPARISONS, left) && hasLogic;
}

export function isLogicWord(term: Term): boolean {
  return isWordOf(LOGIC, term);
}

function isWordOf(words: Set<string>, term: Term): boolean {
  return term.type === Type.Word && words.has(term.text);
}
