// This folder runs before anything is installed, so it is plain JavaScript for Node 20, with no dependencies.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { constants } from "node:os";
import { delimiter, join, resolve } from "node:path";

export const root = resolve(import.meta.dirname, "..");

const localNode = join(root, "node_modules/node/bin");
const stampFile = join(root, "node_modules/.daypass-installed");

// npm hands its own options down to scripts. These would redirect, thin out or silence our install.
const INHERITED_OPTIONS =
  /^npm_config_(global|location|prefix|local_prefix|omit|production|only|loglevel|dry_run|json|package|call|reporter)$/i;

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED_OPTIONS.test(name))),
  // The pinned Node comes first, so that every tool runs on it.
  PATH: [localNode, join(root, "node_modules/.bin"), process.env.PATH].join(delimiter),
  NEXT_TELEMETRY_DISABLED: "1",
  TURBO_TELEMETRY_DISABLED: "1",
};

/** Runs a command on the pinned tools. If it fails, so does this process, with the same status. */
export async function run(command, args, options = {}) {
  const child = spawn(command, args, { cwd: root, env, stdio: "inherit", ...options });
  let interrupted = false;
  const forward = (signal) => {
    interrupted = true;
    child.kill(signal);
  };
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"];
  for (const signal of signals) process.on(signal, forward);
  // npm cannot pass `kill -9` on, but we get a new parent by it.
  const parent = process.ppid;
  const orphanCheck = setInterval(() => process.ppid !== parent && !interrupted && forward("SIGTERM"), 200);

  const status = await new Promise((resolve) => {
    child.once("exit", (code, signal) => resolve(code ?? 128 + constants.signals[signal]));
    child.once("error", (error) => {
      console.error(`${command} could not be run: ${error.message}`);
      resolve(127);
    });
  });
  clearInterval(orphanCheck);
  for (const signal of signals) process.off(signal, forward);
  if (status !== 0 || interrupted) process.exit(status);
}

// Set-up writes to standard error alone, and reads nothing: both streams belong to the command that follows.
const SET_UP = { stdio: ["ignore", 2, 2] };

/** Installs the dependencies, unless those of this lockfile are there. */
export async function install() {
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === fingerprint()) return;
  console.error("Installing dependencies");
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const pnpm = ["--yes", "--prefer-offline", "--loglevel=error", packageManager];
  const flags = [
    "--prod=false",
    "--prefer-offline",
    "--loglevel=warn",
    "--config.confirm-modules-purge=false",
  ];
  await run("npx", [...pnpm, "install", ...flags], SET_UP);
  writeFileSync(stampFile, fingerprint());
}

/** Builds the packages that match `filters`, or all. What has not changed comes from turbo's cache. */
export async function build(...filters) {
  await install();
  const flags = filters.map((filter) => `--filter=${filter}`);
  await run("turbo", ["run", "build", ...flags], SET_UP);
}

function fingerprint() {
  const hash = createHash("sha256").update([root, process.platform, process.arch].join());
  for (const file of ["pnpm-lock.yaml", "pnpm-workspace.yaml", "package.json"]) {
    hash.update(readFileSync(join(root, file)));
  }
  return hash.digest("hex");
}
