/** Decides what each fix means for its work-tree file, which need not be what was checked. */
import { readConversions } from "../../git/attributes.ts";
import { hasCrlf, toLf, withEndingsOf } from "../../git/line-endings.ts";
import { readStoredForms, toCheckoutForms } from "../../git/recode.ts";
import { readFound, type Found } from "./files.ts";
import type { Fix, Formatter, WriteOptions } from "./fix.ts";
import { mergeEdits } from "./merge.ts";

export type DiskPlan =
  /** The file is the checked content, or already the fixed one. */
  | { kind: "whole"; found: Buffer | undefined; content: Buffer }
  /** It has unstaged edits, and takes the fix beside them. */
  | { kind: "merged"; found: Buffer; content: Buffer }
  /** It had the fix, and has changed since. */
  | { kind: "overtaken" }
  /** It has other content, and stays as it is. */
  | { kind: "edited" }
  /** It has been deleted, or is no longer a regular file. */
  | { kind: "gone" };

export async function planDisk(
  fixes: readonly Fix[],
  options: WriteOptions,
): Promise<Map<Fix, DiskPlan>> {
  const plans = new Map<Fix, DiskPlan>();
  const differing = new Map<Fix, Buffer>();
  for (const fix of fixes) {
    const found = readFound(options.root, fix.path);
    const plan = planWhole(fix, found);
    if (plan) plans.set(fix, plan);
    else if (fix.onDisk?.content.equals(fix.after)) plans.set(fix, { kind: "overtaken" });
    else if (found instanceof Buffer) differing.set(fix, found);
    else plans.set(fix, { kind: "gone" });
  }

  const recoded = await planRecoded(differing, options);
  for (const [fix, found] of differing) {
    const plan = recoded.get(fix) ?? (await planMerge(fix, found, options.format));
    plans.set(fix, plan ?? { kind: "edited" });
  }
  return plans;
}

function planWhole({ before, onDisk, after }: Fix, found: Found): DiskPlan | undefined {
  if (found === "other") return;
  if (!found) return before ? undefined : { kind: "whole", found, content: after };
  const content =
    carryOver(found, before, after) ??
    carryOver(found, onDisk?.content, after) ??
    carryOver(found, after, after);
  return content && { kind: "whole", found, content };
}

/** `to`, in the line endings of `found`. Undefined unless `found` is `from` but for those. */
export function carryOver(found: Buffer, from: Buffer | undefined, to: Buffer): Buffer | undefined {
  if (from?.equals(found)) return to;
  if (from?.equals(toLf(found))) return from.equals(to) ? found : withEndingsOf(found, to);
}

/** Such a file cannot be merged with its blob, so it takes the fix only when it has no edits. */
async function planRecoded(
  differing: Map<Fix, Buffer>,
  { repository }: WriteOptions,
): Promise<Map<Fix, DiskPlan>> {
  if (!repository || differing.size === 0) return new Map();
  const candidates = [...differing.keys()];
  const conversions = await readConversions(
    repository,
    candidates.map(({ path }) => path),
    false,
  );
  const fixes = candidates.filter((_, position) => conversions[position].isRecoded);
  const stored = await readStoredForms(
    repository,
    fixes.map(({ path }) => path),
  );
  const unedited = fixes.filter(({ path, before, after }) =>
    [before, after].some((version) => version && stored.get(path)?.equals(version)),
  );
  const contents = await toCheckoutForms(
    repository,
    new Map(unedited.map(({ path, after }) => [path, after])),
  );
  return new Map(
    fixes.map((fix): [Fix, DiskPlan] => {
      const content = contents.get(fix.path);
      return [
        fix,
        content ? { kind: "whole", found: differing.get(fix), content } : { kind: "edited" },
      ];
    }),
  );
}

/**
 * A merge without conflicts can still be wrong: the fix may reindent a line that the unstaged edit
 * has put into a template literal, or drop an import that it uses. So the merged file must format
 * to the same text as the user's own, which makes it the same program with the same comments.
 */
async function planMerge(
  { path, staged, before, after }: Fix,
  found: Buffer,
  format: Formatter,
): Promise<DiskPlan | undefined> {
  if (!staged || !before) return;
  const edited = hasCrlf(before) ? found : toLf(found);
  const merged = mergeEdits(before, after, edited);
  if (!merged) return;
  if (merged.equals(edited)) return { kind: "merged", found, content: found };

  const [expected, actual] = await Promise.all([format(path, edited), format(path, merged)]);
  if (!expected || !actual?.equals(expected)) return;
  return { kind: "merged", found, content: carryOver(found, edited, merged)! };
}
