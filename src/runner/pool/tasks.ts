import { isStackOverflow } from "../../engine/text/errors.ts";

/**
 * The work that can go to another thread. A task is a function whose input and result
 * survive `postMessage`. It returns the faults that it expects: what it throws counts as our bug.
 */
export const TASKS = {
  check: async () => (await import("../check/check-text.ts")).checkText,
  format: async () => (await import("../check/check-text.ts")).formatText,
  checkByProxy: async () => (await import("../prettier/proxy-tasks.ts")).checkByProxy,
  formatByProxy: async () => (await import("../prettier/proxy-tasks.ts")).formatByProxy,
  minify: async () => (await import("../minify/build.ts")).buildOutput,
};

export type TaskName = keyof typeof TASKS;

type TaskOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
export type InputOf<Name extends TaskName> = Parameters<TaskOf<Name>>[0];
export type ResultOf<Name extends TaskName> = Awaited<ReturnType<TaskOf<Name>>>;

export interface Job {
  name: TaskName;
  input: unknown;
}

/** How a job ended. The last two kinds come only from a thread that died. */
export type Ending =
  | { kind: "result"; result: unknown }
  | { kind: "thrown"; error: unknown }
  | { kind: "out-of-stack" }
  | { kind: "out-of-memory" }
  | { kind: "died"; cause: string };

export async function perform({ name, input }: Job): Promise<Ending> {
  try {
    const task = (await TASKS[name]()) as (input: unknown) => unknown;
    return { kind: "result", result: await task(input) };
  } catch (error) {
    return isStackOverflow(error) ? { kind: "out-of-stack" } : { kind: "thrown", error };
  }
}
