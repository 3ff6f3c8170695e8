import { execFileSync } from "node:child_process";

/** Vitest's global setup: end-to-end tests run the built command. */
export default function buildOnce() {
  execFileSync(process.execPath, ["scripts/build.js"], { stdio: "inherit" });
}
