import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { chmod, chown, cp, mkdtemp, open, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { postgresInstallation } from "./postgres-binaries.ts";
import { type Supervised, type SuperviseOptions, supervise } from "./supervise.ts";

interface User {
  uid: number;
  gid: number;
}

/** Runs PostgreSQL's programs on one folder, as a user whom they accept. */
export interface PostgresRunner {
  /** The path by which the programs know the folder. */
  folder: string;
  /** Gives a file to the user who runs the programs. */
  handOver(path: string): Promise<void>;
  run(
    program: "initdb" | "postgres",
    args: string[],
    onLine?: SuperviseOptions["onLine"],
  ): Promise<Supervised>;
  close(): Promise<void>;
}

/**
 * PostgreSQL refuses to run as root, and the user who stands in for root may not be able to pass through
 * the folders above the programs or the data, such as root's home. No permission is loosened for that:
 * the programs are copied to a temporary folder, and the data is reached through an inherited descriptor.
 */
export async function postgresRunner(folder: string, scratch: string[]): Promise<PostgresRunner> {
  const user = process.getuid?.() === 0 ? standInForRoot(folder) : undefined;
  const handOver = async (path: string): Promise<void> => user && chown(path, user.uid, user.gid);
  await handOver(folder);

  const hidden = user && !mayExecute(user, folder);
  if (hidden && process.platform !== "linux") {
    throw new Error(
      `PostgreSQL cannot run as root, and no other user can reach ${folder}. Run without sudo.`,
    );
  }
  const installation = await postgresInstallation();
  const copy =
    user && !mayExecute(user, join(installation, "bin/postgres"))
      ? await copyFor(user, installation)
      : undefined;
  const handle = hidden ? await open(folder) : undefined;

  return {
    folder: handle ? "/proc/self/fd/3" : folder,
    handOver,
    run: (program, args, onLine) =>
      supervise({
        name: "PostgreSQL",
        command: join(copy ?? installation, "bin", program),
        args,
        cwd: "/",
        // Nothing is inherited: PGDATA, PGPORT or a locale that is not installed would change the outcome.
        env: { LC_ALL: "C", TZ: "UTC", PATH: "/usr/bin:/bin" },
        user,
        descriptor: handle?.fd,
        // TERM would wait for every client to leave.
        stopSignal: "INT",
        scratch: copy ? [...scratch, copy] : scratch,
        onLine,
      }),
    async close() {
      await handle?.close();
      if (copy) await rm(copy, { recursive: true, force: true });
    },
  };
}

function standInForRoot(folder: string): User {
  const { uid, gid } = statSync(folder);
  if (uid !== 0) return { uid, gid };
  for (const name of ["postgres", "nobody"]) {
    const id = (flag: string): number =>
      Number.parseInt(spawnSync("id", [flag, name]).stdout?.toString(), 10);
    if (id("-u") > 0) return { uid: id("-u"), gid: id("-g") };
  }
  throw new Error('PostgreSQL cannot run as root, and there is no user "postgres" or "nobody" to run it as.');
}

function mayExecute(user: User, path: string): boolean {
  return spawnSync("/bin/sh", ["-c", 'test -x "$0"', path], { ...user, cwd: "/" }).status === 0;
}

async function copyFor(user: User, installation: string): Promise<string> {
  for (const parent of [tmpdir(), "/tmp", "/var/tmp"]) {
    if (!existsSync(parent) || !mayExecute(user, parent)) continue;
    const copy = await mkdtemp(join(parent, "daypass-postgres-bin-"));
    await cp(installation, copy, {
      recursive: true,
      verbatimSymlinks: true,
      filter: (path) => !path.endsWith(".a"),
    });
    // The installation may have been made under a strict umask.
    for (const entry of await readdir(copy, { recursive: true, withFileTypes: true })) {
      if (!entry.isSymbolicLink()) await chmod(join(entry.parentPath, entry.name), 0o755);
    }
    await chmod(copy, 0o755);
    // This fails where the temporary folder is mounted `noexec`.
    if (mayExecute(user, join(copy, "bin/postgres"))) return copy;
    await rm(copy, { recursive: true });
  }
  throw new Error(
    `PostgreSQL cannot run as root, and no other user can run it from ${installation} or a temporary folder. ` +
      "Run as an ordinary user.",
  );
}
