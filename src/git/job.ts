/** Variables for our own git calls in a CI job. The project's commands never see them. */
import { existsSync, realpathSync } from "node:fs";
import { dirname, join, sep } from "node:path";

/** Nobody is there to answer a prompt, or to give up on a connection that has gone silent. */
export function withoutWaiting(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return {
    GIT_HTTP_LOW_SPEED_LIMIT: "1",
    GIT_HTTP_LOW_SPEED_TIME: "120",
    // ssh then puts its questions to this program, and not to the terminal.
    SSH_ASKPASS: "false",
    SSH_ASKPASS_REQUIRE: "force",
    ...environment,
    GIT_TERMINAL_PROMPT: "0",
    GCM_INTERACTIVE: "never",
  };
}

/**
 * In a container the checkout often belongs to another user, and git refuses to discover it. The job
 * runs that checkout's code anyway, so we name it outright. `-c safe.directory` would need git 2.38.
 *
 * Undefined unless the repository around `folder` lies within the job's workspace.
 */
export function nameJobCheckout(
  folder: string,
  environment: NodeJS.ProcessEnv,
): NodeJS.ProcessEnv | undefined {
  const { GITHUB_ACTIONS, GITHUB_WORKSPACE, GITLAB_CI, CI_PROJECT_DIR } = environment;
  const named = (GITHUB_ACTIONS && GITHUB_WORKSPACE) || (GITLAB_CI && CI_PROJECT_DIR);
  if (!named || !existsSync(named)) return undefined;

  const workspace = realpathSync.native(named);
  for (let top = realpathSync.native(folder); (top + sep).startsWith(workspace + sep);) {
    const gitDirectory = join(top, ".git");
    if (existsSync(gitDirectory)) return { GIT_DIR: gitDirectory, GIT_WORK_TREE: top };
    top = dirname(top);
  }
  return undefined;
}
