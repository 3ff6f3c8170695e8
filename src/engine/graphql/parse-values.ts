/** What operations and schemas share: values, types, arguments, directives and descriptions. */
import type { Reader } from "./reader.ts";
import { Kind } from "./tokens.ts";
import { Layout, type Node, type Part } from "./tree.ts";

function parseValue(reader: Reader): Node {
  if (reader.is("$")) return parseVariable(reader);
  return reader.node(() => {
    const list =
      reader.bracketed(Layout.ListValue, "[]", parseValue, true) ||
      reader.bracketed(Layout.ObjectValue, "{}", parseNamedValue, true);
    if (list) return [list];
    const { kind } = reader.peek();
    return kind === Kind.Punctuator || kind === Kind.End
      ? reader.expected("a value")
      : [reader.next()];
  });
}

function parseNamedValue(reader: Reader): Node {
  return reader.node(() => [reader.name(), reader.expect(":", ": "), parseValue(reader)]);
}

export function parseVariable(reader: Reader): Node {
  return reader.node(() => [reader.expect("$"), reader.name()]);
}

export function parseType(reader: Reader): Node {
  const type = reader.is("[")
    ? reader.node(() => [reader.expect("["), parseType(reader), reader.expect("]")])
    : reader.name();
  if (!reader.is("!")) return type;
  return { start: type.start, end: reader.next().start + 1, parts: [type, "!"] };
}

/** `: Int = 1 @a`, after the name of a variable or an argument. */
export function parseTypeAndDefault(reader: Reader): Part[] {
  const parts = [reader.expect(":", ": "), parseType(reader)];
  if (reader.eat("=")) parts.push(" = ", parseValue(reader));
  return [...parts, parseDirectives(reader)];
}

export function parseArguments(reader: Reader): Part {
  return reader.bracketed(Layout.Arguments, "()", parseNamedValue);
}

export function parseDirectives(reader: Reader, layout = Layout.Directives): Part {
  const nodes: Node[] = [];
  while (reader.is("@"))
    nodes.push(reader.node(() => [reader.expect("@"), reader.name(), parseArguments(reader)]));
  return nodes.length > 0 ? { layout, nodes } : "";
}

export function parseDescription(reader: Reader, layout = Layout.Description): Part {
  const { kind } = reader.peek();
  if (kind !== Kind.String && kind !== Kind.BlockString) return "";
  return {
    layout: kind === Kind.String ? layout : Layout.Description,
    nodes: [parseValue(reader)],
  };
}
