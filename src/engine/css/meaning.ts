/** Reduces the head of a statement to a text that two heads share when they mean the same. */
import { Is, type Token, type TokenReader } from "./tokens.ts";
import { type Dialect, Kind, PLACEHOLDER, type Statement } from "./tree.ts";

/** Between two tokens where a blank would make no difference. */
const APART = "\0";
const CASELESS_NAME = /^(?:#[\da-f]{3,8}|initial|inherit|unset|revert|important)$/i;
const RULE_WITH_SELECTOR = /^(?:extend|nest|at-root|custom-selector|page|scope)$/;
/** In these `name (a)` is `name(a)`. */
const RULE_WITH_SIGNATURE = /^(?:include|mixin|function|define-mixin|add-mixin)$/;
const KEYWORD_OR_VARIABLE = /^(?:not$|and$|or$|if$|\$|@(?!prettier))/i;

export class Meaning {
  text = "";
  /** For each piece, where it ends in `text` and where it starts in the sheet. */
  private readonly pieces: { end: number; offset: number }[] = [];

  constructor(opening: string, offset: number) {
    this.add(opening, offset);
  }

  add(piece: string, offset: number): void {
    this.text += piece;
    this.pieces.push({ end: this.text.length, offset });
  }

  /** Where in the sheet it first differs from `other`, if it does. A map may be many lines long. */
  findDeparture({ text: other }: Meaning): number | undefined {
    const { text, pieces } = this;
    if (text === other) return undefined;
    let index = 0;
    while (text[index] === other[index]) index++;
    return (pieces.find(({ end }) => end > index) ?? pieces.at(-1)!).offset;
  }
}

export function meaningOf(statement: Statement, reader: TokenReader): Meaning {
  const { kind, name, start, headEnd } = statement;
  const { dialect } = reader;
  if (kind === Kind.Declaration || kind === Kind.Variable) {
    const isProperty = kind === Kind.Declaration && !/^--|[$@#]/.test(name);
    // Less merges values with `a+: b`, which may be written `a + : b`.
    const bareName = name.replace(/\+_?$/, "");
    const tokens = reader.read(start + bareName.length + (kind === Kind.Variable ? 1 : 0), headEnd);
    const meaning = new Meaning(`${isProperty ? bareName.toLowerCase() : bareName} `, start);
    const isExtend = tokens[1]?.text === "extend";
    return isExtend ? addSelector(meaning, tokens.slice(1)) : addValue(meaning, tokens, dialect);
  }
  if (kind !== Kind.AtRule) return addSelector(new Meaning("", start), reader.read(start, headEnd));

  const keyword = name.includes("#{") ? name : name.toLowerCase();
  const tokens = reader.read(start + 1 + name.length, headEnd);
  if (name.startsWith(PLACEHOLDER)) {
    return addSelector(new Meaning(name + (tokens[0]?.hasSpaceBefore ? " " : ""), start), tokens);
  }
  if (keyword === "media" || keyword === "custom-media") tokens.forEach(ignoreCase);
  if (RULE_WITH_SIGNATURE.test(name)) {
    const opener = tokens.find(({ text }) => text === "(");
    if (opener) opener.hasSpaceBefore = false;
  }
  const isQuery = name === "at-root" && tokens[0]?.text === "(";
  const isSelector = RULE_WITH_SELECTOR.test(keyword) && !isQuery;
  const meaning = new Meaning(`${keyword} `, start);
  return isSelector ? addSelector(meaning, tokens) : addValue(meaning, tokens, dialect);
}

function ignoreCase(token: Token): void {
  if (token.is === Is.Name && !/^(?:--|[$@])/.test(token.text)) {
    token.text = token.text.toLowerCase();
  }
}

/** A blank between two parts is the descendant combinator. */
function addSelector(meaning: Meaning, tokens: Token[]): Meaning {
  let isInAttribute = false;
  if (tokens.at(-1)?.text === ",") tokens.pop();
  tokens.forEach((token, index) => {
    const previous = index > 0 ? tokens[index - 1].text : ",";
    if (isInAttribute && token.text !== "]") {
      // `[a=b i]` is `[a="b" i]`, and not `[a="b i"]`.
      const isApart = token.hasSpaceBefore || previous.startsWith('"');
      if (isApart && !/^[[=|]$/.test(previous) && token.is !== Is.Mark)
        meaning.add(/^[is]$/i.test(token.text) ? APART : " ", token.start);
      meaning.add(token.is === Is.Literal ? token.text.slice(1, -1) : token.written, token.start);
      return;
    }
    isInAttribute = token.text === "[";
    const isNestedProperty = index === tokens.length - 2 && tokens[index + 1].text === ":";
    const isKeyframe = previous === "," && /^(?:from|to)$/i.test(token.text);
    if (previous === ":" || previous === "!" || isNestedProperty || isKeyframe) ignoreCase(token);
    const isBlankIdle = /^[,>+~(!]$/.test(previous) || /^[,>+~)\]!]$/.test(token.text);
    meaning.add((token.hasSpaceBefore && !isBlankIdle ? " " : APART) + token.text, token.start);
  });
  return meaning;
}

/** Parentheses that are open, or the whole value. */
interface Level {
  /** In lower case; "" for plain parentheses. */
  call: string;
  isInCalc: boolean;
  /** Has a comma or a colon of its own so far, and so is a list or a map. */
  isCollection: boolean;
}

function addValue(meaning: Meaning, tokens: Token[], dialect: Dialect): Meaning {
  const flagsStart = tokens.at(-1)?.start ?? 0;
  const flags = takeFlags(tokens);
  const levels: Level[] = [{ call: "", isInCalc: false, isCollection: dialect !== "scss" }];
  tokens.forEach((token, index) => {
    const previous: Token | undefined = tokens[index - 1];
    const next: Token | undefined = tokens[index + 1];
    const level = levels.at(-1)!;
    let { text } = token;
    if (text === "," && (!next || next.text === ")") && isLastCommaIdle(level, dialect)) return;
    if (text === "," || (text === ":" && index > 0)) level.isCollection = true;
    if (text === ")" && levels.length > 1) levels.pop();

    let touches = previous !== undefined && !token.hasSpaceBefore && canJoin(previous, token);
    if (text === "(") {
      const call = touches ? previous!.text.toLowerCase() : "";
      const isInCalc = call === "calc" || (call === "" && level.isInCalc);
      levels.push({ call, isInCalc, isCollection: false });
    } else if (text === "-" || text === "+") {
      if (previous && next && endsOperand(previous))
        text += roleOfSign(token, next, level, dialect);
      // Less negates with `-@a`, but not with `- @a`.
      else if (dialect === "less" && text === "-" && next && !next.hasSpaceBefore) text += "sign";
    } else if (level.call === "selector" && /^[.#:[]/.test(text)) {
      touches = !token.hasSpaceBefore && endsOperand(previous!);
    }
    if (CASELESS_NAME.test(text)) text = text.toLowerCase();
    meaning.add(
      touches ? (token.is === Is.Number ? token.written : text) : APART + text,
      token.start,
    );
  });
  if (flags) meaning.add(flags, flagsStart);
  return meaning;
}

/** `!global !default` is `!default !global`. */
function takeFlags(tokens: Token[]): string {
  const flags: string[] = [];
  while (tokens.at(-2)?.text === "!") flags.push(`!${tokens.splice(-2)[1].text.toLowerCase()}`);
  return flags.sort().join("");
}

/** But `var(--a,)` has a fallback, and in SCSS `(a,)` is a list while `(a)` is not. */
function isLastCommaIdle({ call, isCollection }: Level, dialect: Dialect): boolean {
  return call === "" ? isCollection || dialect !== "scss" : call !== "var";
}

/** Whether the two are a call, or parts of one word, when no blank parts them. */
function canJoin(left: Token, right: Token): boolean {
  const closesInterpolation = left.text === "}" || isPlaceholder(left);
  if (right.text === "(") {
    return closesInterpolation || (left.is === Is.Name && !KEYWORD_OR_VARIABLE.test(left.text));
  }
  // Less: an escape such as `~"a"`, and the two signs of `1--@a`.
  if (left.text === "~") return right.is === Is.Literal;
  if (left.text === "--" && right.text.startsWith("@")) return true;
  const opensInterpolation = right.text === "#{" || right.text === "@{" || isPlaceholder(right);
  if (opensInterpolation) return closesInterpolation || isWord(left) || /^[#.]$/.test(left.text);
  return closesInterpolation && (isWord(right) || right.text === "%");
}

function isWord({ is }: Token): boolean {
  return is === Is.Name || is === Is.Number;
}

function isPlaceholder({ text }: Token): boolean {
  return text.startsWith(PLACEHOLDER, 1);
}

function endsOperand({ is, text }: Token): boolean {
  return is !== Is.Mark || text === ")" || text === "]" || text === "}";
}

/** `a -b` has two values and `a - b` has one. `calc()` takes no operator without both blanks. */
function roleOfSign(sign: Token, next: Token, { isInCalc }: Level, dialect: Dialect): string {
  if (isInCalc) return sign.hasSpaceBefore && next.hasSpaceBefore ? "" : "sign";
  // Sass refuses `a +#{b}` as ambiguous.
  const canBeSign = dialect === "scss" ? next.text === "#{" : next.is === Is.Number;
  if (sign.text === "+" && !canBeSign) return "";
  return sign.hasSpaceBefore && !next.hasSpaceBefore ? "sign" : "";
}
