/**
 * The process that loads a project's Prettier, and answers one question at a time. A thread would
 * not do: plugins print, exit, hang in native code and depend on the working folder.
 */
import { existsSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { tuneRuntime } from "../../../launcher/tuning.ts";
import type { Answer, Fault, Question, Reply } from "../messages.ts";
import { type Prettier, readProfile } from "./profile.ts";
import { noteSurroundings, takeStamps, watchReads } from "./watch.ts";

const manifest = join(process.argv[2], "package.json");
const send = process.send!.bind(process);
// A plugin that takes itself for a child of its own would write into our conversation.
process.send = undefined;

let prettier: Prettier | undefined;
tuneRuntime();
// From Node 22 on. Prettier's own command uses the same cache.
const compileCache = Module as { enableCompileCache?(): void; flushCompileCache?(): void };
compileCache.enableCompileCache?.();
watchReads();

process.on("message", (question: Question) => {
  // With nothing else to wait for, a promise that never settles then ends in "beforeExit".
  process.channel!.unref();
  answer(question).catch(describeFault).then(reply);
});
process.on("beforeExit", () => {
  if (process.connected)
    reply({ kind: "fault", message: "It waits for something that never comes." });
});
process.on("disconnect", () => process.exit());

function reply(answer: Answer): void {
  process.channel?.ref();
  // This process is killed, so Node would never get to that.
  compileCache.flushCompileCache?.();
  send({ answer, stamps: takeStamps() } satisfies Reply);
}

async function answer({ file, folder, text, overrides }: Question): Promise<Answer> {
  let place = folder;
  while (!existsSync(place)) place = dirname(place);
  process.chdir(place);
  noteSurroundings(place);
  prettier ??= createRequire(manifest)(dirname(manifest)) as Prettier;
  const config = await prettier.resolveConfig(file, { editorconfig: true });
  if (text === undefined) {
    return { kind: "profile", profile: await readProfile(prettier, config ?? {}) };
  }
  try {
    const options = { ...config, ...overrides, filepath: file };
    return { kind: "text", text: await prettier.format(text, options) };
  } catch (error) {
    // An older version may not know the name, and then leaves the file alone.
    if (/No parser could be inferred/.test(String(error))) return { kind: "text", text };
    throw error;
  }
}

function describeFault(error: unknown): Fault {
  const { message = String(error), loc } = (error ?? {}) as {
    message?: string;
    loc?: { start?: Fault["place"] };
  };
  // A code frame or a list of callers follows.
  const [first] = stripVTControlCharacters(String(message))
    .trim()
    .split(/\n(?=\s*>?\s*\d+ \||Require stack|\n)/);
  const { line, column } = loc?.start ?? {};
  if (!line) return { kind: "fault", message: first.slice(0, 1000) };
  const place = { line, column: Math.max(1, column || 1) };
  return { kind: "fault", message: first.split("\n")[0].replace(/ \(\d+:\d+\)$/, ""), place };
}
