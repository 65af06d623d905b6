import { sql } from "kysely";
import { expect, onTestFinished, test } from "vitest";
import { freshEnvironment } from "../../test/api.ts";
import { connectDatabase, databaseTime, inTransaction } from "./database.ts";
import { createLogger } from "./logger.ts";

const { DATABASE_URL: url } = await freshEnvironment();
const UNAVAILABLE = { code: "unavailable", status: 503 };
const backendOf = async (db) => (await sql`select pg_backend_pid() as pid`.execute(db)).rows[0].pid;

function connect(options) {
  const db = connectDatabase({ url, size: 1, log: createLogger("silent"), ...options });
  onTestFinished(() => db.destroy());
  return db;
}

test("a statement that runs too long is ended", async () => {
  const db = connect({ statementTimeoutMs: 300 });
  await expect(sql`select pg_sleep(60)`.execute(db)).rejects.toMatchObject(UNAVAILABLE);
  expect(await databaseTime(db)).toMatch(/^\d{4}-.*\.\d{3}Z$/);
});

test("a caller who finds the pool exhausted is turned away", async () => {
  const db = connect();
  await inTransaction(db, () => expect(databaseTime(db)).rejects.toMatchObject(UNAVAILABLE));
});

test("a connection that is ended under a transaction is replaced", async () => {
  const [db, admin] = [connect(), connect()];
  const work = inTransaction(db, async (tx) => {
    await sql`select pg_terminate_backend(${await backendOf(tx)}, 10000)`.execute(admin);
    await databaseTime(tx);
  });
  await expect(work).rejects.toMatchObject(UNAVAILABLE);
  expect(await databaseTime(db)).toMatch(/Z$/);
});

test("a server that goes silent loses its transaction, which no later caller inherits", async () => {
  const db = connect({ statementTimeoutMs: 1000 });
  let paused: number;
  const work = inTransaction(db, async (tx) => {
    await sql`create table half_done ()`.execute(tx);
    paused = await backendOf(tx);
    process.kill(paused, "SIGSTOP");
    await databaseTime(tx);
  });
  await expect(work.finally(() => process.kill(paused, "SIGCONT"))).rejects.toMatchObject(UNAVAILABLE);
  expect((await sql`select to_regclass('half_done') as found`.execute(db)).rows).toEqual([{ found: null }]);
});

test("a process that freezes in a transaction does not keep its locks for long", async () => {
  const [frozen, other] = [connect(), connect({ statementTimeoutMs: 20_000 })];
  const lock = (db) => sql`select pg_advisory_xact_lock(1)`.execute(db);
  let taken = false;
  const work = inTransaction(frozen, async (tx) => {
    await lock(tx);
    await lock(other);
    taken = true;
  });
  await expect(work).rejects.toMatchObject(UNAVAILABLE);
  expect(taken).toBe(true);
});

test("a fault in the SQL is not passed off as an outage", async () => {
  await expect(sql`select nothing`.execute(connect())).rejects.toMatchObject({ code: "42703" });
});
