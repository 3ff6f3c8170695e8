/**
 * Whether two texts have the same structure and words. Layout does not count: markers, numbers
 * after the first, blank lines between items, escapes, wrapping and blanks at the ends of lines.
 */
import { isSameFrontMatter } from "../text/front-matter.ts";
import type { Difference, LanguageContext } from "../text/language.ts";
import { skipBlanksBack } from "./characters.ts";
import { collapse, isSameProse, labelMeaning } from "./meaning.ts";
import { splitInfo } from "./print/code.ts";
import type {
  Block,
  Definition,
  Document,
  Footnote,
  Item,
  Leaf,
  List,
  Quote,
  Table,
} from "./tree.ts";

type Node = Block | Item;

const NAMES: Record<Node["kind"], string> = {
  paragraph: "the paragraph",
  heading: "the heading",
  rule: "the thematic break",
  indented: "the code",
  fence: "the code",
  math: "the math",
  html: "the HTML",
  liquid: "the Liquid tag",
  quote: "the quote",
  list: "the list",
  item: "the list item",
  footnote: "the footnote",
  definition: "the link definition",
  table: "the table",
};

export function findDifference(
  before: Document,
  after: Document,
  context: LanguageContext,
): Difference | undefined {
  if (!isSameFrontMatter(before.frontMatter, after.frontMatter, context)) {
    return { what: "the front matter", offset: 0 };
  }
  const comparison = new Comparison(before, after, context);
  return comparison.compare(before.children, withoutAddedPragma(before, after, context), 0);
}

function withoutAddedPragma(before: Document, after: Document, context: LanguageContext): Block[] {
  const opensWithPragma = ({ children: [first] }: Document) =>
    first?.kind === "html" && first.text === "<!-- @format -->";
  const wasAdded =
    context.options.insertPragma && opensWithPragma(after) && !opensWithPragma(before);
  return wasAdded ? after.children.slice(1) : after.children;
}

class Comparison {
  private readonly before: Document;
  private readonly after: Document;
  private readonly context: LanguageContext;

  constructor(before: Document, after: Document, context: LanguageContext) {
    this.before = before;
    this.after = after;
    this.context = context;
  }

  compare(old: readonly Node[], fresh: readonly Node[], start: number): Difference | undefined {
    const [before, after] = [joinLiquid(old), joinLiquid(fresh)];
    for (let index = 0; index < before.length; index++) {
      const node = before[index];
      const other = after.at(index);
      if (!other || NAMES[node.kind] !== NAMES[other.kind] || !this.isSame(node, other)) {
        return { what: NAMES[node.kind], offset: node.start };
      }
      if (!("children" in node)) continue;
      const inner = this.compare(node.children, (other as Quote).children, node.start);
      if (inner) return inner;
    }
    if (after.length === before.length) return undefined;
    return { what: "the structure of the text", offset: before.at(-1)?.start ?? start };
  }

  /** Apart from their children. Both are of one kind. */
  private isSame(node: Node, other: Node): boolean {
    switch (node.kind) {
      case "quote":
      case "rule":
        return true;
      case "list": {
        const { isOrdered, children } = other as List;
        return node.isOrdered === isOrdered && node.children[0].number === children[0].number;
      }
      case "item":
        return node.isChecked === (other as Item).isChecked;
      case "footnote":
        return isSameLabel(node.label, (other as Footnote).label);
      case "definition": {
        const { label, url, title } = other as Definition;
        return isSameLabel(node.label, label) && node.url === url && node.title === title;
      }
      case "table":
        return this.isSameTable(node, other as Table);
      default:
        return this.isSameLeaf(node, other as Leaf);
    }
  }

  private isSameLeaf(leaf: Leaf, other: Leaf): boolean {
    if (leaf.kind === "paragraph" || leaf.kind === "heading") {
      return levelOf(leaf) === levelOf(other) && this.isSameProse(leaf.text, other.text);
    }
    const [word, rest] = splitInfo(leaf.info);
    const [otherWord, otherRest] = splitInfo(other.info);
    if (word !== otherWord || rest.trimEnd() !== otherRest.trimEnd()) return false;
    if (leaf.text === other.text) return true;
    if (leaf.kind === "html") return isSameHtml(leaf.text, other.text);
    if (trimLineEnds(leaf.text) === trimLineEnds(other.text)) return true;
    return leaf.kind === "fence" && this.context.isSameEmbedded(leaf.text, other.text, word);
  }

  private isSameTable({ alignments, rows }: Table, other: Table): boolean {
    const isSameRow = (row: readonly string[], index: number) =>
      row.length === other.rows[index].length &&
      row.every((cell, column) => this.isSameProse(cell, other.rows[index][column]));
    return (
      alignments.join() === other.alignments.join() &&
      rows.length === other.rows.length &&
      rows.every(isSameRow)
    );
  }

  /** Equal prose means the same, since a definition that changed is a difference of its own. */
  private isSameProse(before: string, after: string): boolean {
    return before === after || isSameProse(before, this.before, after, this.after);
  }
}

/** A tag that wrapping puts on a line of its own is still a part of the paragraph around it. */
function joinLiquid(nodes: readonly Node[]): readonly Node[] {
  if (!nodes.some(({ kind }) => kind === "liquid")) return nodes;
  const joined: Node[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.kind !== "paragraph" && node.kind !== "liquid") {
      joined.push(node);
    } else if (last?.kind === "paragraph" && last.lastLine + 1 === node.firstLine) {
      const text = `${last.text}\n${node.text}`;
      joined[joined.length - 1] = { ...last, text, lastLine: node.lastLine };
    } else {
      joined.push({ ...node, kind: "paragraph" });
    }
  }
  return joined;
}

function levelOf({ info }: Leaf): number {
  return info.startsWith("=") ? 1 : info.startsWith("-") ? 2 : info.length;
}

function isSameLabel(label: string, other: string): boolean {
  return label === other || labelMeaning(label) === labelMeaning(other);
}

function trimLineEnds(text: string): string {
  const lines = text.split("\n");
  return lines.map((line) => line.slice(0, skipBlanksBack(line, line.length))).join("\n");
}

/** A block of HTML may move as a whole. Within `<pre>`, its lines must keep their indentation. */
function isSameHtml(html: string, other: string): boolean {
  const simplify = /<(?:pre|textarea)/i.test(html) ? trimLineEnds : collapse;
  return simplify(html).trim() === simplify(other).trim();
}
