import { defineConfig } from "vitest/config";

const patient = { testTimeout: 120_000, hookTimeout: 180_000 };
const engines = "src/**/*.engines.test.ts";
const release = "test/**/*.release.test.ts";

export default defineConfig({
  test: {
    projects: [
      {
        test: { name: "main", include: ["{src,test}/**/*.test.ts"], exclude: [engines, release], ...patient },
      },
      { test: { name: "engines", include: [engines], ...patient } },
      { test: { name: "release", include: [release], ...patient } },
    ],
  },
});
