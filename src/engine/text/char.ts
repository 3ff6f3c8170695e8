/** UTF-16 code units, by name. */
export enum Char {
  Tab = 9,
  LineFeed = 10,
  VerticalTab = 11,
  FormFeed = 12,
  CarriageReturn = 13,
  Space = 32,
  Exclamation = 33,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Ampersand = 38,
  SingleQuote = 39,
  OpenParenthesis = 40,
  CloseParenthesis = 41,
  Asterisk = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Seven = 55,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  LessThan = 60,
  Equals = 61,
  GreaterThan = 62,
  Question = 63,
  At = 64,
  UpperA = 65,
  UpperZ = 90,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Caret = 94,
  Underscore = 95,
  Backtick = 96,
  LowerA = 97,
  LowerB = 98,
  LowerE = 101,
  LowerF = 102,
  LowerN = 110,
  LowerO = 111,
  LowerU = 117,
  LowerX = 120,
  LowerZ = 122,
  OpenBrace = 123,
  Bar = 124,
  CloseBrace = 125,
  Tilde = 126,
  NoBreakSpace = 0xa0,
  LineSeparator = 0x2028,
  ParagraphSeparator = 0x2029,
  ByteOrderMark = 0xfeff,
}

/** 1 for each ASCII character that may continue a name. */
export const ASCII_NAME_PART = new Uint8Array(128);
ASCII_NAME_PART.fill(1, Char.Zero, Char.Nine + 1);
ASCII_NAME_PART.fill(1, Char.UpperA, Char.UpperZ + 1);
ASCII_NAME_PART.fill(1, Char.LowerA, Char.LowerZ + 1);
ASCII_NAME_PART[Char.Dollar] = ASCII_NAME_PART[Char.Underscore] = 1;

// Built on first use: even a literal with a Unicode property costs time when its file loads.
let unicodeStart: RegExp | undefined;
let unicodePart: RegExp | undefined;

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isIdentifierStart(codePoint: number): boolean {
  if (codePoint < 128) return ASCII_NAME_PART[codePoint] === 1 && !isDigit(codePoint);
  unicodeStart ??= new RegExp("\\p{ID_Start}", "u");
  return codePoint <= 0x10ffff && unicodeStart.test(String.fromCodePoint(codePoint));
}

export function isIdentifierPart(codePoint: number): boolean {
  if (codePoint < 128) return ASCII_NAME_PART[codePoint] === 1;
  unicodePart ??= new RegExp("[\\p{ID_Continue}\\u200c\\u200d]", "u");
  return codePoint <= 0x10ffff && unicodePart.test(String.fromCodePoint(codePoint));
}

/** Whether `text` can follow a dot. Reserved words can. */
export function isIdentifierName(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index)!;
    if (!(index === 0 ? isIdentifierStart(codePoint) : isIdentifierPart(codePoint))) return false;
    if (codePoint > 0xffff) index++;
  }
  return text.length > 0;
}

export function isLineBreak(code: number): boolean {
  return (
    code === Char.LineFeed ||
    code === Char.CarriageReturn ||
    code === Char.LineSeparator ||
    code === Char.ParagraphSeparator
  );
}

/** White space other than a line break. */
export function isSpace(code: number): boolean {
  if (code < 128) {
    return (
      code === Char.Space ||
      code === Char.Tab ||
      code === Char.VerticalTab ||
      code === Char.FormFeed
    );
  }
  return (
    code === Char.NoBreakSpace ||
    code === Char.ByteOrderMark ||
    code === 0x1680 ||
    (code >= 0x2000 && code <= 0x200a) ||
    code === 0x202f ||
    code === 0x205f ||
    code === 0x3000
  );
}

/** The value of a digit in bases up to 16, and 16 for any other character. */
export function digitValue(code: number): number {
  if (isDigit(code)) return code - Char.Zero;
  const lower = code | 0x20;
  return lower >= Char.LowerA && lower <= Char.LowerF ? lower - Char.LowerA + 10 : 16;
}
