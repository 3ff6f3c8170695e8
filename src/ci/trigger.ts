/** What started a CI job, in terms that are the same for every CI service. */
export type Trigger = RequestTrigger | PushTrigger | QueueTrigger | DeletionTrigger | OtherTrigger;

/** A pull request or a merge request. */
export interface RequestTrigger {
  kind: "request";
  number: number | undefined;
  /** The last commit of the request's own branch. */
  head: string | undefined;
  /** The service's trial merge of the request into its target. */
  merge?: string;
  /** The merge base of the request and its target, where the service gives it. */
  forkPoint?: string;
  targetBranch: string | undefined;
  /** A commit of the target branch. It can lag far behind the tip. */
  targetCommit: string | undefined;
  /** The default checkout of this event does not hold the request's code. */
  checksOutTarget: boolean;
}

export interface PushTrigger {
  kind: "push";
  /** Where the branch was. Undefined for a new one. */
  before: string | undefined;
  /** Whether it replaced commits. Undefined where the service does not say. */
  isForced?: boolean;
  /** Undefined when that is the branch that was pushed to. */
  defaultBranch: string | undefined;
}

/** A merge queue, which names the exact commit that its changes sit on. */
export interface QueueTrigger {
  kind: "queue";
  base: string;
}

export interface DeletionTrigger {
  kind: "deletion";
}

export interface OtherTrigger {
  kind: "other";
  /** Why there is nothing to compare with. */
  reason: string;
}

/** Undefined for anything but the full id of a commit. All zeros is how services say "none". */
export function commitId(value: unknown): string | undefined {
  const isId = typeof value === "string" && /^(?!0+$)([\da-f]{40}|[\da-f]{64})$/.test(value);
  return isId ? value : undefined;
}
