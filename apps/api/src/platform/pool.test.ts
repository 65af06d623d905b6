import { sql } from "kysely";
import { expect, onTestFinished, test } from "vitest";
import { freshEnvironment } from "../../test/api.ts";
import { connectDatabase, databaseTime, inTransaction } from "./database.ts";
import { createLogger } from "./logger.ts";
import { ONE_PLAN } from "./prepared.ts";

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

const preparedOn = async (db) =>
  (await sql`select statement from pg_prepared_statements order by prepare_time`.execute(db)).rows.map(
    ({ statement }) => statement,
  );

test("only a statement in a transaction, or one that is marked, is prepared", async () => {
  const db = connect();
  await sql`select ${1}::int as alone`.execute(db);
  await sql`${sql.raw(ONE_PLAN)}select ${1}::int as marked`.execute(db);
  await inTransaction(db, (tx) => sql`select ${1}::int as inside`.execute(tx));
  await sql`select ${1}::int as afterwards`.execute(db);
  expect(await preparedOn(db)).toEqual([`${ONE_PLAN}select $1::int as marked`, "select $1::int as inside"]);
});

test("at most 200 statements are prepared, and the rest still run", async () => {
  const db = connect();
  for (let n = 0; n < 210; n++) {
    expect((await sql.raw(`${ONE_PLAN}select ${n} as n`).execute(db)).rows).toEqual([{ n }]);
  }
  expect(await preparedOn(db)).toHaveLength(200);
});

test("a column added under a prepared statement costs one 503", async () => {
  const db = connect();
  await sql`create table growing as select 1 as a`.execute(db);
  const read = () => inTransaction(db, (tx) => sql`select * from growing where a = ${1}`.execute(tx));
  await read();
  await sql`alter table growing add b int`.execute(db);
  await expect(read()).rejects.toMatchObject(UNAVAILABLE);
  expect((await read()).rows).toEqual([{ a: 1, b: null }]);
});
