import { isAbsolute, join } from "node:path";

/** Our folder in the place where the system keeps a user's caches. Undefined without a home. */
export function findUserCacheFolder(env: NodeJS.ProcessEnv): string | undefined {
  const inHome = process.platform === "darwin" ? "Library/Caches" : ".cache";
  const candidates = [env.XDG_CACHE_HOME, env.LOCALAPPDATA, env.HOME && join(env.HOME, inHome)];
  const folder = candidates.find((candidate) => candidate && isAbsolute(candidate));
  return folder && join(folder, "jscheck");
}
