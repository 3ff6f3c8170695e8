/**
 * An element's children flow like a paragraph. A space between them means something and a line
 * break does not, so a space that ends a line has to be spelled `{" "}`.
 */
import { Type, type JSXChild, type JSXElement, type JSXFragment } from "../../syntax/nodes.ts";
import { isIgnored } from "../comments/attached.ts";
import type { Context } from "../context.ts";
import {
  choice,
  fill,
  group,
  hardline,
  ifBreak,
  indent,
  line,
  softline,
  text,
  willBreak,
  type Doc,
} from "../../../doc/doc.ts";
import { isJsxElement } from "../node-kinds.ts";
import { formatAsWritten } from "./ignored.ts";
import { formatNode, formatOptional } from "./node.ts";

/** What separates two words or children. */
enum Gap {
  /** They touch, and may be parted by a line break. */
  Soft,
  Hard,
  /** A space inside text, where a line break means the same. */
  Word,
  /** A space next to a tag or an expression. */
  Space,
}

/** Items, with `gaps[index]` after `items[index]`. An item between two gaps may be "". */
class Flow {
  readonly items: Doc[] = [""];
  readonly gaps: Gap[] = [];

  add(doc: Doc): void {
    const last = this.items.length - 1;
    this.items[last] = this.items[last] === "" ? doc : [this.items[last], doc];
  }

  separate(gap: Gap | null): void {
    if (gap === null) return;
    this.gaps.push(gap);
    this.items.push("");
  }
}

export function formatElement(node: JSXElement | JSXFragment, context: Context): Doc {
  const isTag = node.type === Type.JSXElement;
  const opening = formatNode(isTag ? node.openingElement : node.openingFragment, context);
  const closing = formatOptional(isTag ? node.closingElement : node.closingFragment, context);
  const { children } = node;
  if (isTag && children.length <= 1 && children.every(isLayoutOnly)) return [opening, closing];
  if (children.length === 1 && holdsTemplate(children[0])) {
    return [opening, formatNode(children[0], context), closing];
  }

  const hasText = children.some((child) => textOf(child) !== null && !isLayoutOnly(child));
  const flow = mergeGaps(readFlow(node, context), hasText);
  const space = context.options.singleQuote ? "{' '}" : '{" "}';
  const parts = spellFlow(flow, space, true);
  const content = hasText ? fill(parts) : group(parts, true);
  const stacked = group([opening, indent([hardline, content]), hardline, closing]);
  const mustStack =
    (isTag && node.openingElement.attributes.length > 1) ||
    children.some(isJsxElement) ||
    children.filter(isExpressionChild).length > 1 ||
    flow.gaps.includes(Gap.Hard) ||
    willBreak(opening) ||
    willBreak(flow.items);
  if (mustStack) return stacked;
  return choice([group([opening, spellFlow(flow, space, false), closing]), stacked]);
}

/** The text of a child, with `{" "}` as a space. Null for other children. */
function textOf(child: JSXChild): string | null {
  if (child.type === Type.JSXText) return child.raw;
  if (child.type !== Type.JSXExpressionContainer) return null;
  const { expression } = child;
  const isSpace = expression.type === Type.StringLiteral && expression.value === " ";
  return isSpace && expression.comments === null ? " " : null;
}

/** White space with a line break in it, which JSX drops. */
function isLayoutOnly(child: JSXChild): boolean {
  return child.type === Type.JSXText && !/[^ \t\n]/.test(child.raw) && child.raw.includes("\n");
}

function isExpressionChild(child: JSXChild): boolean {
  return child.type === Type.JSXExpressionContainer && textOf(child) === null;
}

function holdsTemplate(child: JSXChild): boolean {
  if (child.type !== Type.JSXExpressionContainer) return false;
  const { type } = child.expression;
  return type === Type.TemplateLiteral || type === Type.TaggedTemplateExpression;
}

function isSelfClosing(child: JSXChild | undefined): boolean {
  return child?.type === Type.JSXElement && child.closingElement === null;
}

function readFlow(node: JSXElement | JSXFragment, context: Context): Flow {
  const { children } = node;
  const name = node.type === Type.JSXElement ? node.openingElement.name : null;
  // Facebook's translation tag gives every line break a meaning.
  const keepsLines = name?.type === Type.JSXIdentifier && name.name === "fbt";
  // One character, such as a comma, may stay on the line of its neighbour.
  const lineGap = (word: string, next: JSXChild | undefined) =>
    word.length === 1 && !keepsLines && !isSelfClosing(next) ? Gap.Soft : Gap.Hard;
  const touchGap = (word: string, neighbour: JSXChild | undefined) => {
    if (keepsLines) return null;
    return isSelfClosing(neighbour) && word.length !== 1 ? Gap.Hard : Gap.Soft;
  };

  const flow = new Flow();
  children.forEach((child, index) => {
    const next = children[index + 1] as JSXChild | undefined;
    const content = textOf(child);
    if (content === null) {
      const isKept = isJsxElement(child) && followsIgnoreComment(children, index);
      flow.add(isKept ? formatAsWritten(child, context) : formatNode(child, context));
      const nextText = next === undefined || isLayoutOnly(next) ? null : textOf(next);
      flow.separate(
        nextText === null ? Gap.Hard : touchGap(/[^ \t\n]+/.exec(nextText)?.[0] ?? "", child),
      );
      return;
    }
    const words = content.match(/[^ \t\n]+/g);
    if (words === null) {
      if (!content.includes("\n")) flow.separate(Gap.Space);
      else if (content.indexOf("\n") < content.lastIndexOf("\n")) flow.separate(Gap.Hard);
      return;
    }
    const lastWord = words[words.length - 1];
    const before = content.slice(0, content.indexOf(words[0]));
    const after = content.slice(content.lastIndexOf(lastWord) + lastWord.length);
    if (before !== "") flow.separate(before.includes("\n") ? lineGap(words[0], next) : Gap.Space);
    words.forEach((word, position) => {
      if (position > 0) flow.separate(Gap.Word);
      flow.add(text(word));
    });
    if (after === "") flow.separate(touchGap(lastWord, next));
    else flow.separate(after.includes("\n") ? lineGap(lastWord, next) : Gap.Space);
  });
  return flow;
}

function followsIgnoreComment(children: JSXChild[], index: number): boolean {
  let position = index - 1;
  while (position >= 0 && isLayoutOnly(children[position])) position--;
  const previous = position >= 0 ? children[position] : null;
  return (
    previous?.type === Type.JSXExpressionContainer &&
    previous.expression.type === Type.JSXEmptyExpression &&
    isIgnored(previous.expression)
  );
}

/** The one gap that stands for two in a row, or null when both stay. */
function mergeTwo(first: Gap, second: Gap, hasText: boolean): Gap | null {
  if (first === Gap.Space || second === Gap.Space) return Gap.Space;
  if (first !== second) return Gap.Hard;
  return first === Gap.Hard && hasText ? Gap.Hard : null;
}

/** Joins gaps that have nothing between them, and drops line breaks at either end. */
function mergeGaps({ items, gaps }: Flow, hasText: boolean): Flow {
  const merged = new Flow();
  merged.items[0] = items[gaps.length];
  // Both lists are built back to front.
  for (let index = gaps.length - 1; index >= 0; index--) {
    const top = merged.gaps.length - 1;
    const isAdjacent = top >= 0 && items[index + 1] === "";
    const gap = isAdjacent ? mergeTwo(gaps[index], merged.gaps[top], hasText) : null;
    if (gap !== null) {
      merged.gaps[top] = gap;
      merged.items[top + 1] = items[index];
    } else {
      merged.gaps.push(gaps[index]);
      merged.items.push(items[index]);
    }
  }
  for (let side = 0; side < 2; side++) {
    while (
      merged.gaps.length > 0 &&
      merged.items.at(-1) === "" &&
      merged.gaps.at(-1) !== Gap.Space
    ) {
      merged.gaps.pop();
      merged.items.pop();
    }
    if (side === 0) {
      merged.gaps.reverse();
      merged.items.reverse();
    }
  }
  return merged;
}

/** Items and separators in turn. Between stacked tags, a space at either end is spelled out. */
function spellFlow({ items, gaps }: Flow, space: string, isStacked: boolean): Doc[] {
  const parts: Doc[] = [items[0]];
  gaps.forEach((gap, index) => {
    const next = items[index + 1];
    if (gap !== Gap.Space) {
      parts.push(gap === Gap.Word ? line : gap === Gap.Soft ? softline : hardline, next);
    } else if (
      isStacked &&
      next === "" &&
      (index === gaps.length - 1 || gaps[index + 1] === Gap.Hard)
    ) {
      parts.push([parts.pop()!, space]);
    } else if (isStacked && index === 0 && items[0] === "") {
      parts.push([space, hardline], next);
    } else {
      parts.push(ifBreak([space, softline], " "), next);
    }
  });
  return parts;
}
