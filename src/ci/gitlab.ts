import { commitId, type Trigger } from "./trigger.ts";

/** The name that GitLab's documentation gives the Code Quality report. */
export const CODE_QUALITY_FILE = "gl-code-quality-report.json";

export function readGitlabTrigger(environment: NodeJS.ProcessEnv): Trigger {
  const forkPoint = commitId(environment.CI_MERGE_REQUEST_DIFF_BASE_SHA);
  const targetBranch = environment.CI_MERGE_REQUEST_TARGET_BRANCH_NAME || undefined;
  if (forkPoint || targetBranch) {
    const commit = commitId(environment.CI_COMMIT_SHA);
    // These two are set only in pipelines for merged results and merge trains.
    const sourceCommit = commitId(environment.CI_MERGE_REQUEST_SOURCE_BRANCH_SHA);
    const targetCommit = commitId(environment.CI_MERGE_REQUEST_TARGET_BRANCH_SHA);
    return {
      kind: "request",
      number: Number(environment.CI_MERGE_REQUEST_IID) || undefined,
      head: sourceCommit ?? commit,
      merge: sourceCommit && commit,
      forkPoint,
      targetBranch,
      targetCommit,
      checksOutTarget: false,
    };
  }

  const source = environment.CI_PIPELINE_SOURCE || "unnamed";
  if (source !== "push") {
    return { kind: "other", reason: `The ${source} pipeline has no base commit.` };
  }
  const defaultBranch = environment.CI_DEFAULT_BRANCH || undefined;
  return {
    kind: "push",
    before: commitId(environment.CI_COMMIT_BEFORE_SHA),
    defaultBranch: environment.CI_COMMIT_BRANCH === defaultBranch ? undefined : defaultBranch,
  };
}
