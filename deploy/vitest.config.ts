import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Installing from git takes as long as the rest together, so it runs beside them even on two cores.
    maxWorkers: 2,
    projects: [
      { test: { name: "lint", include: ["compose-lint.test.ts"], testTimeout: 120_000 } },
      {
        test: {
          name: "release",
          include: ["{compose,git-install,kubernetes,npm-package}.test.ts"],
          globalSetup: "test/build-release.ts",
          testTimeout: 900_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
