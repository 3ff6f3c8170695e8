import {
  parseArguments,
  parseDescription,
  parseDirectives,
  parseTypeAndDefault,
  parseVariable,
} from "./parse-values.ts";
import type { Reader } from "./reader.ts";
import { Kind } from "./tokens.ts";
import { Layout, type Node, type Part } from "./tree.ts";

export const OPERATIONS = ["query", "mutation", "subscription"];

export function parseOperation(reader: Reader): Part[] {
  const keyword = reader.next().text;
  const name = reader.peek().kind === Kind.Name ? reader.name() : "";
  const variables = parseVariables(reader);
  const directives = parseDirectives(reader, Layout.LeadingDirectives);
  return [
    keyword,
    name || variables ? " " : "",
    name,
    variables,
    directives,
    " ",
    parseSelections(reader),
  ];
}

export function parseFragment(reader: Reader): Part[] {
  const keyword = reader.expect("fragment", "fragment ");
  if (reader.is("on")) reader.expected("the fragment's name");
  return [
    keyword,
    reader.name(),
    parseVariables(reader),
    reader.expect("on", " on "),
    reader.name(),
    parseDirectives(reader, Layout.LeadingDirectives),
    " ",
    parseSelections(reader),
  ];
}

function parseVariables(reader: Reader): Part {
  return reader.bracketed(Layout.Variables, "()", () =>
    reader.node(() => [
      parseDescription(reader),
      parseVariable(reader),
      ...parseTypeAndDefault(reader),
    ]),
  );
}

export function parseSelections(reader: Reader): Node {
  return reader.node(() => [
    reader.bracketed(Layout.Block, "{}", parseSelection, true) || reader.expected("`{`"),
  ]);
}

function parseSelection(reader: Reader): Node {
  return reader.node(() => (reader.eat("...") ? parseSpread(reader) : parseField(reader)));
}

function parseField(reader: Reader): Part[] {
  const parts: Part[] = [reader.name()];
  if (reader.eat(":")) parts.push(": ", reader.name());
  parts.push(parseArguments(reader), parseDirectives(reader));
  if (reader.is("{")) parts.push(" ", parseSelections(reader));
  return parts;
}

function parseSpread(reader: Reader): Part[] {
  if (reader.peek().kind === Kind.Name && !reader.is("on")) {
    return ["...", reader.name(), parseArguments(reader), parseDirectives(reader)];
  }
  const condition = reader.eat("on") ? [" on ", reader.name()] : [];
  return ["...", ...condition, parseDirectives(reader), " ", parseSelections(reader)];
}
