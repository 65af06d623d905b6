import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { onTestFinished } from "vitest";

export const packageDir = join(import.meta.dirname, "..");

/** A folder that only we may enter, with a space and a comma in its name. */
export function privateFolder(parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, "daypass test, "));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}

export async function query(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  return client
    .query(sql)
    .then((result) => result.rows)
    .finally(() => client.end());
}

/** Runs hold-servers.js, and resolves when its servers are up. */
export async function holdServers({
  policyDir,
  dataDir,
  from = packageDir,
  node = process.execPath,
  ...options
}) {
  const args = [join(from, "test/hold-servers.js"), policyDir, ...(dataDir ? [dataDir] : [])];
  const parent = spawn(node, args, { cwd: "/", ...options });
  const closed = once(parent, "close");
  const stop = async () => {
    parent.kill();
    await closed;
  };
  onTestFinished(stop);
  let errors = "";
  parent.stderr.on("data", (chunk) => (errors += chunk));
  const [line] = await Promise.race([once(parent.stdout, "data"), closed.then(() => [])]);
  if (!line) throw new Error(errors);
  return { ...JSON.parse(line), parent, stop };
}

export function livingProcesses() {
  // A slim Linux image has no `ps`, and macOS has no /proc.
  const all = process.platform === "linux" ? processesInProc() : processesByPs();
  return all.filter(({ state }) => !state.startsWith("Z"));
}

function processesInProc() {
  const pids = readdirSync("/proc").map(Number).filter(Number.isInteger);
  return pids.flatMap((pid) => {
    try {
      const status = readFileSync(`/proc/${pid}/status`, "utf8");
      const field = (name) => new RegExp(`^${name}:\\s+(\\S+)`, "m").exec(status)[1];
      const command = readFileSync(`/proc/${pid}/cmdline`, "utf8").replaceAll("\0", " ");
      return { pid, ppid: Number(field("PPid")), uid: Number(field("Uid")), state: field("State"), command };
    } catch {
      // It has just ended.
      return [];
    }
  });
}

function processesByPs() {
  return execFileSync("ps", ["-Aww", "-o", "pid=,ppid=,uid=,stat=,command="], { encoding: "utf8" })
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .map(([pid, ppid, uid, state, ...words]) => ({
      pid: Number(pid),
      ppid: Number(ppid),
      uid: Number(uid),
      state,
      command: words.join(" "),
    }));
}

/** The ids of `pid` and all of its descendants. */
export function familyOf(pid, all = livingProcesses()) {
  return [pid, ...all.filter(({ ppid }) => ppid === pid).flatMap((child) => familyOf(child.pid, all))];
}

export function survivorsOf(pids) {
  return livingProcesses().filter(({ pid }) => pids.includes(pid));
}

/** `kill -9` of them all at once: each is paused first, so that none can react to the death of another. */
export function killAtOnce(pids) {
  for (const signal of ["SIGSTOP", "SIGKILL"]) {
    for (const pid of pids) {
      try {
        process.kill(pid, signal);
      } catch {
        // It had ended by itself.
      }
    }
  }
}
