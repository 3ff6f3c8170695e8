/** The variables that a command gets. */
import { isAbsolute } from "node:path";
import { listRepositoryVariables, type Repository } from "../../git/repository.ts";
import { isWithin } from "../select/choose.ts";
import { HELD_LOCK_VARIABLE, SNAPSHOT_VARIABLE } from "../write/lock.ts";
import type { Session } from "../write/session.ts";
import type { Snapshot } from "./snapshot/snapshot.ts";
import type { Task } from "./tasks.ts";

/** How a package manager that has started us tells scripts where the project is. */
const PROJECT_VARIABLES = [
  "INIT_CWD",
  "PROJECT_CWD",
  "npm_config_local_prefix",
  "npm_package_json",
];

export type EnvironmentOf = (task: Task, snapshot?: Snapshot) => NodeJS.ProcessEnv;

export async function prepareEnvironments(
  { repository, stateFolder }: Session,
  given: NodeJS.ProcessEnv,
): Promise<EnvironmentOf> {
  const inherited = { ...given, [HELD_LOCK_VARIABLE]: stateFolder };
  // With a hook's variables, a tool that runs git in another repository would write to our index.
  const names = new Set(repository && (await listRepositoryVariables(repository)));
  const plain = Object.fromEntries(Object.entries(inherited).filter(([name]) => !names.has(name)));

  return (task, snapshot) => {
    const place = snapshot ? snapshot.repository : repository;
    const environment =
      task.rule.keepGitEnvironment && place ? { ...inherited, ...pointGitAt(place) } : plain;
    return snapshot ? moveInto(snapshot, task, environment) : environment;
  };
}

function pointGitAt({ indexFile, gitDirectory, root }: Repository): NodeJS.ProcessEnv {
  return { GIT_INDEX_FILE: indexFile, GIT_DIR: gitDirectory, GIT_WORK_TREE: root };
}

function moveInto({ mirror, locate }: Snapshot, task: Task, environment: NodeJS.ProcessEnv) {
  const moved: NodeJS.ProcessEnv = {
    ...environment,
    PWD: locate(task.folder),
    [SNAPSHOT_VARIABLE]: mirror.to,
    // pnpm would find that the project has moved, and install it again through our links.
    pnpm_config_verify_deps_before_run: "false",
  };
  for (const name of PROJECT_VARIABLES) {
    const path = environment[name];
    if (path && isAbsolute(path) && isWithin(mirror.from, path)) moved[name] = locate(path);
  }
  return moved;
}
