/** Binary patches, which name the old and the new blob by id and carry the new one whole. */
import { deflateSync } from "node:zlib";
import { blobIdOf } from "./objects.ts";
import { quotePath } from "./paths.ts";
import type { Repository } from "./repository.ts";

export interface BlobChange {
  path: string;
  mode: string;
  /** The id that the entry must have. Undefined when there must be no entry. */
  from: string | undefined;
  /** Undefined removes the entry. */
  to: Buffer | undefined;
}

export function createPatch(repository: Repository, changes: readonly BlobChange[]): Buffer {
  const noBlob = blobIdOf(Buffer.alloc(0), repository).replace(/./g, "0");
  const pieces = changes.flatMap(({ path, mode, from, to }) => {
    const ids = `index ${from ?? noBlob}..${to ? blobIdOf(to, repository) : noBlob}`;
    const header = [
      `diff --git ${quotePath(`a/${path}`)} ${quotePath(`b/${path}`)}`,
      from && to ? `${ids} ${mode}` : `${to ? "new" : "deleted"} file mode ${mode}\n${ids}`,
      "GIT binary patch",
      `literal ${to?.length ?? 0}`,
    ];
    const body = encodeLines(deflateSync(to ?? "", { level: 1 }));
    return [Buffer.from(`${header.join("\n")}\n`), body, Buffer.from("\n")];
  });
  return Buffer.concat(pieces);
}

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const DIGITS = `0123456789${LETTERS}!#$%&()*+-;<=>?@^_\`{|}~`;
const BYTES_PER_LINE = LETTERS.length;
const LONGEST_LINE = 1 + (BYTES_PER_LINE / 4) * 5 + 1;

/** Each line is a letter that counts its bytes, then five digits in base 85 for each four. */
function encodeLines(bytes: Buffer): Buffer {
  const padded = Buffer.concat([bytes, Buffer.alloc(3)]);
  const lines = Buffer.alloc(Math.ceil(bytes.length / BYTES_PER_LINE) * LONGEST_LINE, "\n");
  let position = 0;
  for (let start = 0; start < bytes.length; start += BYTES_PER_LINE) {
    const length = Math.min(BYTES_PER_LINE, bytes.length - start);
    lines[position++] = LETTERS.charCodeAt(length - 1);
    for (let offset = 0; offset < length; offset += 4, position += 5) {
      let value = padded.readUInt32BE(start + offset);
      for (let place = 4; place >= 0; place--, value = Math.floor(value / 85)) {
        lines[position + place] = DIGITS.charCodeAt(value % 85);
      }
    }
    position++;
  }
  return lines.subarray(0, position);
}
