/**
 * A journal is one line of JSON, then the old contents one after another. docs/hooks.md describes
 * the format, which later releases must go on reading.
 */
import { createHash } from "node:crypto";
import { closeSync, fdatasyncSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { IndexFlags } from "../../git/entries.ts";
import { renamePatiently } from "../../support/rename.ts";
import { describeCause, isMissing } from "../../support/system-error.ts";
import { UserError } from "../../support/user-error.ts";
import { type Found } from "./files.ts";

const VERSION = 1;

/** The last write, which `jscheck undo` takes back. */
export const UNDO_JOURNAL = "undo.journal";
/** These outlast a run only when it is killed: a write or undo under way, and a command in place. */
export const PENDING_JOURNAL = "open-write.journal";
export const COMMAND_JOURNAL_PREFIX = "open-command-";
/** Only version 0.1.0 writes these. See recover-loans.ts. */
export const LOAN_JOURNAL_PREFIX = "open-loan-";
export const UNFINISHED_JOURNAL = "open-journal.tmp";

export interface JournalEntry<Content = Buffer> {
  path: string;
  disk?: Side<Content>;
  index?: Side<Content> & IndexFlags;
  /** A command wrote the file in place, so what undo replaces may be someone's work. */
  mayHoldSave?: true;
  /** In a loan: the staged content that took the place of a file with unstaged edits. */
  standIn?: Content;
}

export interface Side<Content = Buffer> {
  /** Absent when there was no file. */
  before?: Content;
  /** The fingerprint of what we put in its place. */
  after: string;
}

/** A stretch of the bytes that follow the first line. */
interface Stretch {
  offset: number;
  length: number;
}

export function fingerprintOf(bytes: Buffer): string {
  return createHash("sha256").update(bytes).digest("hex");
}

export function hasFingerprint(found: Found, fingerprint: string): found is Buffer {
  return found instanceof Buffer && fingerprintOf(found) === fingerprint;
}

/** When this returns, the journal is whole and will outlast a power cut. */
export function writeJournal(file: string, entries: readonly JournalEntry[]): void {
  const contents: Buffer[] = [];
  let size = 0;
  const files = entries.map((entry) =>
    convertContents(entry, (bytes, side): Stretch => {
      // A fully staged file has the same old content on disk and in the index.
      if (side !== "index" || !entry.disk?.before?.equals(bytes)) {
        contents.push(bytes);
        size += bytes.length;
      }
      return { offset: size - bytes.length, length: bytes.length };
    }),
  );
  const header = Buffer.from(`${JSON.stringify({ version: VERSION, files })}\n`);

  const unfinished = join(dirname(file), UNFINISHED_JOURNAL);
  try {
    const descriptor = openSync(unfinished, "w", 0o600);
    try {
      writeFileSync(descriptor, Buffer.concat([header, ...contents]));
      fdatasyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renamePatiently(unfinished, file);
  } catch (error) {
    rmSync(unfinished, { force: true });
    throw new UserError({
      problem: `Cannot write the journal ${file}: ${describeCause(error)}.`,
      hint: "Files are only changed once their old content is safe there. Mend this, then try again.",
    });
  }
}

/** Undefined when there is none. */
export function readJournal(file: string): JournalEntry[] | undefined {
  try {
    const bytes = readFileSync(file);
    const start = bytes.indexOf("\n") + 1;
    const header = JSON.parse(bytes.toString("utf8", 0, start)) as {
      version: number;
      files: JournalEntry<Stretch>[];
    };
    if (header.version !== VERSION) throw unknownVersion(file, header.version);
    return header.files.map((entry) =>
      convertContents(entry, ({ offset, length }) => {
        const content = bytes.subarray(start + offset, start + offset + length);
        if (content.length !== length) throw new RangeError("it is cut short");
        return content;
      }),
    );
  } catch (error) {
    if (isMissing(error)) return;
    if (error instanceof UserError) throw error;
    throw new UserError({
      problem: `Cannot read the journal ${file}: ${describeCause(error)}.`,
      hint: "It holds old contents as they were. Copy out what you need, then delete it.",
    });
  }
}

function convertContents<From, To>(
  { disk, index, standIn, ...others }: JournalEntry<From>,
  convert: (content: From, side: "disk" | "index" | "standIn") => To,
): JournalEntry<To> {
  return {
    ...others,
    disk: disk && { ...disk, before: disk.before ? convert(disk.before, "disk") : undefined },
    index: index && { ...index, before: index.before ? convert(index.before, "index") : undefined },
    standIn: standIn ? convert(standIn, "standIn") : undefined,
  };
}

function unknownVersion(file: string, version: unknown): UserError {
  return new UserError({
    problem: `The journal ${file} has format version ${String(version)}, and this jscheck reads version ${VERSION}.`,
    state: "Nothing was changed.",
    hint: "Use the jscheck that wrote it, or a later one.",
  });
}
