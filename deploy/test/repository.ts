import { execFile, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join, matchesGlob, resolve } from "node:path";
import { promisify } from "node:util";

export const root = resolve(import.meta.dirname, "../..");

export const read = (path) => readFileSync(join(root, path), "utf8");

/** Copies the repository as Docker would send it to a build. */
export function copyBuildContext(target, folder = "") {
  const ignored = read(".dockerignore").trim().split("\n");
  // Docker's ** also passes through folders whose names start with a dot; Node's does not.
  const isIgnored = (path, name) =>
    ignored.some((glob) => matchesGlob(path, glob) || matchesGlob(name, glob));
  mkdirSync(join(target, folder), { recursive: true });
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (isIgnored(path, entry.name)) continue;
    if (entry.isDirectory()) copyBuildContext(target, path);
    else cpSync(join(root, path), join(target, path));
  }
}

const git = spawnSync("git", ["rev-parse", "--git-common-dir"], { cwd: root, encoding: "utf8" });
const mainCheckout = git.status === 0 ? resolve(root, git.stdout.trim(), "..") : root;

/** The environment of someone's shell: the machine's own Node and npm, and nothing that ours has set. */
export const shellEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_(registry|userconfig|cache)$)|pnpm_|TURBO_|VITEST|NODE_(ENV|PATH)$|INIT_CWD$)/i.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.startsWith(join(root, "/")))
    .join(":"),
  // A package whose sources hash the same as here is not compiled a second time.
  TURBO_CACHE_DIR: join(mainCheckout, ".turbo/cache"),
};

/** Runs a command, and resolves to its standard output. A failure carries its standard error. */
export async function run(command, args, options) {
  const { stdout } = await promisify(execFile)(command, args, {
    env: shellEnv,
    maxBuffer: 2 ** 26,
    ...options,
  });
  return stdout;
}
