import { Char } from "../../text/char.ts";

export { Char };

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
