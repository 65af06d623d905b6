import { join } from "node:path";
import { startPostgres, supervise } from "@daypass/local-stack";
import pg from "pg";
import { printLine } from "./log-lines.ts";
import { apiArgs } from "./programs.ts";
import type { Session } from "./session.ts";
import type { Environment } from "./settings.ts";

/** Starts the included PostgreSQL, and returns the superuser's URL for the database `daypass`. */
export async function startDatabase(session: Session, dataDir: string, port?: number): Promise<string> {
  const onLine = (line: string): void => {
    if (/\b(WARNING|PANIC): /.test(line)) printLine("PostgreSQL", line);
  };
  const { url } = await session.keep("PostgreSQL", () =>
    startPostgres({ dataDir: join(dataDir, "postgres"), port, onLine }),
  );
  const client = new pg.Client(url);
  await client.connect();
  try {
    const found = await client.query("SELECT FROM pg_database WHERE datname = 'daypass'");
    if (found.rowCount === 0) await client.query("CREATE DATABASE daypass");
  } finally {
    await client.end();
  }
  return new URL("/daypass", url).href;
}

export async function migrate(session: Session, env: Environment, fromSource = false): Promise<void> {
  session.signal.throwIfAborted();
  const job = await supervise({
    name: "The migration",
    command: process.execPath,
    args: apiArgs("migrate", fromSource),
    env,
  });
  session.signal.addEventListener("abort", job.stop);
  const error = await job.ended;
  if (error) throw error;
}
