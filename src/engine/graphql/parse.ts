import { OPERATIONS, parseFragment, parseOperation, parseSelections } from "./parse-operations.ts";
import { parseSchemaDefinition } from "./parse-schema.ts";
import { parseDescription } from "./parse-values.ts";
import { Reader } from "./reader.ts";
import { Kind, tokenize } from "./tokens.ts";
import { type Document, Layout, type Node, type Part } from "./tree.ts";

export function parse(text: string, filepath: string | undefined): Document {
  const source = tokenize(text, filepath);
  const reader = new Reader(source, filepath);
  const nodes: Node[] = [];
  while (reader.peek().kind !== Kind.End) nodes.push(reader.node(() => parseDefinition(reader)));
  const root = { start: 0, end: text.length, parts: [{ layout: Layout.Definitions, nodes }] };
  return { ...source, root };
}

function parseDefinition(reader: Reader): Part[] {
  if (reader.is("{")) return [parseSelections(reader)];
  const description = parseDescription(reader);
  if (OPERATIONS.includes(reader.peek().text)) return [description, ...parseOperation(reader)];
  if (reader.is("fragment")) return [description, ...parseFragment(reader)];
  return [description, ...parseSchemaDefinition(reader)];
}
