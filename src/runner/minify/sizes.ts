import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import type { Sizes } from "../../report/report.ts";

/** How many times slower than formatting minifying is, for the pool. */
export const COST_BY_EFFORT = { default: 3, max: 20 };

/** By default both at their highest level, as for files that are compressed once and served often. */
export async function measureSizes(bytes: Buffer, brotliLevel = 11): Promise<Sizes> {
  const params = {
    [constants.BROTLI_PARAM_SIZE_HINT]: bytes.length,
    [constants.BROTLI_PARAM_QUALITY]: brotliLevel,
  };
  const [zipped, brotli] = await Promise.all([
    promisify(gzip)(bytes, { level: 9 }),
    promisify(brotliCompress)(bytes, { params }),
  ]);
  return { raw: bytes.length, gzip: zipped.length, brotli: brotli.length };
}
