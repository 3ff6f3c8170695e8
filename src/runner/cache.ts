/**
 * Results by content. Nothing in here names a path, so one cache serves every branch and clone.
 *
 *   index/ab     a line "KEY VALUE" for each key that starts with "ab", oldest first
 *   values/HASH  any value but the empty one, "{}". Its line has the hash in its place.
 *
 * A run reads only the index files that its keys fall in, and appends to them, so runs need no
 * lock. Whatever is missing, damaged or unwritable is a miss.
 */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { packagePath } from "../support/installation.ts";
import { isSystemError } from "../support/system-error.ts";

const HASH_LENGTH = 24;
/** With 256 index files, 16 MB in all: room for 100,000 results and more. */
const MOST_INDEX_BYTES = 64 * 1024;
const MOST_VALUE_BYTES = 64 * 1024 * 1024;
/** What even a small file takes up on disk. */
const BLOCK_BYTES = 4096;

export class Cache {
  private readonly folder: string;
  private build: string | undefined;
  private readonly indexes = new Map<string, string>();
  private readonly added = new Map<string, string>();
  private readonly hits = new Map<string, string>();
  private valueBytesAdded = 0;
  private hasFolder = false;

  constructor(folder: string) {
    this.folder = join(folder, "results-1");
  }

  /** Does the slow part of the first lookup ahead of time. Returns what identifies this build. */
  prepare(): string {
    return (this.build ??= hash(fs.readFileSync(packagePath("dist/build-id")) + process.version));
  }

  /** Stands for everything but the content that a result depends on, this build included. */
  contextOf(settings: unknown): string {
    const spellOut = (_: string, value: unknown) =>
      value instanceof RegExp || value === Infinity ? String(value) : value;
    return hash(this.prepare() + JSON.stringify(settings, spellOut));
  }

  /** `content` is a hash in hexadecimal, such as a blob id. */
  get<Value>(content: string, context: string): Value | undefined {
    const name = content.slice(0, 2);
    let index = this.indexes.get(name);
    if (index === undefined) this.indexes.set(name, (index = this.read("index", name)));

    const start = index.lastIndexOf(`${content}${context} `);
    if (start < 0) return undefined;
    const line = index.slice(start, index.indexOf("\n", start) + 1);
    const field = line.slice(content.length + context.length + 1, -1);
    const value = field === "{}" ? field : this.readValue(field);
    if (value === undefined) return undefined;
    append(this.hits, name, line);
    return JSON.parse(value) as Value;
  }

  /** The result counts once `save` has been called. */
  set(content: string, context: string, result: object): void {
    const value = JSON.stringify(result);
    if (value.length > MOST_VALUE_BYTES / 4) return;
    const field = value === "{}" ? value : this.writeValue(value);
    append(this.added, content.slice(0, 2), `${content}${context} ${field}\n`);
  }

  save(): void {
    for (const [name, lines] of this.added) {
      this.tryToWrite(() => this.extendIndex(name, lines));
    }
    // Sizing up the values is slow, so a run does it with a chance in step with what it added.
    if (Math.random() < this.valueBytesAdded / (MOST_VALUE_BYTES / 8)) {
      this.tryToWrite(() => this.dropOldestValues());
    }
  }

  private readValue(name: string): string | undefined {
    if (!/^[\da-f]+$/.test(name)) return undefined;
    const value = this.read("values", name);
    return hash(value) === name ? value : undefined;
  }

  private writeValue(value: string): string {
    const name = hash(value);
    this.tryToWrite(() => fs.writeFileSync(join(this.folder, "values", name), value));
    this.valueBytesAdded += value.length + BLOCK_BYTES;
    return name;
  }

  /** A full index file keeps its newer half, and all that this run has used. */
  private extendIndex(name: string, lines: string): void {
    const file = join(this.folder, "index", name);
    const index = this.indexes.get(name) ?? this.read("index", name);
    if (index.length + lines.length <= MOST_INDEX_BYTES) return fs.appendFileSync(file, lines);
    const kept = index.slice(-MOST_INDEX_BYTES / 2) + (this.hits.get(name) ?? "") + lines;
    fs.writeFileSync(file, kept.slice(-MOST_INDEX_BYTES));
  }

  private dropOldestValues(): void {
    const folder = join(this.folder, "values");
    const values = fs.readdirSync(folder).flatMap((name) => {
      const stats = fs.statSync(join(folder, name), { throwIfNoEntry: false });
      return stats ? { name, size: stats.size + BLOCK_BYTES, time: stats.mtimeMs } : [];
    });
    let total = 0;
    for (const { name, size } of values.sort((a, b) => b.time - a.time)) {
      total += size;
      if (total > MOST_VALUE_BYTES) fs.rmSync(join(folder, name), { force: true });
    }
  }

  private read(kind: "index" | "values", name: string): string {
    try {
      return fs.readFileSync(`${this.folder}/${kind}/${name}`, "utf8");
    } catch {
      return "";
    }
  }

  private tryToWrite(write: () => void): void {
    try {
      if (!this.hasFolder && !fs.existsSync(join(this.folder, "values"))) {
        fs.mkdirSync(join(this.folder, "index"), { recursive: true, mode: 0o700 });
        fs.writeFileSync(join(this.folder, ".gitignore"), "*\n");
        fs.mkdirSync(join(this.folder, "values"), { recursive: true, mode: 0o700 });
      }
      this.hasFolder = true;
      write();
    } catch (error) {
      if (!isSystemError(error)) throw error;
    }
  }
}

function append(texts: Map<string, string>, key: string, text: string): void {
  texts.set(key, (texts.get(key) ?? "") + text);
}

function hash(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, HASH_LENGTH);
}
