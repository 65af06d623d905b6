import { AppError } from "@daypass/errors";
import { SpanKind } from "@opentelemetry/api";
import type { PostgresPool, PostgresPoolClient } from "kysely";
import pg from "pg";
import type { Logger } from "./logger.ts";
import { createStatementNames, ONE_PLAN, type StatementNames } from "./prepared.ts";
import { currentTraceId, inSpan } from "./tracing.ts";

export interface PoolOptions {
  url: string;
  size: number;
  log: Logger;
  /** Default: 5 seconds. */
  statementTimeoutMs?: number;
}

/** How long a caller waits for a connection before it is told that the database is unavailable. */
const WAIT_FOR_CONNECTION_MS = 2000;
/** No transaction waits for another system, so one this idle belongs to a frozen process, and holds its locks. */
const IDLE_IN_TRANSACTION_MS = 6000;
/** How long past the statement timeout a silent server is given before its connection is dropped. */
const SILENCE_MS = 1000;
/** SQLSTATEs that say "not now": connection, resources, operator or timeout, read-only standby, deadlock. */
const PASSING_FAULT = /^(08|53|57|25006|25P03|40|55P03)/;
/** What a prepared `SELECT *` fails with once a migration has added a column. */
const STALE_PLAN = "0A000";

/** A pool whose every wait is bounded, whose statements are spans, and whose outages are `unavailable`. */
export function createPool({ url, size, log, statementTimeoutMs = 5000 }: PoolOptions): PostgresPool {
  const pool = new pg.Pool({
    connectionString: url,
    max: size,
    application_name: "daypass",
    keepAlive: true,
    connectionTimeoutMillis: WAIT_FOR_CONNECTION_MS,
    statement_timeout: statementTimeoutMs,
    idle_in_transaction_session_timeout: IDLE_IN_TRANSACTION_MS,
    // pg reads times only in the ISO style, and a day must mean the same on every server.
    options: "-c TimeZone=UTC -c DateStyle=ISO",
    types: timesAsText(),
  });
  // pg raises a lost connection as an event, which ends the process unless someone listens.
  pool.on("error", (err) => log.warn({ err }, "An idle database connection was lost"));
  pool.on("connect", (client) => client.on("error", () => {}));
  const names = createStatementNames();
  return {
    options: {},
    end: () => pool.end(),
    connect: async () =>
      guard(await pool.connect().catch(unavailable), names, statementTimeoutMs + SILENCE_MS),
  };
}

function guard(client: pg.PoolClient, names: StatementNames, deadlineMs: number): PostgresPoolClient {
  let lost = false;
  // Kysely borrows a connection for one statement, or for one transaction.
  let inTransaction = false;
  const run = async (text: string, values: unknown[]): Promise<pg.QueryResult> => {
    // pg's own query_timeout would hand the connection, and its open transaction, to the next caller.
    const timer = setTimeout(() => client.end(), deadlineMs);
    const name = names.of(text, inTransaction && values.length > 0);
    inTransaction ||= text === "begin";
    try {
      return await client.query({ text, values, name });
    } catch (error) {
      const answered = error instanceof pg.DatabaseError;
      lost ||= !answered || error.severity === "FATAL";
      if (answered && name && error.code === STALE_PLAN) names.forget();
      else if (answered && !PASSING_FAULT.test(error.code ?? "")) throw error;
      return unavailable(error);
    } finally {
      clearTimeout(timer);
    }
  };
  const query = (text: string, values: unknown[]): Promise<pg.QueryResult> => {
    // The worker's polling belongs to no trace, and would otherwise start one for each statement.
    if (!currentTraceId()) return run(text, values);
    const attributes = { "db.system.name": "postgresql", "db.query.text": text };
    const verb = /\w+/.exec(text.replace(ONE_PLAN, ""))?.[0].toUpperCase();
    return inSpan(`postgres ${verb}`, { kind: SpanKind.CLIENT, attributes }, () => run(text, values));
  };
  // Kysely's type also has an overload for cursors, which are not configured.
  return { query: query as unknown as PostgresPoolClient["query"], release: () => client.release(lost) };
}

function unavailable(cause: unknown): never {
  throw new AppError("unavailable", "The database is not answering. Try again shortly.", {
    cause,
    retryAfterSeconds: 1,
  });
}

function timesAsText(): pg.CustomTypesConfig {
  const { TIMESTAMPTZ } = pg.types.builtins;
  const toDate: (text: string) => Date = pg.types.getTypeParser(TIMESTAMPTZ);
  const types = new pg.TypeOverrides();
  types.setTypeParser(TIMESTAMPTZ, (text: string) => toDate(text).toISOString());
  return types;
}
