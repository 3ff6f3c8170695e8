import {
  type Doc,
  group,
  hardline,
  ifBreak,
  indent,
  join,
  line,
  softline,
  text,
} from "../doc/doc.ts";
import { softIndent } from "../doc/shapes.ts";
import { type AttachedComment, Role } from "../text/comments/comment.ts";
import { formatLeading, formatOnOwnLines, formatTrailing } from "../text/comments/print.ts";
import type { FormatOptions } from "../text/options.ts";
import { precedesEmptyLine } from "../text/source-text.ts";
import { attachComments } from "./comments.ts";
import { linesOfBlockString, valueOfString } from "./strings.ts";
import { Kind, type Token } from "./tokens.ts";
import { type Document, Layout, type List, type Node, type Part } from "./tree.ts";

/** Only a list on one line has commas. */
const commaIfFlat: Doc = [ifBreak("", ", "), softline];

export function print(document: Document, options: FormatOptions): Doc {
  if (document.tokens.length === 1 && document.comments.length === 0) return "";
  return [new Printer(document, options).format(document.root), hardline];
}

class Printer {
  private readonly source: string;
  private readonly options: FormatOptions;
  private readonly comments: Map<Node, AttachedComment[]>;

  constructor(document: Document, options: FormatOptions) {
    this.source = document.text;
    this.options = options;
    this.comments = attachComments(document);
  }

  readonly format = (node: Node): Doc => {
    const comments = this.comments.get(node);
    if (!comments) return this.formatParts(node);
    const isIgnored = comments.some(({ ignoresNode }) => ignoresNode);
    const doc = isIgnored ? text(this.source.slice(node.start, node.end)) : this.formatParts(node);
    return [formatLeading(comments, this.source), doc, formatTrailing(comments)];
  };

  private formatParts(node: Node): Doc {
    const { parts } = node;
    if (parts.length === 1) return this.formatPart(parts[0], node);
    const docs = parts.map((part) => this.formatPart(part, node));
    // A union's members break along with all that follows its description.
    const isUnion = (parts.at(-1) as Partial<List>).layout === Layout.UnionMembers;
    return isUnion ? [docs[0], group(docs.slice(1))] : docs;
  }

  private formatPart(part: Part, parent: Node): Doc {
    if (typeof part === "string") return part;
    if ("parts" in part) return this.format(part);
    if ("kind" in part) return formatToken(part);
    return part.nodes.length > 0 ? this.formatList(part) : this.formatEmptyList(part, parent);
  }

  private formatList({ layout, nodes }: List): Doc {
    const each = () => nodes.map(this.format);
    switch (layout) {
      case Layout.Definitions:
        return join(hardline, this.keepEmptyLines(nodes));
      case Layout.Block:
        return ["{", indent([hardline, join(hardline, this.keepEmptyLines(nodes))]), hardline, "}"];
      case Layout.Arguments:
        return group(["(", softIndent(join(commaIfFlat, this.keepEmptyLines(nodes))), ")"]);
      case Layout.Variables:
        return group(["(", softIndent(join(commaIfFlat, each())), ")"]);
      case Layout.ListValue:
        return group(["[", softIndent(join(commaIfFlat, each())), "]"]);
      case Layout.ObjectValue: {
        const padding = this.options.bracketSpacing ? " " : "";
        return group([
          "{",
          padding,
          softIndent(join(commaIfFlat, each())),
          ifBreak("", padding),
          "}",
        ]);
      }
      case Layout.Directives:
        return [" ", group(indent([softline, join(line, each())]))];
      case Layout.LeadingDirectives:
        return group([line, join(line, each())]);
      case Layout.Description:
        return [each(), hardline];
      case Layout.ShortDescription:
        return [each(), line];
      case Layout.Interfaces:
        return [" implements ", group(indent(join([" &", line], each())))];
      case Layout.UnionMembers:
        return [" =", indent([line, ifBreak("| "), join([line, "| "], each())])];
      case Layout.Locations:
        return join(" | ", each());
    }
  }

  private formatEmptyList({ layout }: List, parent: Node): Doc {
    const inside = this.comments.get(parent)?.filter(({ role }) => role === Role.Dangling) ?? [];
    const comments = formatOnOwnLines(inside);
    if (layout === Layout.Definitions) return comments;
    const [open, close] = layout === Layout.ListValue ? "[]" : "{}";
    return inside.length === 0
      ? open + close
      : [open, indent([hardline, comments]), hardline, close];
  }

  private keepEmptyLines(nodes: readonly Node[]): Doc[] {
    return nodes.map((node, index) => {
      const doc = this.format(node);
      const isSpaced = index < nodes.length - 1 && precedesEmptyLine(this.source, node.end);
      return isSpaced ? [doc, hardline] : doc;
    });
  }
}

function formatToken({ kind, text: source }: Token): Doc {
  if (kind === Kind.String) {
    return text(`"${valueOfString(source).replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`);
  }
  if (kind !== Kind.BlockString) return source;
  const lines = linesOfBlockString(source);
  const content = lines.length === 1 ? [lines[0].trim()] : lines;
  return join(hardline, ['"""', ...content.map(text), '"""']);
}
