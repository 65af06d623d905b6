import { sql } from "kysely";
import { afterAll, beforeAll, describe } from "vitest";
import { COMPOUND, depthContract, SORTS, ticketRows, tickets } from "../../test/contract/depth.ts";
import { mysqlStores } from "../../test/stores/mysql.ts";
import { indexesFor, sqlSource } from "./index.ts";

const rowsOf = async (db, sql, parameters = []) =>
  (await db.executeQuery({ sql, parameters, query: { kind: "RawNode" }, queryId: {} })).rows;

describe.each(mysqlStores)("%s", (name, open) => {
  let store: Awaited<ReturnType<typeof open>>;

  beforeAll(async () => {
    store = await open();
    await sql`drop table if exists tickets`.execute(store.db);
    await sql`create table tickets (id integer primary key, title text, priority integer not null,
      status varchar(10) not null, created_at datetime(6) not null, closed_at datetime(6))`.execute(store.db);
    await store.db.insertInto("tickets").values(ticketRows()).execute();
    for (const index of indexesFor(tickets, { dialect: "mysql", sorts: COMPOUND }))
      await rowsOf(store.db, index);
    await sql`analyze table tickets`.execute(store.db);
  });
  afterAll(() => store?.close());

  const measured = (reads) =>
    sqlSource({
      dialect: "mysql",
      execute: (sql, parameters) =>
        store.db.connection().execute(async (db) => {
          await rowsOf(db, "flush status");
          const found = await rowsOf(db, sql, parameters);
          const counters = await rowsOf(db, "show session status like 'Handler_read%'");
          reads.push({ sql, parameters, rows: counters.reduce((sum, it) => sum + Number(it.Value), 0) });
          return found;
        }),
    });

  // The exceptions are those of docs/sources.md. The counters include the rows of the merged ranges.
  const unseekable = name === "MySQL" ? /status/ : /status|closed_at/;
  depthContract(() => ({ source: store.source, measured }), {
    sorts: SORTS.filter((sort) => !unseekable.test(sort)),
    most: name === "MariaDB" ? 200 : 3000,
  });
});
