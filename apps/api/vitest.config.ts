import { defineConfig } from "vitest/config";

export default defineConfig({
  // More workers than a small machine has cores: much of the time goes to waiting for deadlines.
  test: { maxWorkers: 3, globalSetup: "test/servers.ts", testTimeout: 60_000, hookTimeout: 60_000 },
});
