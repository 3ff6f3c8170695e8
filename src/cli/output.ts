import { describeCause, isSystemError } from "../support/system-error.ts";
import { UserError } from "../support/user-error.ts";

/** Writes to standard output. A reader that has left, as `| head` does, is no failure. */
export function writeOutput(content: string | Uint8Array): Promise<void> {
  const { stdout } = process;
  // The callback below gets the error. Without a listener, Node would also throw it.
  if (stdout.listenerCount("error") === 0) stdout.on("error", () => {});
  return new Promise((resolve, reject) => {
    stdout.write(content, (error) => {
      if (!error || (isSystemError(error) && error.code === "EPIPE")) return resolve();
      reject(new UserError({ problem: `Cannot write the output: ${describeCause(error)}.` }));
    });
  });
}
