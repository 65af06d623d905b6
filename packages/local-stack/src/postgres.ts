import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { lockFolder } from "./folder-lock.ts";
import { assertPortFree, freePort, LOOPBACK } from "./ports.ts";
import { type PostgresRunner, postgresRunner } from "./postgres-runner.ts";
import { servesCluster } from "./process-identity.ts";
import { keptSecret } from "./secret.ts";
import type { Supervised } from "./supervise.ts";

export interface PostgresOptions {
  /** Where the cluster and its password are kept. Without it, the cluster is thrown away and never synced. */
  dataDir?: string | undefined;
  /** A free one by default. */
  port?: number | undefined;
  /** Server settings, such as `{ timezone: "Asia/Tokyo" }`. */
  settings?: Record<string, string> | undefined;
  onLine?: ((line: string) => void) | undefined;
}

export interface Postgres extends Pick<Supervised, "pid" | "ended" | "stop"> {
  /** The superuser's URL for the database `postgres`. */
  url: string;
  port: number;
}

const THROWAWAY_SETTINGS = { fsync: "off", synchronous_commit: "off", full_page_writes: "off" };
const PATIENCE_MS = 30_000;

/** Starts PostgreSQL on loopback, and resolves once it takes connections. */
export async function startPostgres(options: PostgresOptions = {}): Promise<Postgres> {
  const kept = options.dataDir !== undefined;
  const dataDir = resolve(options.dataDir ?? (await mkdtemp(join(tmpdir(), "daypass-postgres-"))));
  const lock = await lockFolder(dataDir);
  let runner: PostgresRunner | undefined;
  async function cleanUp(): Promise<void> {
    await runner?.close();
    await (kept ? lock.release() : rm(dataDir, { recursive: true, force: true, maxRetries: 5 }));
  }

  try {
    // `dataDir` stays ours; only this folder within it belongs to the user who runs the server.
    const home = join(dataDir, "server");
    const passwordFile = join(dataDir, "password");
    const exists = existsSync(join(home, "cluster"));
    if (exists && !existsSync(passwordFile)) {
      throw new Error(`${passwordFile} is missing, and the database beside it cannot be opened without it.`);
    }
    const password = await keptSecret(passwordFile);
    await mkdir(home, { recursive: true, mode: 0o700 });
    runner = await postgresRunner(home, kept ? [] : [dataDir]);
    await (exists
      ? outwaitEarlierServer(join(home, "cluster"))
      : createCluster(runner, home, password, kept));

    const port = options.port ?? (await freePort());
    await assertPortFree(port, "PostgreSQL");
    const server = await serve(runner, options.onLine, {
      ...(kept ? {} : THROWAWAY_SETTINGS),
      max_connections: "300",
      ...options.settings,
      listen_addresses: LOOPBACK,
      port: String(port),
      unix_socket_directories: "",
    });
    let stopped: Promise<void> | undefined;
    return {
      url: `postgres://postgres:${password}@${LOOPBACK}:${port}/postgres`,
      port,
      pid: server.pid,
      ended: server.ended,
      stop: () => (stopped ??= server.stop().then(cleanUp)),
    };
  } catch (error) {
    await cleanUp();
    throw error;
  }
}

// Made under another name and then renamed, so that an interrupted first start leaves no half cluster.
async function createCluster(
  runner: PostgresRunner,
  home: string,
  password: string,
  sync: boolean,
): Promise<void> {
  const draft = `draft-${process.pid}`;
  for (const name of await readdir(home)) {
    if (name.startsWith("draft-"))
      await rm(join(home, name), { recursive: true, force: true, maxRetries: 5 });
  }
  await writeFile(join(home, "password"), password, { mode: 0o600 });
  await runner.handOver(join(home, "password"));
  const initdb = await runner.run("initdb", [
    `--pgdata=${runner.folder}/${draft}`,
    `--pwfile=${runner.folder}/password`,
    "--username=postgres",
    "--auth=scram-sha-256",
    // The built-in provider folds the case of all of Unicode, and needs no locale from the system.
    "--encoding=UTF8",
    "--locale-provider=builtin",
    "--builtin-locale=C.UTF-8",
    ...(sync ? [] : ["--no-sync"]),
  ]);
  const error = await initdb.ended;
  await rm(join(home, "password"));
  if (error) throw error;
  await rename(join(home, draft), join(home, "cluster"));
}

// We hold the folder's lock, so a server that still runs here has lost its owner.
async function outwaitEarlierServer(cluster: string): Promise<void> {
  const pidFile = join(cluster, "postmaster.pid");
  const pid = Number.parseInt(await readFile(pidFile, "utf8").catch(() => ""), 10);
  const deadline = Date.now() + PATIENCE_MS;
  while (servesCluster(pid, cluster)) {
    if (Date.now() > deadline) throw new Error(`PostgreSQL still runs in ${cluster}. Stop process ${pid}.`);
    try {
      process.kill(pid, "SIGINT");
    } catch {
      // It has just ended.
    }
    await sleep(100);
  }
  // PostgreSQL would take a zombie, or another process with the same id, for a running server.
  await rm(pidFile, { force: true });
}

async function serve(
  runner: PostgresRunner,
  onLine: PostgresOptions["onLine"],
  settings: Record<string, string>,
): Promise<Supervised> {
  const flags = Object.entries(settings).flatMap(([name, value]) => ["-c", `${name}=${value}`]);
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    let ready = false;
    const server = await runner.run("postgres", ["-D", `${runner.folder}/cluster`, ...flags], (line) => {
      ready ||= line.includes("database system is ready to accept connections");
      onLine?.(line);
    });
    try {
      await server.until(() => ready);
      return server;
    } catch (error) {
      // The backends of a killed server hold its memory until they notice that it is gone.
      if (!String(error).includes("pre-existing shared memory block") || Date.now() > deadline) throw error;
      await sleep(200);
    }
  }
}
