import { diffIndexWith } from "../../git/diff.ts";
import { recallCommitChanges } from "../../git/list.ts";
import { blobIdOf, headOrEmptyTree } from "../../git/objects.ts";
import { readMergeHeads, type Repository } from "../../git/repository.ts";
import { findingAt, type PathFinding } from "./fix.ts";
import type { Plan } from "./plan.ts";

/** Git asks whether there is anything to commit before it runs the hook, and not again after. */
export async function findEmptyCommit(
  repository: Repository,
  made: Plan[],
): Promise<PathFinding[]> {
  // A merge means something even without changes.
  if (repository.hook !== "pre-commit" || readMergeHeads(repository).length > 0) return [];

  const changes = await recallCommitChanges(repository);
  const fixes = new Map(made.map(({ fix }) => [fix.path, fix.after]));
  const mayBeEmpty = changes.every(
    ({ path, oldBlob }) => fixes.has(path) && blobIdOf(fixes.get(path)!, repository) === oldBlob,
  );
  if (changes.length === 0 || !mayBeEmpty) return [];
  if ((await diffIndexWith(repository, headOrEmptyTree(repository))).length > 0) return [];
  return [
    findingAt(changes[0].path, {
      step: "format",
      rule: "empty-commit",
      message: "The fixes took back every staged change, so the commit would be empty.",
      hint: "To commit all the same, run git commit --allow-empty. To allow it always, give jscheck --allow-empty.",
    }),
  ];
}
