/** What runs in a worker thread. */
import { parentPort } from "node:worker_threads";
import { type Offer, type Reply, take } from "./offer.ts";
import { perform } from "./tasks.ts";

// One at a time, so that if the thread dies, the one job that it had taken is to blame.
let previous = Promise.resolve();

parentPort!.on("message", (offer: Offer) => {
  previous = previous.then(async () => {
    if (!take(offer)) return;
    parentPort!.postMessage({ id: offer.id, ending: await perform(offer) } satisfies Reply);
  });
});
