/** Line endings as git sees them: in bytes, whatever the encoding. */

export function hasCrlf(bytes: Buffer): boolean {
  return bytes.includes("\r\n") && !isUtf16(bytes);
}

/** There, the bytes of CR and LF also occur inside other characters. */
function isUtf16(bytes: Buffer): boolean {
  return bytes[0] >= 0xfe && bytes[1] >= 0xfe;
}

export function toLf(bytes: Buffer): Buffer {
  return hasCrlf(bytes) ? replaceBytes(bytes, /\r\n/g, "\n") : bytes;
}

/** Gives `bytes`, whose lines end in LF, the endings that most lines of `model` have. */
export function withEndingsOf(model: Buffer, bytes: Buffer): Buffer {
  const isMostlyCrlf = hasCrlf(model) && count(model, "\r\n") * 2 >= count(model, "\n");
  return isMostlyCrlf ? replaceBytes(bytes, /\r?\n/g, "\r\n") : bytes;
}

/** Git's guess, which keeps `text=auto` away from a file: a NUL, as UTF-16 has, or a lone CR. */
export function looksBinary(bytes: Buffer): boolean {
  return bytes.includes(0) || count(bytes, "\r") !== count(bytes, "\r\n");
}

function replaceBytes(bytes: Buffer, pattern: RegExp, replacement: string): Buffer {
  return Buffer.from(bytes.toString("latin1").replace(pattern, replacement), "latin1");
}

function count(bytes: Buffer, text: string): number {
  let total = 0;
  for (let at = bytes.indexOf(text); at !== -1; at = bytes.indexOf(text, at + 1)) total++;
  return total;
}
