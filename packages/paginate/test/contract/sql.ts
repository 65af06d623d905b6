import { sql } from "kysely";
import { expect, test } from "vitest";
import { compileSql, sqlSource } from "../../src/sql/index.ts";
import { books } from "../library.ts";

const SHELF = {
  authors: [{ name: "Ann" }, { name: "Bob" }],
  books: [1, 2, 1, 1].map((author_id, i) => ({ author_id, title: `t${i}?`, pages: i })),
  reviews: [{ book_id: 3 }],
};
const idsOf = (page) => page.items.map((item) => item.id).join(" ");

/** What a store over Kysely must do besides. */
export function sqlContract(kit) {
  const run = async ({ sql, parameters }) =>
    (await kit.store.db.executeQuery({ sql, parameters, query: { kind: "RawNode" }, queryId: {} })).rows;

  test("a source can start from the caller's query, with its joins and raw conditions", async () => {
    await kit.fill(SHELF);
    const { db } = kit.store;
    const from = db
      .selectFrom("books")
      .innerJoin("authors", "authors.id", "books.author_id")
      .where(sql`authors.name = ${"Ann"} or authors.name = ${"Nobody"}`);
    const first = await books.page(
      sqlSource(db, { from }),
      books.parse("pages__gt=0&sort=-pages&page_size=1&count=exact"),
    );
    expect([idsOf(first), idsOf(await first.next()), first.meta.total_count]).toEqual(["4", "3", 2]);
  });

  test("a transaction's own rows are listed", async () => {
    await kit.fill(SHELF);
    const page = await kit.store.db.transaction().execute(async (trx) => {
      await trx.deleteFrom("books").where("pages", "<", 2).execute();
      return books.respond(sqlSource(trx), "page=1");
    });
    expect([idsOf(page), page.meta.total_count]).toEqual(["3 4", 2]);
  });

  test("includes take at most one statement for each relation", async () => {
    await kit.fill(SHELF);
    let statements = 0;
    const execute = (sql, parameters) => ++statements && run({ sql, parameters });
    const source = sqlSource({ dialect: kit.store.dialect, execute });
    const page = await books.respond(source, "include=author.books,reviews.user,tags");
    expect(page.items.map((it) => it.author.books.length)).toEqual([3, 1, 3, 3]);
    expect(statements).toBeLessThanOrEqual(4);
  });

  test("the compiled SQL gives the page's rows, also backwards, and their count", async () => {
    await kit.fill(SHELF);
    const input = "fields=title,author.name&sort=-pages&page_size=2";
    const second = await (await kit.page(input)).next();
    const options = { dialect: kit.store.dialect, scope: { pages: { lt: 9 } } };
    const compiled = compileSql(books, books.parse(second.links.prev), options);
    expect((await run(compiled)).map((row) => ({ ...row }))).toEqual([
      { title: "t3?", "author.name": "Ann" },
      { title: "t2?", "author.name": "Ann" },
    ]);
    expect(Number((await run(compiled.count))[0].count)).toBe(4);
    expect(() => compileSql(books, books.parse("include=reviews"), options)).toThrow("many rows");
  });

  test("a deep offset gives the rows that a whole sort has there", async () => {
    await kit.fill({
      books: Array.from({ length: 1100 }, (_, i) => ({
        title: `t${2000 - i}`.padEnd(5, "~"),
        pages: i % 50,
      })),
    });
    const all = await Array.fromAsync(
      books.iterate(kit.source(), books.parse("sort=title&pages__gt=0&fields=id")),
    );
    const deep = await kit.page("sort=title&pages__gt=0&include=author&page=52");
    expect(idsOf(deep)).toBe(idsOf({ items: all.slice(1020, 1040) }));
    expect(deep.items).toHaveLength(20);
  });
}
