import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{js,ts}"],
    globalSetup: "test/support/build-once.js",
    // End-to-end tests start real processes, which a busy machine can hold up for a long time.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // Loading the engine once per worker rather than once per test file.
    isolate: false,
    maxWorkers: "100%",
  },
});
