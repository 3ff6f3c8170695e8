import { endOfWord } from "./scan/lexemes.ts";
import { Role, type TokenList } from "./tokens.ts";

/** Neighbours that would read as one punctuator, or as the start of a comment or a closing tag. */
const FUSING_PAIRS = new Set(
  "++ -- ** // /* << >> && || ?? ?. .. == => <= >= != += -= *= /= %= &= |= ^= </ <!".split(" "),
);

/** True when the two tokens would run into each other without a space between them. */
export function wouldFuse(text: string, tokens: TokenList, left: number, right: number): boolean {
  const end = tokens.ends[left];
  const start = tokens.starts[right];
  if (end === start) return false;

  const first = text[start];
  const startsWord = first === "\\" || endOfWord(first, 0) > 0;
  switch (tokens.roles[left]) {
    case Role.Number:
      // `1 .toString()`
      return startsWord || first === ".";
    case Role.Word:
    case Role.Keyword:
    case Role.Regex:
      // The star of `import * as` is spaced as a keyword.
      return startsWord && text[end - 1] !== "*";
    case Role.Stray:
      return text[end - 1] === "\\";
    case Role.BlockComment:
      return false;
    case Role.Dot:
      return first === "." || tokens.roles[right] === Role.Number;
    default:
      // `a <! --b` must not open an HTML comment.
      if (first === "-" && text.startsWith("<!", end - 2)) return true;
      return FUSING_PAIRS.has(text[end - 1] + first);
  }
}

const TIGHT_AFTER = roleSet([Role.Prefix, Role.Dot, Role.OpenAttached, Role.OpenGroup]);
const TIGHT_BEFORE = roleSet([
  Role.Postfix,
  Role.Star,
  Role.Dot,
  Role.Comma,
  Role.Colon,
  Role.Terminator,
  Role.Semicolon,
  Role.Close,
]);

/** A bit for each role. */
function roleSet(roles: Role[]): number {
  return roles.reduce((bits: number, role) => bits | (1 << role), 0);
}

function isIn(roles: number, role: Role): boolean {
  return (roles & (1 << role)) !== 0;
}

/** True when a reader expects a space between the two tokens. */
export function wantsSpace(text: string, tokens: TokenList, left: number, right: number): boolean {
  const before: Role = tokens.roles[left];
  const after: Role = tokens.roles[right];
  if (after === Role.LineComment) return true;
  if (isIn(TIGHT_AFTER, before) || isIn(TIGHT_BEFORE, after)) return false;
  if (before === Role.Keyword || (before === Role.Stray && after === Role.Keyword)) return true;
  if (before === Role.Stray || after === Role.Stray)
    return tokens.ends[left] < tokens.starts[right];
  if (after === Role.OpenAttached) {
    return before === Role.Star || before === Role.Terminator || before === Role.OpenInline;
  }

  // A tagged template, and the operand of `<T>`.
  if (text[tokens.starts[right]] === "`") return before !== Role.Word && before !== Role.Close;
  if (before === Role.Close && text[tokens.starts[left]] === ">") {
    return after !== Role.OpenGroup && after !== Role.Word;
  }
  return true;
}
