import type { Difference } from "../language.ts";
import type { Comment, CommentedText } from "./comment.ts";

/** Formatting may indent a comment's lines afresh and trim their ends. */
function contentOf({ text }: CommentedText, { start, end }: Comment): string {
  const lines = text.slice(start, end).split(/\r\n?|\n/);
  return lines.map((line) => line.trim()).join("\n");
}

function isIdentical(original: CommentedText, result: CommentedText, index: number): boolean {
  const before = original.comments[index];
  const after = result.comments[index];
  return (
    after !== undefined &&
    original.text.slice(before.start, before.end) === result.text.slice(after.start, after.end)
  );
}

function wordsOf(content: string): string[] {
  return content.split(/[\s*/#]+/).filter(Boolean);
}

/** `insertPragma` adds `@format` in a comment of its own, or rewrites the first one around it. */
function isInsertedPragma(added: string[], lost: string[]): boolean {
  if (added.length !== 1 || lost.length > 1) return false;
  const expected = new Set(["@format", ...wordsOf(lost[0] ?? "")]);
  const actual = new Set(wordsOf(added[0]));
  const wasThere = lost.length === 1 && wordsOf(lost[0]).includes("@format");
  return !wasThere && expected.size === actual.size && [...actual].every((w) => expected.has(w));
}

/** The first comment that is gone. Order is free, as Prettier moves some comments past others. */
export function findChangedComment(
  original: CommentedText,
  result: CommentedText,
): Difference | undefined {
  const before = original.comments.filter((_, index) => !isIdentical(original, result, index));
  const after = result.comments.filter((_, index) => !isIdentical(result, original, index));

  const unmatched = new Map<string, number>();
  for (const comment of after) {
    const content = contentOf(result, comment);
    unmatched.set(content, (unmatched.get(content) ?? 0) + 1);
  }
  const lost = before.filter((comment) => {
    const content = contentOf(original, comment);
    const count = unmatched.get(content) ?? 0;
    if (count > 0) unmatched.set(content, count - 1);
    return count === 0;
  });
  const added = [...unmatched].flatMap(([content, count]) => Array<string>(count).fill(content));
  const lostContents = lost.map((comment) => contentOf(original, comment));
  if (isInsertedPragma(added, lostContents)) return undefined;
  if (lost.length > 0) return { what: "the comment", offset: lost[0].start };
  return added.length > 0 ? { what: "the comments", offset: original.text.length } : undefined;
}
