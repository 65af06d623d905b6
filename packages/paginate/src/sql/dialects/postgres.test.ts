import { CamelCasePlugin, sql } from "kysely";
import { expect, test } from "vitest";
import { sqlContract } from "../../../test/contract/sql.ts";
import { sourceContract } from "../../../test/contract/suite.ts";
import { books } from "../../../test/library.ts";
import { postgresStore } from "../../../test/stores/postgres.ts";
import { defineList } from "../../index.ts";
import { sqlSource } from "../index.ts";

sourceContract(
  "Postgres",
  () => postgresStore(process.env.TEST_POSTGRES_URL),
  (kit) => {
    sqlContract(kit);
    const run = (text) => sql.raw(text).execute(kit.store.db);

    test("a plugin's schema holds for every table, and leaves the items' names alone", async () => {
      await kit.fill({ books: [{ title: "public" }], reviews: [{ book_id: 1, stars: 1 }] });
      await run(`drop schema if exists other cascade; create schema other;
      create table other.books as select 1::bigint as id, 'other' as title;
      create table other.reviews as select 1 as id, 1::bigint as book_id, n as stars from generate_series(5, 5) as n`);
      const query = "fields=title,review_count,reviews.stars";
      const itemsIn = async (db) => (await books.respond(sqlSource(db), query)).items;
      expect(await itemsIn(kit.store.db)).toEqual([
        { title: "public", review_count: 1, reviews: [{ stars: 1 }] },
      ]);
      expect(await itemsIn(kit.store.db.withSchema("other").withPlugin(new CamelCasePlugin()))).toEqual([
        { title: "other", review_count: 1, reviews: [{ stars: 5 }] },
      ]);
    });

    test.each([
      [
        "timestamp",
        "timestamp",
        "'-infinity', '2024-01-01 00:00:00.000001', '2024-01-01 00:00:00.000002', 'infinity'",
      ],
      ["date", "date", "'-infinity', '0001-01-01', '9999-12-31', 'infinity'"],
      ["real", "float", "'-Infinity', '0.1', '0.3', 'NaN'"],
      ["numeric", "decimal", "'-1e-30', '0', '1e40', 'NaN'"],
      ["smallint", "integer", "'-32768', '0', '1', '32767'"],
      ["char(4)", "text", `'', '"{}', 'NULL', 'a,\\b'`],
    ])("a walk over a %s column keeps its odd values, as ties too", async (column, type, values) => {
      await run(`drop table if exists odd; create table odd as
      select (row_number() over (order by place, copy))::int as id, value::${column} as value
      from unnest(array[${values}]) with ordinality as _(value, place), generate_series(1, 2) as copy`);
      const fields = { id: { type: "integer", sort: true }, value: { type, sort: true } };
      const list = defineList({ table: "odd", key: "id", fields });
      for (const [sort, ids] of [
        ["value", "12345678"],
        ["-value,id", "78563412"],
      ]) {
        expect(await kit.walk({ sort, page_size: 1 }, { list })).toEqual({
          forward: [...ids],
          back: [...ids],
        });
      }
    });

    test("a time without a zone is UTC, whatever the session's zone", async () => {
      await run(
        "drop table if exists odd; create table odd as select 1 as id, timestamp '2024-01-31 23:30:00.12' as at",
      );
      const fields = { id: { type: "integer" }, at: { type: "timestamp", filter: true, precision: 3 } };
      const list = defineList({ table: "odd", key: "id", fields });
      const { items } = await kit.page("at=2024-01-31&at__month=1&at__gte=2024-01-31T23:30:00Z", { list });
      expect(items).toEqual([{ id: 1, at: "2024-01-31T23:30:00.120Z" }]);
    });

    test("a driver that gives more than the rows is told so", async () => {
      const source = sqlSource({
        dialect: "postgres",
        execute: (text, values) => kit.store.pool.query(text, values),
      });
      await expect(books.respond(source, "")).rejects.toThrow("the rows alone");
    });
  },
);
