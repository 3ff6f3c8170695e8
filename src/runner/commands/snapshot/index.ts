/** Loaded only by a run that needs a snapshot. */
export { runInSnapshot } from "../in-snapshot.ts";
export { collectByproducts } from "./byproducts.ts";
export { openSnapshot } from "./snapshot.ts";
