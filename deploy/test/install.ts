import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort, supervise } from "@daypass/local-stack";
import { expect, onTestFinished } from "vitest";
import { read, run, shellEnv } from "./repository.ts";
import { walkThrough } from "./walk-through.ts";

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "daypass package "));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Installs `spec` with npm outside the checkout, and takes its `daypass up` through the walk-through. */
export async function installAndRun(spec) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "package.json"), "{}");
  await run("npm", ["install", "--prefer-offline", "--loglevel=error", spec], { cwd });
  const command = join(cwd, "node_modules/.bin/daypass");
  expect(await run(command, ["--version"], { cwd })).toBe(`${JSON.parse(read("package.json")).version}\n`);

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
