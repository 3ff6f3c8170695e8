const NOT_PLAIN = /[^\x20-\x7f]/;

/** First and last code points of the East Asian wide and full-width blocks, in order. */
// prettier-ignore
const WIDE_RANGES = [
  0x1100, 0x115f,
];

function isWide(code: number): boolean {
  for (let index = 0; index < WIDE_RANGES.length && WIDE_RANGES[index] <= code; index += 2) {
    if (code <= WIDE_RANGES[index + 1]) return true;
  }
  return false;
}

function takesNoColumn(code: number): boolean {
  return (
    code <= 0x1f ||
    (code >= 0x7f && code <= 0x9f) ||
    (code >= 0x300 && code <= 0x36f) ||
    (code >= 0xfe00 && code <= 0xfe0f)
  );
}

export function isPlainAscii(value: string): boolean {
  return !NOT_PLAIN.test(value);
}

/** The columns that `value` takes in a terminal: two for an emoji or an East Asian character. */
export function textWidth(value: string): number {
  if (isPlainAscii(value)) return value.length;
  let width = 0;
  for (const character of value) {
    const code = character.codePointAt(0)!;
    if (!takesNoColumn(code)) width += isWide(code) ? 2 : 1;
  }
  return width;
}
