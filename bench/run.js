/** `npm run bench [-- WORKLOAD…]`: races jscheck against its peers and prints Markdown tables. */
import os from "node:os";
import { installPeers } from "./support/tools.js";

const WORKLOADS = [
  "hook",
  "editor",
  "repository",
  "languages",
  "project-prettier",
  "lint",
  "minify",
  "bundles",
  "running",
  "vite",
  "beautify",
  "growth",
  "exactness",
  "real-work",
  "install",
];

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !WORKLOADS.includes(name));
if (unknown) {
  console.error(`There is no workload "${unknown}". Choose from: ${WORKLOADS.join(", ")}.`);
  process.exit(2);
}

installPeers();
console.log(`Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}`);
for (const name of chosen.length > 0 ? chosen : WORKLOADS) {
  const { run } = await import(`./workloads/${name}.js`);
  await run();
}
