/** Where snapshots are kept between runs: one for each work tree, private, and only a few. */
import * as fs from "node:fs";
import { join } from "node:path";
import { isSystemError } from "../../../support/system-error.ts";
import { findUserCacheFolder } from "../../../support/user-cache.ts";
import { UserError } from "../../../support/user-error.ts";
import { isWithin } from "../../select/choose.ts";
import { takeLock, tryToTakeLock } from "../../write/lock.ts";
import {
  canCreate,
  findPrivateTemporaryFolder,
  KEPT_FOR_MS,
  shortHashOf,
} from "../../write/state.ts";
import type { Stamps } from "./mirror.ts";

const MOST_SNAPSHOTS = 5;
const STAMPS_FILE = "stamps.json";

export interface Slot {
  /** Absolute, with symbolic links resolved. */
  folder: string;
  /** What the last run left there. */
  stamps: Stamps;
  /** Without `stamps`, the next run starts afresh. */
  release(stamps: Stamps | undefined): void;
}

/**
 * The stamps are taken away while the snapshot is in use. After a kill or Ctrl-C they are missing,
 * and the next run moves to a new folder, where a tool that is still running cannot write to it.
 */
export async function takeSlot(top: string, env: NodeJS.ProcessEnv): Promise<Slot> {
  const store = createStore(top, env);
  const home = join(store, shortHashOf(top));
  fs.mkdirSync(home, { recursive: true, mode: 0o700 });
  const unlock = await takeLock(home);
  try {
    const last = readStamps(home);
    fs.rmSync(join(home, STAMPS_FILE), { force: true });
    empty(home, last?.name);
    removeOthers(store, home);

    const name = last?.name ?? Math.random().toString(36).slice(2, 8);
    return {
      folder: join(home, name),
      stamps: new Map(last?.stamps),
      release(stamps) {
        const text = stamps && JSON.stringify({ name, stamps: [...stamps] });
        if (text) attempt(() => fs.writeFileSync(join(home, STAMPS_FILE), text));
        unlock();
      },
    };
  } catch (error) {
    unlock();
    throw error;
  }
}

function createStore(top: string, env: NodeJS.ProcessEnv): string {
  const cache = findUserCacheFolder(env);
  const isUsable = cache && !isWithin(top, cache) && canCreate(cache);
  const store = join(isUsable ? cache : findPrivateTemporaryFolder(), "snapshots");
  if (isWithin(top, store)) {
    throw new UserError({ problem: `${store} is inside the folder that is being checked.` });
  }
  fs.mkdirSync(store, { recursive: true, mode: 0o700 });
  return fs.realpathSync.native(store);
}

function readStamps(home: string): { name: string; stamps: Stamps } | undefined {
  try {
    const { name, stamps } = JSON.parse(fs.readFileSync(join(home, STAMPS_FILE), "utf8"));
    return /^\w+$/.test(name) ? { name, stamps: new Map(stamps) } : undefined;
  } catch {
    return undefined;
  }
}

function removeOthers(store: string, ours: string): void {
  const others = fs
    .readdirSync(store)
    .map((name) => join(store, name))
    .filter((home) => home !== ours)
    .map((home) => ({ home, usedAt: fs.statSync(home, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
    .sort((first, second) => second.usedAt - first.usedAt);
  for (const [position, { home, usedAt }] of others.entries()) {
    if (position < MOST_SNAPSHOTS - 1 && Date.now() - usedAt < KEPT_FOR_MS) continue;
    attempt(() => {
      const unlock = tryToTakeLock(home);
      if (!unlock) return;
      empty(home);
      unlock();
      fs.rmdirSync(home);
    });
  }
}

function empty(home: string, kept?: string): void {
  for (const name of fs.readdirSync(home)) {
    if (name === kept || name.startsWith("lock-")) continue;
    attempt(() => fs.rmSync(join(home, name), { recursive: true, force: true }));
  }
}

/** For housekeeping, which a later run can make up for. */
export function attempt(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!isSystemError(error)) throw error;
  }
}
