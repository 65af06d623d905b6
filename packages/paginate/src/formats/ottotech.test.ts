import { sql } from "kysely";
import { expect, test } from "vitest";
import { BOOKS, books } from "../../test/library.ts";
import { idsOf, range, refused, useShelf } from "../../test/shelf.ts";
import { defineList } from "../index.ts";
import { compileSql } from "../sql/index.ts";
import { ottotech } from "./index.ts";

const shelf = useShelf();
const { ask } = shelf;

test("the reply says where the page is, and 0 for no next page", async () => {
  expect(await ask(ottotech(), "?page=2&page_size=10")).toEqual({
    items: expect.objectContaining({ length: 10 }),
    page_number: 2,
    next_page_number: 3,
    has_next_page: true,
    has_previous_page: true,
    page_count: 10,
    total_size: 25,
  });
  expect(await ask(ottotech(), "")).toMatchObject({
    page_count: 25,
    next_page_number: 0,
    has_next_page: false,
  });
});

test.each([
  ["pages>=240", [24, 25]],
  ["pages<=20", [1, 2]],
  ["pages>240", [25]],
  ["pages<20", [1]],
  ["pages%3E%3D240", [24, 25]],
  ["pages%3C=20&pages%3e10", [2]],
  ["title=Dune", [2]],
  ["title%3DDune", [2]],
  ["title=a<b", []],
  ["id=1&id=3", [1, 3]],
  ["id<7&pages<>10&pages%3C%3E30", [2, 4, 6]],
  ["published_at>=2020-01-25", [25]],
  ["id<5&sort=+author.name,-id", [4, 2, 3, 1]],
  ["theme=dark", range(1, 25)],
])("?%s", async (query, ids) => {
  for (const input of [`/books?${query}`, new URL(`http://localhost/books?${query}`)]) {
    expect(idsOf((await ask(ottotech(), input)).items)).toEqual(ids);
  }
});

test.each([
  ["nope>1", "nope"],
  [">1", ">1"],
  ["tenant<>a", "tenant"],
  ["pages>=many", "pages"],
  ["min_pages>1", "min_pages"],
  ["sort=nope", "sort"],
])("%s is refused by name", async (query, parameter) => {
  const list = defineList({ ...BOOKS, parameters: { min_pages: (value) => ({ pages: { gte: value } }) } });
  expect(await refused(ask(ottotech(), `?${query}`, { list }))).toEqual([parameter]);
});

test("the SQL, with the caller's join and raw condition, runs on a driver", async () => {
  const from = shelf.db
    .selectFrom("books")
    .innerJoin("authors", "authors.id", "books.author_id")
    .where(sql`length(authors.name) = ${5}`);
  const query = books.parse("?pages>20&page_size=2&sort=-id", { format: ottotech() });
  const statement = compileSql(books, query, { dialect: "sqlite", from });
  const run = async ({ sql, parameters }) =>
    (await shelf.db.executeQuery({ sql, parameters, query: { kind: "RawNode" } })).rows;
  expect(idsOf(await run(statement))).toEqual([24, 22]);
  expect(await run(statement.count)).toEqual([{ count: 11 }]);
});
