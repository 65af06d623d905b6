import { sql } from "kysely";
import { expect, test } from "vitest";
import { books } from "../../test/library.ts";
import { useShelf } from "../../test/shelf.ts";
import { postgresStore } from "../../test/stores/postgres.ts";
import { sqlSource } from "../sql/index.ts";

const TIMES = ["0001-01-01T00:00:00.000000Z", "2020-01-01T00:00:00.000000Z", "9999-12-31T23:59:59.999999Z"];
const shelf = useShelf(postgresStore, { books: TIMES.map((published) => ({ published })) });

test.each(["America/New_York", "Asia/Tokyo"])(
  "the first and last instants are paged through in a session in %s",
  (zone) =>
    shelf.db.transaction().execute(async (db) => {
      await sql`select set_config('timezone', ${zone}, true)`.execute(db);
      const walk = async (sort) => {
        const items = await Array.fromAsync(
          books.iterate(sqlSource(db), books.parse({ sort, page_size: 1 })),
        );
        return items.map((item) => item.published_at);
      };
      expect([await walk("published_at"), await walk("-published_at")]).toEqual([TIMES, TIMES.toReversed()]);
    }),
);
