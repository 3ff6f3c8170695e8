/** Runs `work` once the git calls that are about to start have started, so that the two overlap. */
export async function whileWaiting(work: () => unknown): Promise<void> {
  await new Promise(setImmediate);
  await work();
}
