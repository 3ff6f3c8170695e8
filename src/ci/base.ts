import { readParents } from "../git/commits.ts";
import { HistoryUnavailable, obtainBranch, obtainCommit, obtainMergeBase } from "../git/fetch.ts";
import type { Repository } from "../git/repository.ts";
import type { Failure } from "../report/report.ts";
import type { PushTrigger, RequestTrigger, Trigger } from "./trigger.ts";

export interface Base {
  /** Undefined when it cannot be told what changed. */
  commit: string | undefined;
  /** What the commit is, or why there is none. Whole sentences. */
  reason: string;
  /** Set when the change is not in the checkout at all, so that finding nothing proves nothing. */
  failureIfClean?: Failure;
}

/** One way to find the base. Several are tried in turn, the most exact first. */
interface Candidate {
  description: string;
  obtain(): Promise<string>;
}

/** The commit that the job's changes were made on. It is fetched if the clone lacks it. */
export async function findBase(repository: Repository, trigger: Trigger): Promise<Base> {
  switch (trigger.kind) {
    case "request":
      return findRequestBase(repository, trigger);
    case "push":
      return findPushBase(repository, trigger);
    case "queue":
      return firstUsable(repository, [exactly(repository, trigger.base, "the merge queue's base")]);
    case "deletion":
      return { commit: repository.head, reason: "The push deleted a branch and changed no file." };
    case "other":
      return { commit: undefined, reason: trigger.reason };
  }
}

/** The two sides of HEAD, if it is a trial merge of the request and not one of its own commits. */
export async function readTrialMerge(
  repository: Repository,
  request: RequestTrigger,
): Promise<{ target: string; head: string } | undefined> {
  if (!repository.head || repository.head === request.head) return undefined;

  const [target, head] = await readParents(repository, repository.head);
  const isTrialMerge = head && (head === request.head || repository.head === request.merge);
  return isTrialMerge ? { target, head } : undefined;
}

async function findRequestBase(repository: Repository, request: RequestTrigger): Promise<Base> {
  const merge = await readTrialMerge(repository, request);
  if (merge) {
    // The event's own base can be older, and would add what others have merged since.
    return firstUsable(repository, [exactly(repository, merge.target, "the target branch")]);
  }
  if (request.checksOutTarget && repository.head !== request.head) {
    return {
      commit: undefined,
      reason: "The checkout does not hold the pull request's code.",
      failureIfClean: {
        message: "The pull request itself was not checked.",
        hint: "Run on pull_request instead of pull_request_target.",
      },
    };
  }

  const { forkPoint, targetBranch, targetCommit } = request;
  const description = "the merge base with the target branch";
  const candidates: Candidate[] = [];
  if (forkPoint) candidates.push(exactly(repository, forkPoint, description));
  if (targetBranch) candidates.push(mergeBaseWithBranch(repository, targetBranch));
  // Compared with an older commit of its own, a checkout of the target would pass for the request.
  const isOfRequest = [request.head ?? repository.head, request.merge].includes(repository.head);
  if (targetCommit && (isOfRequest || !targetBranch)) {
    candidates.push(mergeBaseWith(repository, targetCommit, description));
  }
  return firstUsable(repository, candidates, "The request names no target.");
}

/**
 * After a rebase, the old tip differs from the new one in what others merged, and not in the branch's
 * own files. So a force push counts as a new branch, or on the default branch as all that it replaced.
 */
function findPushBase(repository: Repository, push: PushTrigger): Promise<Base> {
  const { before, isForced, defaultBranch } = push;
  const candidates: Candidate[] = [];
  if (before && !isForced) {
    candidates.push({
      description: "the commit before the push",
      async obtain() {
        const commit = await obtainCommit(repository, before);
        if (isForced === false || (await obtainMergeBase(repository, commit)) === commit) {
          return commit;
        }
        throw new HistoryUnavailable("The push replaced commits.");
      },
    });
  }
  if (defaultBranch) {
    candidates.push(mergeBaseWithBranch(repository, defaultBranch));
  } else if (before) {
    candidates.push(mergeBaseWith(repository, before, "the last commit that the push kept"));
  }
  return firstUsable(repository, candidates, "The push has no earlier commit.");
}

function exactly(repository: Repository, commit: string, description: string): Candidate {
  return { description, obtain: () => obtainCommit(repository, commit) };
}

function mergeBaseWith(repository: Repository, commit: string, description: string): Candidate {
  return {
    description,
    obtain: async () => obtainMergeBase(repository, await obtainCommit(repository, commit)),
  };
}

function mergeBaseWithBranch(repository: Repository, branch: string): Candidate {
  return {
    description: `the merge base with ${branch}`,
    obtain: async () => obtainMergeBase(repository, await obtainBranch(repository, branch)),
  };
}

async function firstUsable(
  repository: Repository,
  candidates: Candidate[],
  reasonForNone = "",
): Promise<Base> {
  const obstacles = new Set<string>();
  for (const { description, obtain } of candidates) {
    try {
      const commit = await obtain();
      if (commit !== repository.head) {
        return { commit, reason: `Compared with ${commit.slice(0, 7)}, ${description}.` };
      }
      // Comparing HEAD with itself would pass whatever the files hold.
      obstacles.add(`The checkout is itself ${description}.`);
    } catch (error) {
      if (!(error instanceof HistoryUnavailable)) throw error;
      obstacles.add(error.message);
    }
  }
  return { commit: undefined, reason: [...obstacles].join(" ") || reasonForNone };
}
