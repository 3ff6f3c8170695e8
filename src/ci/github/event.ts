import { readFileSync } from "node:fs";
import { commitId, type Trigger } from "../trigger.ts";

/** The fields that we read, of all the events. */
interface Payload {
  pull_request?: {
    number?: number;
    head?: { sha?: string };
    base?: { sha?: string; ref?: string };
  };
  merge_group?: { base_sha?: string };
  repository?: { default_branch?: string };
  ref?: string;
  before?: string;
  created?: boolean;
  deleted?: boolean;
  forced?: boolean;
}

export function readGithubTrigger(environment: NodeJS.ProcessEnv): Trigger {
  const event = environment.GITHUB_EVENT_NAME || "unnamed";
  const payload = readPayload(environment.GITHUB_EVENT_PATH);
  if (!payload) {
    return { kind: "other", reason: "GITHUB_EVENT_PATH does not lead to a readable event." };
  }

  const request = payload.pull_request;
  if (request) {
    const checksOutTarget = event === "pull_request_target";
    return {
      kind: "request",
      number: request.number,
      head: commitId(request.head?.sha),
      merge: checksOutTarget ? undefined : commitId(environment.GITHUB_SHA),
      targetBranch: request.base?.ref,
      targetCommit: commitId(request.base?.sha),
      checksOutTarget,
    };
  }
  if (event === "push") return readPush(payload);

  const base = commitId(payload.merge_group?.base_sha);
  if (base) return { kind: "queue", base };
  return { kind: "other", reason: `The ${event} event has no base commit.` };
}

function readPush({ ref, before, created, deleted, forced, repository }: Payload): Trigger {
  if (deleted) return { kind: "deletion" };

  const defaultBranch = repository?.default_branch;
  return {
    kind: "push",
    before: created ? undefined : commitId(before),
    isForced: forced,
    defaultBranch: ref === `refs/heads/${defaultBranch}` ? undefined : defaultBranch,
  };
}

function readPayload(file = ""): Payload | undefined {
  try {
    return JSON.parse(readFileSync(file, "utf8")) as Payload;
  } catch {
    return undefined;
  }
}
