/**
 * Preloaded into the command. However busy the machine is, a worker gets the first job that it is
 * offered, and with WORKER_FATE set, the first worker meets that fate in the middle of it.
 */
const { isMainThread, parentPort, threadId, Worker } = process.getBuiltinModule("worker_threads");

const FATES = {
  exit: () => process.exit(3),
  "out-of-memory": () => {
    throw Object.assign(new Error("No memory."), { code: "ERR_WORKER_OUT_OF_MEMORY" });
  },
};

if (isMainThread) {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (offer) {
    Worker.prototype.postMessage = postMessage;
    this.postMessage(offer);
    while (Atomics.load(offer.state, 0) === 0) Atomics.wait(offer.state, 0, 0, 5);
  };
} else if (process.env.WORKER_FATE && threadId === 1) {
  parentPort.postMessage = FATES[process.env.WORKER_FATE];
}
