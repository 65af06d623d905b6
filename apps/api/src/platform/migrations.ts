import { runner } from "node-pg-migrate";
import pg from "pg";
import type { Logger } from "./logger.ts";

const CONNECT_TIMEOUT_MS = 10_000;

/** Applies the pending migrations, all or none. Of several processes at once, one works and the rest wait. */
export async function applyMigrations(url: string, directory: string, log: Logger): Promise<void> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  await client.connect().catch((cause: unknown) => {
    throw new Error("Cannot connect to the database of DATABASE_URL.", { cause });
  });
  try {
    const debug = (message: string): void => log.debug(message);
    const applied = await runner({
      dbClient: client,
      dir: directory,
      direction: "up",
      migrationsTable: "schema_migrations",
      singleTransaction: true,
      advisoryLockMode: "wait",
      logger: { info: debug, warn: debug, error: debug },
    });
    log.info({ applied: applied.map(({ name }) => name) }, "The database is up to date");
  } finally {
    await client.end();
  }
}
