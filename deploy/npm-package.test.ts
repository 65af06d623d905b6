import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { freePort, supervise } from "@daypass/local-stack";
import { expect, inject, onTestFinished, test } from "vitest";
import { copyBuildContext, read, run, shellEnv } from "./test/repository.ts";
import { walkThrough } from "./test/walk-through.ts";

const manifest = JSON.parse(read("package.json"));

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "daypass package "));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function installAndRun(spec) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "package.json"), "{}");
  await run("npm", ["install", "--prefer-offline", "--loglevel=error", spec], { cwd });
  const command = join(cwd, "node_modules/.bin/daypass");
  expect(await run(command, ["--version"], { cwd })).toBe(`${manifest.version}\n`);

  const ports = { WEB_PORT: await freePort(), API_PORT: await freePort(), PG_PORT: await freePort() };
  let ready = false;
  const up = await supervise({
    name: "daypass up",
    command,
    args: ["up"],
    cwd,
    // Nothing else, so that a developer's own DATABASE_URL or SMTP_URL is never used by a test.
    env: { PATH: shellEnv.PATH, HOME: shellEnv.HOME, TMPDIR: shellEnv.TMPDIR, ...ports },
    onLine: (line) => (ready ||= line === `Ready: http://localhost:${ports.WEB_PORT}`),
  });
  onTestFinished(up.stop);
  await up.until(() => ready);
  await walkThrough(ports);
  await up.stop();
  expect(await up.ended).toBeUndefined();
  expect(statSync(join(cwd, ".daypass/postgres")).isDirectory()).toBe(true);
}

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

test("so does installing from git", async () => {
  const cwd = scratchFolder();
  copyBuildContext(cwd);
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Snapshot"]])
    await run("git", args, { cwd });
  await installAndRun(`git+${pathToFileURL(cwd)}`);
});
