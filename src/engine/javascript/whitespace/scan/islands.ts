/**
 * Templates and JSX elements, in which whitespace is content. Each becomes a single token. The code
 * in their braces is scanned only to find where they end, and its tokens are dropped.
 */
import { Role } from "../tokens.ts";
import type { Cursor } from "./cursor.ts";
import { Expect, Frame, Kind } from "./frames.ts";
import { JsxReader, Stop } from "./jsx.ts";
import { findTemplateTextEnd, matchesAt } from "./lexemes.ts";
import { openAngles } from "./types.ts";

const JSX_START = /<\s*[\w$>/\x80-\uffff]/y;

/** Remembers the cursor as it was at the island's first character. */
class Island extends Frame {
  readonly start: number;
  readonly flags: number;
  readonly tokenLevel: number;

  constructor(
    cursor: Cursor,
    after: Expect,
    readonly jsx?: JsxReader,
  ) {
    super(jsx ? Kind.Jsx : Kind.Template, cursor.frame, after, cursor.tokens.length);
    this.start = cursor.start;
    this.flags = cursor.flags;
    this.tokenLevel = cursor.level;
  }
}

export function takeTemplate(cursor: Cursor, after: Expect): void {
  cursor.frame = new Island(cursor, after);
  resumeIsland(cursor);
}

/** False when the `<` in hand cannot start an element. */
export function takeJsx(cursor: Cursor): boolean {
  const { text, start } = cursor;
  if (cursor.jsxAllowance <= 0 || cursor.failedJsx.has(start)) return false;
  if (!matchesAt(JSX_START, text, start)) return false;
  cursor.frame = new Island(cursor, Expect.Operator, new JsxReader(text, !cursor.mayBeTypeScript));
  cursor.end = start;
  resumeIsland(cursor);
  return true;
}

/** Reads on from `cursor.end`, to the end of the island or to the next code in it. */
export function resumeIsland(cursor: Cursor): void {
  const island = cursor.frame as Island;
  const stop = island.jsx ? readJsx(cursor, island.jsx) : readTemplateText(cursor);
  switch (stop) {
    case Stop.Code:
      cursor.value = "{";
      cursor.open(Kind.Substitution, Role.OpenGroup, Expect.Operand, Expect.Operator);
      return;
    case Stop.End:
      return collapse(cursor, island, Role.Literal);
    case Stop.Input:
      return breakOff(cursor, island);
    case Stop.Mismatch:
      return retryAsType(cursor, island);
  }
}

function readTemplateText(cursor: Cursor): Stop {
  const { text } = cursor;
  const last = findTemplateTextEnd(text, cursor.end);
  if (last === text.length) return Stop.Input;
  cursor.end = text[last] === "`" ? last + 1 : last + 2;
  return text[last] === "`" ? Stop.End : Stop.Code;
}

function readJsx(cursor: Cursor, jsx: JsxReader): Stop {
  const stop = jsx.readFrom(cursor.end);
  cursor.end = jsx.position;
  return stop;
}

/** At the end of the input. False when a part of it has to be scanned again. */
export function closeOpenIslands(cursor: Cursor): boolean {
  let outermost: Island | undefined;
  for (let frame = cursor.frame; frame !== cursor.root; frame = frame.parent) {
    if (frame instanceof Island) outermost = frame;
  }
  if (outermost) breakOff(cursor, outermost);
  return outermost === undefined;
}

/** The input ends inside the island. */
function breakOff(cursor: Cursor, island: Island): void {
  cursor.end = cursor.text.length;
  if (island.jsx?.mayBeCast) retryAsType(cursor, island);
  else collapse(cursor, island, Role.Unterminated);
}

function collapse(cursor: Cursor, island: Island, role: Role): void {
  rewind(cursor, island);
  cursor.value = "";
  cursor.take(role, island.after);
}

/** The `<` was that of `<T>(a) => b` or `<T>a`. */
function retryAsType(cursor: Cursor, island: Island): void {
  cursor.jsxAllowance -= cursor.end - island.start;
  cursor.failedJsx.add(island.start);
  cursor.noRegexBefore = 0;
  rewind(cursor, island);
  cursor.value = "<";
  cursor.end = island.start + 1;
  openAngles(cursor, Role.OpenGroup, Expect.Operand);
}

function rewind(cursor: Cursor, island: Island): void {
  cursor.frame = island.parent;
  cursor.tokens.length = island.opener;
  cursor.start = island.start;
  cursor.flags = island.flags;
  cursor.level = island.tokenLevel;
}
