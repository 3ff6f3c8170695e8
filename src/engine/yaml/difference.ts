/** The safety check: two texts hold the same data, and the second has lost no comment. */
import type { Difference } from "../text/language.ts";
import {
  type Document,
  type Entry,
  type Node,
  outerStart,
  solePairOf,
  type Stream,
  Type,
} from "./tree.ts";
import { scalarValue } from "./values.ts";

/** Unquoted text that no schema of YAML 1.1 or 1.2 reads as anything but a string. */
const SURELY_A_STRING = /^(?!(?:null|true|false|yes|no|on|off|y|n|e[+-]?\d+)$)[a-z]/i;

export function findDifference(before: Stream, after: Stream): Difference | undefined {
  if (before.text === after.text) return undefined;
  const comparison = new Comparison(before.text, after.text);
  for (const [index, document] of before.documents.entries()) {
    const difference = comparison.compareDocuments(document, after.documents.at(index));
    if (difference) return difference;
  }
  if (after.documents.length > before.documents.length) {
    return { what: "the number of documents", offset: before.text.length };
  }
  return findLostComment(before, after);
}

class Comparison {
  private readonly beforeText: string;
  private readonly afterText: string;

  constructor(beforeText: string, afterText: string) {
    this.beforeText = beforeText;
    this.afterText = afterText;
  }

  compareDocuments(before: Document, after: Document | undefined): Difference | undefined {
    const offset = before.head[0]?.start ?? before.startMarker?.start ?? before.root?.start ?? 0;
    if (!after) return { what: "the number of documents", offset };
    if (directivesOf(before) !== directivesOf(after)) return { what: "the directives", offset };
    return this.compareNodes(before.root, after.root, offset);
  }

  private compareNodes(
    before: Node | undefined,
    after: Node | undefined,
    parentOffset: number,
  ): Difference | undefined {
    const offset = before ? outerStart(before) : parentOffset;
    if (!before || !after) return before === after ? undefined : { what: "the value", offset };
    const what = this.describeChange(before, after);
    if (what) return { what, offset };
    const count = Math.min(before.entries.length, after.entries.length);
    for (let index = 0; index < count; index++) {
      const difference = this.compareEntries(before.entries[index], after.entries[index]);
      if (difference) return difference;
    }
    if (before.entries.length === after.entries.length) return undefined;
    return { what: "the number of entries", offset: before.entries.at(count)?.start ?? offset };
  }

  private compareEntries(before: Entry, after: Entry): Difference | undefined {
    if (before.isPair !== after.isPair) {
      const [first, second] = [solePairOf(before) ?? before, solePairOf(after) ?? after];
      if (first.isPair && second.isPair) return this.compareEntries(first, second);
      return { what: "the structure", offset: before.start };
    }
    return (
      this.compareNodes(before.key, after.key, before.start) ??
      this.compareNodes(before.value, after.value, before.start)
    );
  }

  /** In the node itself, its entries aside. */
  private describeChange(before: Node, after: Node): string | undefined {
    if ((before.properties?.fullTag ?? "") !== (after.properties?.fullTag ?? "")) return "the tag";
    if ((before.properties?.anchor ?? "") !== (after.properties?.anchor ?? "")) return "the anchor";
    const kind = kindOf(before);
    if (kind !== kindOf(after)) return "the structure";
    if (kind === "mapping" || kind === "sequence") {
      const isTemplate =
        before.type === Type.FlowMapping && this.beforeText[before.start + 1] === "{";
      return isTemplate && isTemplateTag(before) && !this.isWrittenAlike(before, after)
        ? 'the "{{ }}" of a template (Helm, Jinja)'
        : undefined;
    }
    if (!before.header && this.isWrittenAlike(before, after)) return undefined;
    const value = scalarValue(before, this.beforeText);
    if (value !== scalarValue(after, this.afterText))
      return `the ${kind === "alias" ? kind : "value"}`;
    const isResolvedAlike =
      isUnquoted(before) === isUnquoted(after) ||
      before.properties?.tag ||
      SURELY_A_STRING.test(value);
    return isResolvedAlike ? undefined : "the type of the value";
  }

  private isWrittenAlike(before: Node, after: Node): boolean {
    return (
      this.beforeText.slice(before.start, before.end) ===
      this.afterText.slice(after.start, after.end)
    );
  }
}

function kindOf({ type }: Node): "mapping" | "sequence" | "alias" | "scalar" {
  if (type === Type.Mapping || type === Type.FlowMapping) return "mapping";
  if (type === Type.Sequence || type === Type.FlowSequence) return "sequence";
  return type === Type.Alias ? "alias" : "scalar";
}

function isUnquoted({ type }: Node): boolean {
  return type === Type.Plain || type === Type.Empty;
}

/** To YAML, `{{ name }}` is a mapping whose only key is a mapping. */
function isTemplateTag({ entries }: Node): boolean {
  return entries.length === 1 && entries[0].colon < 0;
}

function directivesOf({ head }: Document): string {
  return head.flatMap((item) => ("words" in item ? item.words : [])).join(" ");
}

/** Comments may move, and two may come to share a line, so each `#` starts a piece of its own. */
function findLostComment(before: Stream, after: Stream): Difference | undefined {
  const piecesOf = (comment: string) =>
    ` ${comment}`
      .split(" #")
      .slice(1)
      .map((piece) => piece.trimEnd());
  const counts = new Map<string, number>();
  for (const { start, end } of after.comments) {
    for (const piece of piecesOf(after.text.slice(start, end))) {
      counts.set(piece, (counts.get(piece) ?? 0) + 1);
    }
  }
  for (const { start, end } of before.comments) {
    for (const piece of piecesOf(before.text.slice(start, end))) {
      const count = counts.get(piece);
      if (!count) return { what: "the comment", offset: start };
      counts.set(piece, count - 1);
    }
  }
}
