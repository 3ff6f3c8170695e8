import { setImmediate as nextTurn } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Puts off Ctrl-C and its kin until `work` has left things tidy. `stop` tells it of them. */
export async function holdSignals<Result>(
  work: (stop: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  let fatal: NodeJS.Signals | undefined;
  const listener = (signal: NodeJS.Signals) => {
    controller.abort();
    fatal ??= signal;
  };
  // A program that uses us as a library and listens itself has decided what the signal does.
  const signals = SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
  for (const signal of signals) process.on(signal, listener);
  try {
    return await work(controller.signal);
  } finally {
    // A signal that came during synchronous work is delivered in the next whole turn of the loop.
    await nextTurn();
    await nextTurn();
    for (const signal of signals) process.off(signal, listener);
    if (fatal) process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : fatal);
  }
}
