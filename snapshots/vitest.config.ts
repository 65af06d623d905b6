import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { globalSetup: "../apps/api/test/servers.ts", testTimeout: 120_000, hookTimeout: 60_000 },
});
