import { defineConfig } from "@playwright/test";

export default defineConfig({
  testMatch: "*.test.ts",
  globalSetup: "./test/global-setup.ts",
  // These need the traces, the webhook or the database of the stack that the run starts itself.
  grepInvert: process.env.E2E_WEB_URL && !process.env.E2E_TRACES_URL ? /@own-stack/ : undefined,
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: { locale: "en-US", timezoneId: "UTC", screenshot: "only-on-failure", actionTimeout: 30_000 },
});
