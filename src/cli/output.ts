import { fstatSync } from "node:fs";
import { describeCause, isSystemError } from "../support/system-error.ts";
import { UserError } from "../support/user-error.ts";

/** Standard output and standard error. */
type Descriptor = 1 | 2;

const streamOf = (descriptor: Descriptor) => (descriptor === 1 ? process.stdout : process.stderr);

/** Node sets a stream up when it is first touched, so a pipe or a file is ruled out without that. */
export function isTerminal(descriptor: Descriptor): boolean {
  return fstatSync(descriptor).isCharacterDevice() && streamOf(descriptor).isTTY;
}

/** A reader that has left, as `| head` does, is no failure. */
export function writeOutput(
  content: string | Uint8Array,
  descriptor: Descriptor = 1,
): Promise<void> {
  const stream = streamOf(descriptor);
  // The callback below gets the error. Without a listener, Node would also throw it.
  if (stream.listenerCount("error") === 0) stream.on("error", () => {});
  return new Promise((resolve, reject) => {
    stream.write(content, (error) => {
      if (!error || (isSystemError(error) && error.code === "EPIPE")) return resolve();
      reject(new UserError({ problem: `Cannot write the output: ${describeCause(error)}.` }));
    });
  });
}
