/** Object literals and patterns, and the keys and methods that classes share with them. */
import {
  Type,
  type FunctionExpression,
  type MethodDefinition,
  type ObjectExpression,
  type ObjectPattern,
  type Property,
  type PropertyDefinition,
} from "../../syntax/nodes.ts";
import { isReservedWord } from "../../syntax/words.ts";
import { closeBlock, openBlock } from "./blocks.ts";
import { printLeadingComments } from "./comments.ts";
import { printExpression, printName, printNumber } from "./expressions.ts";
import { printParametersAndBody } from "./functions.ts";
import { Precedence } from "./precedence.ts";
import { spellString } from "./spelling.ts";
import type { Writer } from "./writer.ts";

/** Other letters are left in quotes: which of them may be in a name depends on the runtime's age. */
const ASCII_NAME = /^[A-Za-z_$][\w$]*$/;

export function printObject(out: Writer, node: ObjectExpression | ObjectPattern): void {
  const { properties } = node;
  const isPattern = node.type === Type.ObjectPattern;
  openBlock(out);
  for (let index = 0; index < properties.length; index++) {
    const property = properties[index];
    if (index > 0) {
      out.token(",");
      out.allowBreak();
    }
    out.newLine();
    if (property.comments !== null) printLeadingComments(out, property);
    if (property.type === Type.Property) printProperty(out, property, isPattern);
    else printExpression(out, property, Precedence.Assignment);
  }
  closeBlock(out, node, properties.length > 0);
}

function printProperty(out: Writer, property: Property, isPattern: boolean): void {
  const { key, value } = property;
  if (property.method || property.kind !== "init") return printMethod(out, property);

  // `{ __proto__ }` makes a property, and `{ __proto__: a }` sets the prototype.
  const isOwnProto =
    property.shorthand && !isPattern && key.type === Type.Identifier && key.name === "__proto__";
  // A source that has patterns is new enough for shorthands.
  const mayBeShort = isOwnProto || ((property.shorthand || isPattern) && allowsBareKeys(out));
  if (mayBeShort && repeatsKey(property)) return printExpression(out, value, Precedence.Assignment);

  if (isOwnProto) out.token(`[${spellString("__proto__", null, out.settings)}]`);
  else printKey(out, property);
  out.token(":");
  if (out.settings.spaceAfterColon) out.space();
  printExpression(out, value, Precedence.Assignment);
}

function allowsBareKeys(out: Writer): boolean {
  return out.settings.quoteKeys !== "always";
}

function repeatsKey({ key, value, computed }: Property): boolean {
  const variable = value.type === Type.AssignmentPattern ? value.left : value;
  if (computed || key.type !== Type.Identifier || variable.type !== Type.Identifier) return false;
  return key.name === variable.name;
}

export function printMethod(out: Writer, member: Property | MethodDefinition): void {
  const method = member.value as FunctionExpression;
  out.mark(member);
  if (member.kind === "get" || member.kind === "set") printModifier(out, member.kind);
  if (method.async) printModifier(out, "async");
  if (method.generator) out.token("*");
  printKey(out, member);
  printParametersAndBody(out, method);
}

export function printModifier(out: Writer, keyword: string): void {
  out.word(keyword);
  out.space();
}

export function printKey(
  out: Writer,
  member: Property | MethodDefinition | PropertyDefinition,
): void {
  const { key } = member;
  const { settings } = out;
  if (member.computed) {
    out.open("[");
    printExpression(out, key, Precedence.Assignment);
    return out.close("]");
  }

  out.mark(key);
  const mustQuote = member.type === Type.Property && !allowsBareKeys(out);
  switch (key.type) {
    case Type.Identifier:
      if (!mustQuote && !isReservedForKey(out, key.name)) return printName(out, key);
      return out.token(spellString(key.name, null, settings));
    case Type.StringLiteral:
      if (!mustQuote && settings.quoteKeys !== "original") {
        if (ASCII_NAME.test(key.value) && !isReservedForKey(out, key.value)) {
          return out.word(key.value);
        }
        if (isNumberKey(key.value)) return printNumber(out, Number(key.value));
      }
      return out.token(spellString(key.value, key.raw, settings));
    case Type.NumericLiteral:
      if (!mustQuote) return printNumber(out, key.value);
      return out.token(spellString(String(key.value), null, settings));
    default:
      return printExpression(out, key, Precedence.Member);
  }
}

function isReservedForKey(out: Writer, name: string): boolean {
  return out.settings.ie8 && isReservedWord(name);
}

/** `{ "1": a }` => `{ 1: a }`, but not "01" or "1.0", which name other properties than `1` does. */
function isNumberKey(key: string): boolean {
  return /^\d/.test(key) && String(Number(key)) === key;
}
