import { findBrowser } from "@daypass/e2e/browser";
import { defineConfig } from "@playwright/test";

// Kept in the environment, so that a worker need not look again.
process.env.E2E_BROWSER = await findBrowser();

export default defineConfig({
  testMatch: "*.test.ts",
  workers: 1,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: { launchOptions: { executablePath: process.env.E2E_BROWSER } },
});
