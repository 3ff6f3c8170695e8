import { toLf, withEndingsOf } from "../../git/line-endings.ts";
import type { Found } from "../write/files.ts";
import type { EarlyWrite } from "../write/fix.ts";
import { carryOver } from "../write/plan-disk.ts";

/** A file on its way through the commands. Contents have the line endings that git stores. */
export interface Subject {
  path: string;
  /** What was selected. */
  before: Buffer;
  /** With the fixes so far. */
  content: Buffer;
  forbidsCrlf: boolean;
  onDisk?: EarlyWrite;
}

/** The work-tree file with the fixes so far. Undefined when it has edits that are not being checked. */
export function withFixes({ before, content, onDisk }: Subject, found: Found): Buffer | undefined {
  if (!(found instanceof Buffer)) return;
  return (
    carryOver(found, content, content) ??
    carryOver(found, onDisk?.content, content) ??
    carryOver(found, before, content)
  );
}

export function isUpToDate({ content }: Subject, found: Found): boolean {
  return found instanceof Buffer && carryOver(found, content, content) !== undefined;
}

/** A tool that checks line endings expects those of the work-tree file, which is `found`. */
export function toCheckoutForm(subject: Subject, found: Found): Buffer {
  const isConverted = subject.forbidsCrlf && found instanceof Buffer;
  return (
    withFixes(subject, found) ??
    (isConverted ? withEndingsOf(found, subject.content) : subject.content)
  );
}

/** What a command has made of `given`, with the line endings that git stores. */
export function toStoredForm(subject: Subject, given: Buffer, result: Buffer): Buffer {
  return subject.forbidsCrlf || !given.equals(subject.content) ? toLf(result) : result;
}
