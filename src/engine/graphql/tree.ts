import type { Token, Tokens } from "./tokens.ts";

/** Nearly all of GraphQL is words in a row, so a node only lists its parts in the order of the text. */
export interface Node {
  readonly start: number;
  readonly end: number;
  readonly parts: readonly Part[];
}

/** A string is printed as it is, with the spaces that the parser gave it. */
export type Part = string | Node | List | Token;

export interface List {
  readonly layout: Layout;
  readonly nodes: readonly Node[];
}

export enum Layout {
  Definitions,
  /** A line each, in braces. */
  Block,
  Arguments,
  Variables,
  Directives,
  /** Those of an operation or a fragment, which are not indented. */
  LeadingDirectives,
  Description,
  /** That of an argument, which may share its line. */
  ShortDescription,
  Interfaces,
  UnionMembers,
  Locations,
  ListValue,
  ObjectValue,
}

export interface Document extends Tokens {
  readonly root: Node;
}

export function childrenOf({ parts }: Node): Node[] {
  return parts.flatMap((part) =>
    typeof part === "string" || "kind" in part ? [] : "nodes" in part ? part.nodes : part,
  );
}
