import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      { test: { name: "lint", include: ["compose-lint.test.ts"], testTimeout: 120_000 } },
      {
        test: {
          name: "release",
          include: ["{compose,kubernetes,npm-package}.test.ts"],
          globalSetup: "test/build-release.ts",
          testTimeout: 900_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
