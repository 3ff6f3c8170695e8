import {
  type Doc,
  fill,
  group,
  hardline,
  ifGroupBreaks,
  indent,
  line,
  softline,
  text,
  verbatim,
} from "../doc/doc.ts";
import { commaIfBroken, groupIfBreakable, softIndent } from "../doc/shapes.ts";
import { type AttachedComment, isStarred, Role } from "../text/comments/comment.ts";
import {
  formatInBrackets,
  formatLeading,
  formatOnOwnLines,
  formatTrailing,
} from "../text/comments/print.ts";
import type { LanguageContext } from "../text/language.ts";
import { findToken, hasNewlineBetween, precedesEmptyLine } from "../text/source-text.ts";
import { mapChildren } from "./batches.ts";
import { attachComments } from "./comments.ts";
import { chooseKeyStyle, type KeyStyle, spellKey, spellValue } from "./spelling.ts";
import { formatStringified } from "./stringify.ts";
import { DOCUMENT, Kind, type Node, type Tree } from "./tree.ts";

const NONE: readonly AttachedComment[] = [];

export function print(tree: Tree, context: LanguageContext): Doc {
  const isEmpty = tree.size === 1;
  if (tree.comments.length === 0) {
    if (isEmpty) return "";
    if (context.parser === "json-stringify")
      return [formatStringified(tree, DOCUMENT + 1), hardline];
  }
  const printer = new Printer(tree, context);
  return [
    isEmpty ? formatOnOwnLines(printer.commentsOf(DOCUMENT)) : printer.format(DOCUMENT + 1),
    hardline,
  ];
}

class Printer {
  private readonly tree: Tree;
  private readonly context: LanguageContext;
  private readonly comments: Map<Node, AttachedComment[]> | undefined;
  private readonly hasFinalCommas: boolean;

  constructor(tree: Tree, context: LanguageContext) {
    const { parser, options } = context;
    this.tree = tree;
    this.context = context;
    this.comments = tree.comments.length > 0 ? attachComments(tree) : undefined;
    this.hasFinalCommas =
      (parser === "json5" || parser === "jsonc") && options.trailingComma !== "none";
  }

  commentsOf(node: Node, role = Role.Any): readonly AttachedComment[] {
    return this.comments?.get(node)?.filter((comment) => comment.role & role) ?? NONE;
  }

  /** `keys` is for a member, and for its key. */
  format(node: Node, keys?: KeyStyle): Doc {
    const comments = this.comments?.get(node);
    if (!comments) return this.formatBare(node, keys);
    const isIgnored = comments.some(({ ignoresNode }) => ignoresNode);
    const doc = isIgnored ? this.formatAsWritten(node, comments) : this.formatBare(node, keys);
    return [formatLeading(comments, this.tree.text), doc, formatTrailing(comments)];
  }

  private formatAsWritten(node: Node, comments: AttachedComment[]): Doc {
    const { tree } = this;
    for (const comment of comments) {
      comment.isInIgnoredCode =
        comment.start > tree.startOf(node) && comment.end <= tree.endOf(node);
    }
    // Its line breaks count for nothing, so they do not break the lists around it.
    return text(tree.sourceOf(node));
  }

  private formatBare(node: Node, keys: KeyStyle | undefined): Doc {
    const { tree, context } = this;
    switch (tree.kindOf(node)) {
      case Kind.Object:
        return this.formatObject(node);
      case Kind.Array:
        return this.formatArray(node);
      case Kind.Member:
        return this.formatMember(node, keys!);
      case Kind.Sign: {
        const number = this.format(node + 1);
        const sign = tree.text[tree.startOf(node)];
        return [
          sign,
          this.comments?.has(node + 1) ? group(["(", softIndent(number), ")"]) : number,
        ];
      }
      default:
        return verbatim(
          keys ? spellKey(tree, node, keys, context) : spellValue(tree, node, context),
        );
    }
  }

  private formatObject(object: Node): Doc {
    const { tree, context } = this;
    const { bracketSpacing, objectWrap, printWidth } = context.options;
    const end = tree.after(object);
    if (end === object + 1)
      return formatInBrackets("{", this.commentsOf(object, Role.Dangling), "}");

    const padding = bracketSpacing ? line : softline;
    const keys = chooseKeyStyle(tree, object, context);
    let gap: Doc = padding;
    const members = mapChildren(tree, object, printWidth, (member, parts) => {
      parts.push(
        gap,
        this.format(member, keys),
        tree.after(member) < end ? "," : this.finalComma(),
      );
      gap = precedesEmptyLine(tree.text, tree.endOf(member)) ? [line, hardline] : line;
    });
    const wasExpanded =
      objectWrap === "preserve" &&
      hasNewlineBetween(tree.text, tree.startOf(object), tree.startOf(object + 1));
    return group(["{", indent(members), padding, "}"], wasExpanded);
  }

  private formatMember(member: Node, keys: KeyStyle): Doc {
    const key = this.format(member + 1, keys);
    const value = this.format(member + 2);
    if (!this.comments) return [key, ": ", value];
    const isBelow = this.commentsOf(member + 2, Role.Leading).some(
      (comment) => comment.endsLine || isStarred(comment),
    );
    return group([
      groupIfBreakable(key),
      ":",
      isBelow ? group(indent([line, value])) : [" ", value],
    ]);
  }

  private formatArray(array: Node): Doc {
    const { tree } = this;
    const end = tree.after(array);
    const dangling = this.commentsOf(array, Role.Dangling);
    if (end === array + 1) return formatInBrackets("[", dangling, "]");
    if (tree.everyChild(array, (item) => this.isPlainNumber(item)))
      return this.formatNumbers(array);

    let gap: Doc = softline;
    const items = mapChildren(tree, array, this.context.options.printWidth, (item, parts) => {
      const isHole = tree.kindOf(item) === Kind.Hole;
      const isLast = tree.after(item) === end;
      // A hole at the end exists only through its comma.
      parts.push(
        gap,
        isHole ? "" : groupIfBreakable(this.format(item)),
        isLast && !isHole ? this.finalComma() : ",",
      );
      gap = !isHole && !isLast && this.hasEmptyLineAfter(item) ? [line, softline] : line;
    });
    const footer = dangling.length > 0 ? [hardline, formatOnOwnLines(dangling)] : "";
    return group(["[", indent([items, footer]), softline, "]"], this.isMatrix(array));
  }

  /** Numbers fill their lines, like words in a paragraph. */
  private formatNumbers(array: Node): Doc {
    const { tree } = this;
    const end = tree.after(array);
    const finalComma = ifGroupBreaks(null, this.hasFinalCommas ? "," : "");
    let previous: Node | undefined;
    const add = (item: Node, parts: Doc[]) => {
      const isBelowComment = this.commentsOf(item, Role.Leading).some(({ isBlock }) => !isBlock);
      const gap =
        previous === undefined
          ? ""
          : this.hasEmptyLineAfter(previous)
            ? [hardline, hardline]
            : isBelowComment
              ? hardline
              : line;
      const number = [this.format(item), tree.after(item) < end ? "," : finalComma];
      // A later batch goes on in the line of the one before.
      if (previous !== undefined) parts.push(...(parts.length === 0 ? ["", gap] : [gap]));
      parts.push(number);
      previous = item;
    };
    const numbers = mapChildren(tree, array, this.context.options.printWidth, add, fill);
    return (finalComma.watched = group(["[", softIndent(numbers), "]"]));
  }

  private finalComma(): Doc {
    return this.hasFinalCommas ? commaIfBroken : "";
  }

  private hasEmptyLineAfter(item: Node): boolean {
    const { text } = this.tree;
    return precedesEmptyLine(text, findToken(text, ",", this.tree.endOf(item), text.length));
  }

  private isPlainNumber(item: Node): boolean {
    const isSigned = this.tree.kindOf(item) === Kind.Sign && !this.comments?.has(item + 1);
    return (
      this.tree.kindOf(isSigned ? item + 1 : item) === Kind.Number &&
      this.commentsOf(item, Role.Trailing).every(({ isBlock, startsLine }) => isBlock || startsLine)
    );
  }

  /** Several objects, or several arrays, that each have several entries get a line each. */
  private isMatrix(array: Node): boolean {
    const { tree } = this;
    const kind = tree.kindOf(array + 1);
    return (
      (kind === Kind.Object || kind === Kind.Array) &&
      tree.hasSeveralChildren(array) &&
      tree.everyChild(array, (item) => tree.kindOf(item) === kind && tree.hasSeveralChildren(item))
    );
  }
}
