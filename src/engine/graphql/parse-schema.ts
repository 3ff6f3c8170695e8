import { OPERATIONS } from "./parse-operations.ts";
import {
  parseDescription,
  parseDirectives,
  parseType,
  parseTypeAndDefault,
} from "./parse-values.ts";
import type { Reader } from "./reader.ts";
import { Layout, type Node, type Part } from "./tree.ts";

/** A definition of the type system, or what `extend` adds to one. */
export function parseSchemaDefinition(reader: Reader): Part[] {
  const isExtension = reader.eat("extend");
  const keyword = reader.peek().text;
  const head = isExtension ? `extend ${keyword}` : keyword;
  if (reader.eat("schema")) return [head, parseDirectives(reader), ...parseBody(reader, parseRoot)];
  if (reader.eat("directive")) {
    const start = [head, reader.expect("@", " @"), reader.name()];
    return isExtension
      ? [...start, parseDirectives(reader)]
      : [...start, ...parseDirectiveUse(reader)];
  }
  if (!Object.hasOwn(TAILS, keyword)) reader.expected("a definition");
  reader.next();
  return [`${head} `, reader.name(), ...TAILS[keyword](reader)];
}

/** What follows the name of each kind of type. */
const TAILS: Record<string, (reader: Reader) => Part[]> = {
  scalar: (reader) => [parseDirectives(reader)],
  type: parseObjectTail,
  interface: parseObjectTail,
  enum: (reader) => [parseDirectives(reader), ...parseBody(reader, parseEnumValue)],
  input: (reader) => [parseDirectives(reader), ...parseBody(reader, parseInputValue)],
  union: (reader) => [
    parseDirectives(reader),
    reader.eat("=") ? reader.separatedNames(Layout.UnionMembers, "|") : "",
  ],
};

function parseObjectTail(reader: Reader): Part[] {
  const interfaces = reader.eat("implements") ? reader.separatedNames(Layout.Interfaces, "&") : "";
  return [interfaces, parseDirectives(reader), ...parseBody(reader, parseField)];
}

function parseBody(reader: Reader, item: (reader: Reader) => Node): Part[] {
  const block = reader.bracketed(Layout.Block, "{}", item);
  return block ? [" ", block] : [];
}

function parseRoot(reader: Reader): Node {
  if (!OPERATIONS.includes(reader.peek().text))
    reader.expected("`query`, `mutation` or `subscription`");
  return reader.node(() => [reader.next().text, reader.expect(":", ": "), reader.name()]);
}

function parseField(reader: Reader): Node {
  return reader.node(() => [
    parseDescription(reader),
    reader.name(),
    parseParameters(reader),
    reader.expect(":", ": "),
    parseType(reader),
    parseDirectives(reader),
  ]);
}

function parseParameters(reader: Reader): Part {
  return reader.bracketed(Layout.Arguments, "()", parseInputValue);
}

function parseInputValue(reader: Reader): Node {
  return reader.node(() => [
    parseDescription(reader, Layout.ShortDescription),
    reader.name(),
    ...parseTypeAndDefault(reader),
  ]);
}

function parseEnumValue(reader: Reader): Node {
  return reader.node(() => [parseDescription(reader), reader.name(), parseDirectives(reader)]);
}

function parseDirectiveUse(reader: Reader): Part[] {
  return [
    parseParameters(reader),
    parseDirectives(reader),
    reader.eat("repeatable") ? " repeatable" : "",
    reader.expect("on", " on "),
    reader.separatedNames(Layout.Locations, "|"),
  ];
}
