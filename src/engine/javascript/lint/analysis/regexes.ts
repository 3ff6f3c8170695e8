/** The regular expressions of a file: literals, and `RegExp` calls whose arguments are known. */
import {
  type CallExpression,
  type NewExpression,
  type Node,
  type Range,
  type RegExpLiteral,
  Type,
} from "../../syntax/nodes.ts";
import type { Pattern } from "../../syntax/regex/model.ts";
import { parsePattern } from "../../syntax/regex/parse.ts";
import type { Context } from "../context.ts";
import { findGlobalCalls } from "./global-calls.ts";
import { isGlobal } from "./nodes.ts";
import { staticValueOf } from "./values.ts";

export interface RegexUse {
  readonly node: RegExpLiteral | CallExpression | NewExpression;
  /** The literal, or the call's first argument. */
  readonly patternNode: Node;
  /** Undefined when it is only known at run time. */
  readonly flags: string | undefined;
  readonly source: string;
  readonly pattern: Pattern;
}

export function findRegexUses(context: Context): RegexUse[] {
  const uses: RegexUse[] = [];
  const add = (node: RegexUse["node"], patternNode: Node, source: string, flags?: string) =>
    uses.push({ node, patternNode, source, flags, pattern: parsePattern(source, flags ?? "") });

  for (const node of context.nodesOf(Type.RegExpLiteral)) {
    add(node, node, node.pattern, node.regexFlags);
  }
  for (const node of context.once(findRegExpCalls, context)) {
    const [first, second] = node.arguments;
    if (first === undefined) continue;
    // With other flags, a literal's pattern is another regular expression.
    const source =
      first.type === Type.RegExpLiteral && second ? first.pattern : staticValueOf(first);
    const flags = second === undefined ? "" : (staticValueOf(second) ?? "");
    if (typeof source === "string")
      add(node, first, source, typeof flags === "string" ? flags : undefined);
  }
  return uses;
}

export function findRegExpCalls(context: Context): (CallExpression | NewExpression)[] {
  return findGlobalCalls(context, ["RegExp"]).map(({ node }) => node);
}

/** Whether the pattern is a literal, or one plain string given to `RegExp` by that name. */
export function isSpelledOut({ node, patternNode }: RegexUse): boolean {
  if (node.type === Type.RegExpLiteral) return true;
  return patternNode.type === Type.StringLiteral && isGlobal(node.callee, "RegExp");
}

/** Where a part of the pattern is in the file. Undefined if the pattern is put together. */
export function rangeInFile(
  { patternNode }: RegexUse,
  part: Range,
  context: Context,
): Range | undefined {
  const base = patternNode.start + 1;
  if (patternNode.type === Type.RegExpLiteral) {
    return { start: base + part.start, end: base + part.end };
  }
  const isTemplate = patternNode.type === Type.TemplateLiteral && patternNode.quasis.length === 1;
  if (!isTemplate && patternNode.type !== Type.StringLiteral) return undefined;
  const units = context.once(unitsOfString, context.text.slice(base, patternNode.end - 1));
  return { start: base + units[part.start].start, end: base + units[part.end - 1].end };
}

const STRING_PIECE = /\\(?:u\{(\w+)\}|u\w{4}|x\w\w|[0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|[^])|\r\n|[^]/g;

/** For each UTF-16 unit of a string's value, the source that gives it. */
function unitsOfString(raw: string): Range[] {
  const units: Range[] = [];
  for (const { 0: piece, 1: codePoint, index } of raw.matchAll(STRING_PIECE)) {
    if (/^\\[\n\r\u2028\u2029]/.test(piece)) continue;
    const range = { start: index, end: index + piece.length };
    units.push(range);
    if (parseInt(codePoint, 16) > 0xffff) units.push(range);
  }
  return units;
}
