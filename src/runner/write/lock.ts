/**
 * Lets one run at a time change a work tree. A run puts a ticket with its own name into the state
 * folder, and holds the lock if it then finds no other living ticket. No two runs ever use the same
 * name, so removing a dead run's ticket cannot race with taking the lock.
 */
import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync, rmSync, statSync, utimes, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../../support/user-error.ts";
import { shortHashOf } from "./state.ts";

const TICKET = /^lock-(\w+)-(\d+)-/;
const HEARTBEAT_MS = 2000;
/** Process ids are used again, and mean nothing on another machine. Silence shows death there. */
const DEAD_AFTER_MS = 60_000;
const PATIENCE_MS = 120_000;

/** Tells a command which lock the run that started it holds. */
export const HELD_LOCK_VARIABLE = "LOCK_HELD_BY_JSCHECK";
/** Tells a command in a snapshot where that is. */
export const SNAPSHOT_VARIABLE = "SNAPSHOT_MADE_BY_JSCHECK";

export type Release = () => void;

export async function takeLock(stateFolder: string): Promise<Release> {
  const start = Date.now();
  for (;;) {
    const release = tryToTakeLock(stateFolder);
    if (release) return release;
    if (process.env[HELD_LOCK_VARIABLE] === stateFolder) throw startedByCommand();
    if (Date.now() - start > PATIENCE_MS) {
      throw new UserError({
        problem: "Another jscheck has been changing these files for two minutes.",
        state: "This run changed nothing.",
        hint: "Let it finish or stop it, then try again.",
      });
    }
    // Two runs that step back at the same moment must not return at the same moment.
    await sleep(10 + Math.random() * 40);
  }
}

export function startedByCommand(): UserError {
  return new UserError({
    problem: "This jscheck was started by a command of another, which is waiting for it.",
    hint: 'Take it out of "commands": jscheck formats and lints the files without that.',
  });
}

export function tryToTakeLock(stateFolder: string): Release | undefined {
  const name = `lock-${shortHashOf(hostname())}-${process.pid}-${randomUUID()}`;
  const ticket = join(stateFolder, name);
  writeFileSync(ticket, "");
  for (const other of readdirSync(stateFolder)) {
    if (other === name || !TICKET.test(other)) continue;
    if (isAlive(stateFolder, other)) return void rmSync(ticket, { force: true });
    rmSync(join(stateFolder, other), { force: true });
  }
  const heartbeat = setInterval(
    () => utimes(ticket, new Date(), new Date(), () => {}),
    HEARTBEAT_MS,
  );
  return () => {
    clearInterval(heartbeat);
    rmSync(ticket, { force: true });
  };
}

function isAlive(stateFolder: string, name: string): boolean {
  const [, machine, processId] = TICKET.exec(name)!;
  const heardAt = statSync(join(stateFolder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - heardAt > DEAD_AFTER_MS) return false;
  return machine !== shortHashOf(hostname()) || isRunning(Number(processId));
}

function isRunning(processId: number): boolean {
  try {
    process.kill(processId, 0);
    // In a container without an init process, a killed orphan stays in the process table.
    return (
      process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${processId}/stat`, "utf8"))
    );
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}
