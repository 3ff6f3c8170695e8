import type { Sizes } from "../../report/report.ts";
import { compress, type Compressed } from "./compression.ts";

export async function measureSizes(bytes: Buffer, brotliLevel?: number): Promise<Sizes> {
  return sizesOf(bytes, await compress(bytes, brotliLevel));
}

export function sizesOf(bytes: Buffer, { gzip, brotli }: Compressed): Sizes {
  return { raw: bytes.length, gzip: gzip.length, brotli: brotli.length };
}
