import { readGithubTrigger } from "./github/event.ts";
import { readGitlabTrigger } from "./gitlab.ts";
import type { Trigger } from "./trigger.ts";

/** The CI service that we are running in. */
export interface Service {
  name: "github" | "gitlab" | "unknown";
  trigger: Trigger;
}

export function detectService(environment: NodeJS.ProcessEnv): Service {
  if (environment.GITHUB_ACTIONS === "true" || environment.GITHUB_EVENT_NAME) {
    return { name: "github", trigger: readGithubTrigger(environment) };
  }
  if (environment.GITLAB_CI || environment.CI_MERGE_REQUEST_DIFF_BASE_SHA) {
    return { name: "gitlab", trigger: readGitlabTrigger(environment) };
  }
  const reason = "This is neither GitHub Actions nor GitLab CI, and no --since names a base.";
  return { name: "unknown", trigger: { kind: "other", reason } };
}
