import { spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";

/**
 * When the living process `pid` started, as an opaque text, or undefined if there is none. A process id
 * alone proves nothing: ids are reused, and in a container a killed process may stay a zombie for ever.
 */
export function startOf(pid: number): string | undefined {
  if (!Number.isInteger(pid) || pid <= 0) return undefined;
  if (process.platform !== "linux") return ps(pid, "lstart");
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return fields[0] === "Z" ? undefined : fields[19];
  } catch {
    return undefined;
  }
}

/** Whether `pid` is a living PostgreSQL server of the cluster in `folder`. */
export function servesCluster(pid: number, folder: string): boolean {
  if (!startOf(pid)) return false;
  if (process.platform !== "linux") return ps(pid, "command")?.includes(`postgres -D ${folder}`) ?? false;
  // A server works in its cluster. Its owner asks, since in a container not even root may look.
  const { dev, ino, uid, gid } = statSync(folder, { bigint: true });
  const owner = process.getuid?.() === 0 ? { uid: Number(uid), gid: Number(gid) } : {};
  const { stdout } = spawnSync("stat", ["-Lc", "%d:%i", `/proc/${pid}/cwd`], { ...owner, cwd: "/" });
  return String(stdout).trim() === `${dev}:${ino}`;
}

function ps(pid: number, column: string): string | undefined {
  const { stdout } = spawnSync("/bin/ps", ["-ww", "-o", "stat=", "-o", `${column}=`, "-p", String(pid)], {
    encoding: "utf8",
    env: { LC_ALL: "C", TZ: "UTC" },
  });
  return /^\s*[^Z\s]\S*\s+(.+)/.exec(stdout)?.[1];
}
