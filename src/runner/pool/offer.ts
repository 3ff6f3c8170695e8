import type { Ending, Job } from "./tasks.ts";

/**
 * A job is offered to a worker ahead of time, so that the worker has more to do while the main
 * thread is busy. Until the worker starts on it, the main thread may take it back.
 */
export interface Offer extends Job {
  id: number;
  /** In shared memory. */
  state: Int32Array;
}

export interface Reply {
  id: number;
  ending: Ending;
}

const OPEN = 0;
const TAKEN = 1;

export function createOffer(id: number, { name, input }: Job): Offer {
  return { id, name, input, state: new Int32Array(new SharedArrayBuffer(4)) };
}

export function isOpen({ state }: Offer): boolean {
  return Atomics.load(state, 0) === OPEN;
}

/** True for exactly one caller. */
export function take({ state }: Offer): boolean {
  return Atomics.compareExchange(state, 0, OPEN, TAKEN) === OPEN;
}
