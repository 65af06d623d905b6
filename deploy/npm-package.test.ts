import { statSync } from "node:fs";
import { expect, inject, test } from "vitest";
import { installAndRun } from "./test/install.ts";
import { read } from "./test/repository.ts";

const manifest = JSON.parse(read("package.json"));

test("the root package names only what npm understands, and the binaries that the local stack was tested with", () => {
  expect(read("package.json")).not.toMatch(/"(workspace|catalog):/);
  const { optionalDependencies } = JSON.parse(read("packages/local-stack/package.json"));
  expect(manifest.optionalDependencies).toMatchObject(optionalDependencies);
  expect(JSON.parse(read("apps/cli/package.json")).version).toBe(manifest.version);
});

test("the tarball of `npm pack` installs a `daypass` that runs the whole product", async () => {
  const tarball = inject("tarball");
  expect(statSync(tarball).size).toBeLessThan(30e6);
  await installAndRun(tarball);
});
