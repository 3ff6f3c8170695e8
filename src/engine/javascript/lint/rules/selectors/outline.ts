/**
 * Building ESLint's tree costs more than all other rules together. For most files, our own tree and
 * the text are enough to answer a selector.
 */
import type esquery from "esquery";
import { type Node, Type } from "../../../syntax/nodes.ts";
import type { SourceFile } from "../../../syntax/source-file.ts";
import { walk } from "../../../syntax/walk.ts";

/** The types whose nodes are the same in both trees. */
const SHARED_TYPES = new Map(
  Object.entries(Type)
    .filter(([name]) => /(?:Statement|Declaration|Expression)$/.test(name))
    .map(([name, type]) => [name, type as Type]),
);

export class Outline {
  private readonly text: string;
  private readonly nodesByType: (Node[] | undefined)[] = new Array(Type.TSImportType + 1).fill(
    undefined,
  );

  constructor({ text, program }: SourceFile) {
    this.text = text;
    walk(program, (node) => void (this.nodesByType[node.type] ??= []).push(node));
  }

  /** The nodes that match, or undefined if it takes ESLint's tree to tell. */
  findWithoutTree(selector: esquery.Selector): Node[] | undefined {
    if (selector.type === "identifier") return this.findIfShared(selector.value);
    return this.mayMatch(selector) ? undefined : [];
  }

  private mayMatch(selector: esquery.Selector): boolean {
    switch (selector.type) {
      case "identifier":
        return this.findIfShared(selector.value)?.length !== 0;
      case "compound":
        return selector.selectors.every((part) => this.mayMatch(part));
      case "matches":
      case "has":
        return selector.selectors.some((part) => this.mayMatch(part));
      case "child":
      case "descendant":
      case "sibling":
      case "adjacent":
        return this.mayMatch(selector.left) && this.mayMatch(selector.right);
      case "attribute": {
        const { name, operator, value } = selector;
        if (operator !== "=" || value?.type !== "literal" || !/(?:^|\.)name$/.test(name))
          return true;
        // A name can be written with escapes, and esquery compares a missing one as "undefined".
        const wanted = String(value.value);
        return (
          !/^[\w$]+$/.test(wanted) ||
          /^(?:undefined|null)$/.test(wanted) ||
          this.text.includes(wanted) ||
          this.text.includes("\\u")
        );
      }
      default:
        return true;
    }
  }

  private findIfShared(name: string): Node[] | undefined {
    const type = SHARED_TYPES.get(name);
    return type === undefined ? undefined : (this.nodesByType[type] ?? []);
  }
}
