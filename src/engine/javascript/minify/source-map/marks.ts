import { isIdentifierName } from "../../../text/char.ts";
import { Type, type Node } from "../../syntax/nodes.ts";
import { sourceAt, type Source } from "../input/sources.ts";
import { isLink, targetOf } from "../print/calls.ts";
import type { Marks } from "../print/writer.ts";
import type { Mappings } from "./source-map.ts";

export function toMappings({ offsets, nodes }: Marks, sources: readonly Source[]): Mappings {
  return {
    generated: offsets,
    original: nodes.map((node) => offsetOf(node, sourceAt(sources, node.start))),
    names: nodes.map((node) => nameOf(node, sourceAt(sources, node.start))),
  };
}

const UP_TO_BRACKET = /[\s)]*(?=[([]|\?\.)/y;

/** Where the marked token was: the node's start, or the bracket of a call or member access. */
function offsetOf(node: Node, source: Source): number {
  if (!isLink(node)) return node.start;
  const { end } = targetOf(node);
  UP_TO_BRACKET.lastIndex = end - source.base;
  const isInPlace = end > node.start && end < node.end && UP_TO_BRACKET.test(source.text);
  return isInPlace ? UP_TO_BRACKET.lastIndex + source.base : node.start;
}

/** What a name was before mangling. A name that a rewrite made has none. */
function nameOf(node: Node, source: Source): string | undefined {
  if (node.type !== Type.Identifier && node.type !== Type.PrivateIdentifier) return undefined;
  const text = source.slice(node);
  return isIdentifierName(text[0] === "#" ? text.slice(1) : text) ? text : undefined;
}
