/** The one place where bytes become text: sources, configs, ignore files and standard input. */
import { isUtf8 } from "node:buffer";

/** All but plain "utf8" start with a byte-order mark. */
export type Encoding = "utf8" | "utf8-bom" | "utf16le" | "utf16be";

export interface DecodedText {
  /** Without the byte-order mark. */
  text: string;
  encoding: Encoding;
}

/** Bytes that are not text we can read. The message is a sentence about "The file". */
export class UnreadableText extends Error {
  readonly hint: string;
  readonly line: number;

  constructor(message: string, hint: string, line = 1) {
    super(message);
    this.hint = hint;
    this.line = line;
  }
}

const BYTE_ORDER_MARK = "\uFEFF";
const SAVE_AS_UTF8 = "Save it as UTF-8.";
const SAMPLE_LENGTH = 4096;

/** Throws `UnreadableText` rather than guess, so `encodeText` always restores the same bytes. */
export function decodeText(content: Uint8Array): DecodedText {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const mark = bytes.toString("hex", 0, 4);
  if (mark === "fffe0000" || mark === "0000feff") {
    throw new UnreadableText("The file is encoded as UTF-32.", SAVE_AS_UTF8);
  }
  if (mark.startsWith("fffe")) return decodeUtf16(bytes, "utf16le");
  if (mark.startsWith("feff")) return decodeUtf16(bytes, "utf16be");

  const isValid = isUtf8(bytes);
  if (bytes.includes(0)) refuseBinary(bytes, isValid);
  if (!isValid) throw describeInvalidUtf8(bytes);
  return mark.startsWith("efbbbf")
    ? { text: bytes.toString("utf8", 3), encoding: "utf8-bom" }
    : { text: bytes.toString(), encoding: "utf8" };
}

export function encodeText(text: string, encoding: Encoding): Buffer {
  if (encoding === "utf8") return Buffer.from(text);
  if (encoding === "utf8-bom") return Buffer.from(BYTE_ORDER_MARK + text);
  const bytes = Buffer.from(BYTE_ORDER_MARK + text, "utf16le");
  return encoding === "utf16be" ? bytes.swap16() : bytes;
}

function decodeUtf16(bytes: Buffer, encoding: "utf16le" | "utf16be"): DecodedText {
  if (bytes.length % 2 !== 0) {
    throw new UnreadableText(
      "The file starts as UTF-16 but has an odd number of bytes.",
      `It may be cut short, or have UTF-8 text appended. ${SAVE_AS_UTF8}`,
    );
  }
  const littleEndian = encoding === "utf16be" ? Buffer.from(bytes).swap16() : bytes;
  return { text: littleEndian.toString("utf16le", 2), encoding };
}

/** For bytes with a NUL among them. Source code may hold a few, in a string or a comment. */
function refuseBinary(bytes: Buffer, isValidUtf8: boolean): void {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zeros = [0, 0];
  let controls = 0;
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
    if (byte < 9) controls++;
  });
  const [fewer, more] = zeros.sort((a, b) => a - b);
  if (more > sample.length / 4 && fewer < more / 10) {
    throw new UnreadableText("The file looks like UTF-16 without a byte-order mark.", SAVE_AS_UTF8);
  }
  if (!isValidUtf8 || controls > Math.max(4, sample.length / 10)) {
    throw new UnreadableText(
      "The file is binary, not text.",
      "If it is not meant to be code, list it in .prettierignore.",
    );
  }
}

function describeInvalidUtf8(bytes: Buffer): UnreadableText {
  const lines = bytes.toString("latin1").split(/\r\n?|\n/);
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, "latin1"))) + 1;
  return new UnreadableText(
    `The file is not valid UTF-8: line ${line} seems to use a legacy code page, such as Windows-1252.`,
    SAVE_AS_UTF8,
    line,
  );
}
