import type { Repository } from "../../git/repository.ts";
import {
  commitsThrowawayIndex,
  findLastingIndex,
  refreshEntries,
  repeatChanges,
  restoreFlags,
  stageBlobs,
} from "../../git/stage.ts";
import type { Notice } from "../../report/report.ts";
import { UserError } from "../../support/user-error.ts";
import type { Plan } from "./plan.ts";

/** Stages every fix, or throws and stages none. */
export function stagePlans(repository: Repository, plans: Plan[]): Promise<void> {
  return stageBlobs(
    repository,
    plans.flatMap(({ staging }) => staging ?? []),
  );
}

/** What keeps `git status` truthful afterwards. The commit is right even if this fails. */
export async function finishStaging(
  repository: Repository,
  plans: Plan[],
  notices: Notice[],
): Promise<void> {
  const staged = plans.filter(({ staging }) => staging);
  if (staged.length === 0) return;
  const wholePaths = staged.filter(({ isWhole }) => isWhole).map(({ fix }) => fix.path);
  try {
    await restoreFlags(
      repository,
      staged.flatMap(({ entry }) => entry ?? []),
    );
    if (!commitsThrowawayIndex(repository)) return await refreshEntries(repository, wholePaths);

    const lasting = findLastingIndex(repository);
    if (!lasting)
      return void notices.push(staleIndex("Git does not tell a hook where your own index is."));
    const repeated = await repeatChanges(
      lasting,
      staged.map(({ staging }) => staging!),
    );
    const repeatedPaths = new Set(repeated.map(({ path }) => path));
    await refreshEntries(
      lasting,
      wholePaths.filter((path) => repeatedPaths.has(path)),
    );
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    notices.push(staleIndex(error.message));
  }
}

function staleIndex(reason: string): Notice {
  return {
    message: `The fixes are staged, but git status may show these files as changed. ${reason}`,
  };
}
