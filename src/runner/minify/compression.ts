import { promisify } from "node:util";
import * as zlib from "node:zlib";
import type { Compression } from "../../config/minify.ts";

export type Compressed = Record<Compression, Buffer>;

/** Where gzip's header names the system that wrote it, and the value for none in particular. */
const SYSTEM_OFFSET = 9;
const UNKNOWN_SYSTEM = 255;

/** By default both at their highest level, as for files that are compressed once and served often. */
export async function compress(bytes: Buffer, brotliLevel = 11): Promise<Compressed> {
  const params = {
    [zlib.constants.BROTLI_PARAM_SIZE_HINT]: bytes.length,
    [zlib.constants.BROTLI_PARAM_QUALITY]: brotliLevel,
  };
  const [gzip, brotli] = await Promise.all([
    promisify(zlib.gzip)(bytes, { level: 9 }),
    promisify(zlib.brotliCompress)(bytes, { params }),
  ]);
  gzip[SYSTEM_OFFSET] = UNKNOWN_SYSTEM;
  return { gzip, brotli };
}

/** Undefined for bytes that are damaged, go on past their end, or hold more than `mostBytes`. */
export function decompress(bytes: Buffer, kind: Compression, mostBytes: number) {
  const unpack = kind === "gzip" ? zlib.gunzipSync : zlib.brotliDecompressSync;
  const options = { info: true, maxOutputLength: mostBytes + 1 };
  try {
    const { buffer, engine } = unpack(bytes, options) as unknown as {
      buffer: Buffer;
      engine: zlib.Zlib;
    };
    return engine.bytesWritten === bytes.length ? buffer : undefined;
  } catch {
    return undefined;
  }
}
