import { type Node, Type } from "../../syntax/nodes.ts";
import type { Character } from "../../syntax/regex/model.ts";
import { isGlobal } from "../analysis/nodes.ts";
import { rangeInFile, type RegexUse } from "../analysis/regexes.ts";
import type { Context } from "../context.ts";
import { defineRule } from "../rule.ts";

const JOINER = 0x200d;

/** A symbol that is written with several characters: the positions of its first and its last. */
interface Cluster {
  first: number;
  last: number;
  what: string;
}

export const noMisleadingCharacterClass = defineRule({
  name: "no-misleading-character-class",
  why: "A class matches one character, so it matches the pieces of this symbol and never the whole.",
  hint: "Match the symbol outside the class, as in (?:a|b).",

  regex(use, context) {
    const { node, patternNode, pattern, flags } = use;
    if (flags === undefined || pattern.error !== undefined || isGivenOtherFlags(node)) return;
    const reported = new Set<string>();
    for (const run of pattern.classes.flatMap(({ runs }) => runs)) {
      if (!run.some(({ value }) => value >= 0x300)) continue;
      const isPlain = (index: number) =>
        !context.options.allowEscape || !isEscape(run[index], use, context);
      for (const { first, last, what } of findClusters(run, isPlain)) {
        const place = rangeInFile(use, { start: run[first].start, end: run[last].end }, context);
        if (place === undefined && reported.has(what)) continue;
        reported.add(what);
        const needsFlag = isSurrogatePair(run[first].value, run[last].value) && !/[uv]/.test(flags);
        context.report(place ?? patternNode, `This character class splits ${what}.`, {
          hint: needsFlag ? 'Add the "u" flag.' : undefined,
        });
      }
    }
  },
});

/** In `RegExp(/…/, "u")`, the literal's own flags do not count. */
function isGivenOtherFlags(node: Node): boolean {
  const call = node.parent!;
  if (call.type !== Type.CallExpression && call.type !== Type.NewExpression) return false;
  return (
    node.type === Type.RegExpLiteral &&
    call.arguments[0] === node &&
    call.arguments.length > 1 &&
    isGlobal(call.callee, "RegExp")
  );
}

function isEscape(character: Character, use: RegexUse, context: Context): boolean {
  const place = rangeInFile(use, character, context);
  const written = place ? context.textOf(place) : use.source.slice(character.start, character.end);
  // A backslash before the character itself does not make it any easier to see.
  return (
    written[0] === "\\" && written.replace(/^\\+/, "") !== String.fromCodePoint(character.value)
  );
}

function findClusters(run: Character[], isPlain: (index: number) => boolean): Cluster[] {
  const clusters: Cluster[] = [];
  let joined: Cluster | undefined;
  for (let index = 1; index < run.length; index++) {
    if (!isPlain(index)) continue;
    const before = run[index - 1].value;
    const { value } = run[index];
    const pair = { first: index - 1, last: index };
    if (isMark(value) && !isMark(before))
      clusters.push({ ...pair, what: "a letter from its combining mark" });
    if (!isPlain(index - 1)) continue;
    const what = describePair(before, value);
    if (what !== undefined) clusters.push({ ...pair, what });

    const after = run[index + 1]?.value ?? JOINER;
    if (value !== JOINER || before === JOINER || after === JOINER || !isPlain(index + 1)) continue;
    if (joined?.last === index - 1) joined.last = index + 1;
    else clusters.push((joined = { first: index - 1, last: index + 1, what: "a joined sequence" }));
  }
  return clusters;
}

function describePair(first: number, second: number): string | undefined {
  if (isSurrogatePair(first, second)) return "a character into its two surrogates";
  if (isSkinTone(second) && !isSkinTone(first)) return "an emoji from its skin tone";
  return isFlagLetter(first) && isFlagLetter(second) ? "a flag into its two letters" : undefined;
}

function isMark(value: number): boolean {
  return /\p{M}/u.test(String.fromCodePoint(value));
}

function isSurrogatePair(first: number, second: number): boolean {
  return first >= 0xd800 && first < 0xdc00 && second >= 0xdc00 && second < 0xe000;
}

function isSkinTone(value: number): boolean {
  return value >= 0x1f3fb && value <= 0x1f3ff;
}

function isFlagLetter(value: number): boolean {
  return value >= 0x1f1e6 && value <= 0x1f1ff;
}
