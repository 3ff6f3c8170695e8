/**
 * Keeps V8's compiled code between runs. It is taken at the end of a run, so that it holds every
 * function that was called, and again while it is still growing.
 *
 * What is in here gets executed, so it is kept only beside our own code or in the user's own folder.
 */
import {
  accessSync,
  constants,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";
import { findUserCacheFolder } from "../support/user-cache.ts";
import { COMMAND } from "./command.ts";

/** Set by the build. V8 itself compares only the length of the source. */
declare const BUILD_ID: string;

interface Entry {
  code: Buffer;
  /** When to look for growth again, and how long the wait before that was. In seconds. */
  nextLook: number;
  wait: number;
}

const HEADER_BYTES = 12;
const LONGEST_WAIT = 24 * 60 * 60;
const NOTABLE_GROWTH = 1.02;
const MOST_VERSIONS_KEPT = 6;

const parentFolder = chooseFolder();
const folder = parentFolder && `${parentFolder}/${BUILD_ID}-${process.version}-${process.arch}`;
const scripts: { name: string; script: Script; entry: Entry | undefined }[] = [];

function chooseFolder(): string | undefined {
  const beside = `${__dirname}/.code-cache`;
  if (isOurs(__dirname) && isOurs(beside)) return beside;
  const userFolder = findUserCacheFolder(process.env);
  return userFolder && isOurs(`${userFolder}/code`) ? `${userFolder}/code` : undefined;
}

/**
 * Whether the folder is this user's and can be written, or would be made in one that is. Root may write
 * anywhere, but would run what another user left there, and leave files that they cannot delete.
 */
function isOurs(path: string): boolean {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return dirname(path) !== path && isOurs(dirname(path));
    accessSync(path, constants.W_OK);
    return !process.geteuid || stats.uid === process.geteuid();
  } catch {
    return false;
  }
}

export function compile(filename: string, chunk: string): Script {
  // Commands call different functions, so each has entries of its own.
  const name = `${COMMAND}-${chunk}`;
  const entry = folder ? readEntry(`${folder}/${name}.v8`) : undefined;
  const script = new Script(readFileSync(filename, "utf8"), {
    filename,
    cachedData: entry?.code,
  });
  scripts.push({ name, script, entry: script.cachedDataRejected ? undefined : entry });
  return script;
}

function readEntry(file: string): Entry | undefined {
  try {
    const bytes = readFileSync(file);
    const code = bytes.subarray(HEADER_BYTES);
    // V8 does not check what it is given, and damaged code would crash it.
    if (bytes.readUInt32LE(0) !== crc32(code)) return undefined;
    return { code, nextLook: bytes.readUInt32LE(4), wait: bytes.readUInt32LE(8) };
  } catch {
    return undefined;
  }
}

export function saveCodeCache(): void {
  const now = Math.floor(Date.now() / 1000);
  const due = scripts.filter(({ entry }) => !entry || entry.nextLook <= now);
  if (!folder || due.length === 0) return;
  try {
    if (mkdirSync(folder, { recursive: true, mode: 0o700 })) dropOldVersions(parentFolder!);
    for (const { name, script, entry } of due) {
      const code = script.createCachedData();
      const isSettled = entry && code.length < entry.code.length * NOTABLE_GROWTH;
      const wait = isSettled ? Math.min(entry.wait * 4 || 10, LONGEST_WAIT) : 0;
      writeEntry(`${folder}/${name}.v8`, {
        code: isSettled ? entry.code : code,
        nextLook: now + wait,
        wait,
      });
    }
  } catch {
    // The next run compiles again.
  }
}

function writeEntry(file: string, { code, nextLook, wait }: Entry): void {
  const bytes = Buffer.concat([Buffer.alloc(HEADER_BYTES), code]);
  bytes.writeUInt32LE(crc32(code), 0);
  bytes.writeUInt32LE(nextLook, 4);
  bytes.writeUInt32LE(wait, 8);
  writeFileSync(`${file}.${process.pid}`, bytes);
  renameSync(`${file}.${process.pid}`, file);
}

function dropOldVersions(parent: string): void {
  const versions = readdirSync(parent).map((name) => `${parent}/${name}`);
  versions.sort((first, second) => statSync(second).mtimeMs - statSync(first).mtimeMs);
  for (const old of versions.slice(MOST_VERSIONS_KEPT)) rmSync(old, { recursive: true });
}
