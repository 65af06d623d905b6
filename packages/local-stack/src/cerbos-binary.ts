import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { join } from "node:path";

const CERBOS_VERSION = "0.55.0";

/** The path of the Cerbos binary. Where it was not installed with this package, the first call fetches it. */
export function cerbosBinary(): string {
  const name = `cerbos-${process.platform}-${process.arch}`;
  try {
    return createRequire(import.meta.url).resolve(`@cerbos/${name}`);
  } catch {
    return obtainCerbos(name, join(homedir(), ".cache/daypass"));
  }
}

/** The binary `name` from `cache`, else a `cerbos` of the same version on PATH, else fetched into `cache`. */
export function obtainCerbos(name: string, cache: string): string {
  const binary = join(cache, `${name}-${CERBOS_VERSION}`);
  if (existsSync(binary)) return binary;
  const found = spawnSync("/bin/sh", ["-c", "command -v cerbos && cerbos --version"], { encoding: "utf8" });
  const [onPath, version] = found.stdout.split("\n");
  if (onPath && version === CERBOS_VERSION) return onPath;

  mkdirSync(cache, { recursive: true });
  const download = mkdtempSync(join(cache, "download-"));
  try {
    const wanted = `@cerbos/${name}@${CERBOS_VERSION}`;
    const npm = spawnSync(
      "npm",
      [
        "install",
        wanted,
        "--prefix",
        download,
        "--prefer-offline",
        "--ignore-scripts",
        "--no-audit",
        "--no-fund",
        "--loglevel=error",
      ],
      { cwd: download, encoding: "utf8" },
    );
    if (npm.status !== 0) {
      throw new Error(
        `${wanted} could not be fetched. Put Cerbos ${CERBOS_VERSION} on PATH, or set CERBOS_ADDRESS ` +
          `to a server of your own.\n${npm.error?.message ?? npm.stderr}`,
      );
    }
    renameSync(join(download, "node_modules/@cerbos", name, name), binary);
    return binary;
  } finally {
    rmSync(download, { recursive: true, force: true });
  }
}
