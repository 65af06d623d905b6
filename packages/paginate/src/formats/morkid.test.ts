import { describe, expect, test } from "vitest";
import { BOOKS } from "../../test/library.ts";
import { idsOf, range, refused, useShelf } from "../../test/shelf.ts";
import { postgresStore } from "../../test/stores/postgres.ts";
import { sqliteStore } from "../../test/stores/sqlite.ts";
import { defineList } from "../index.ts";
import { morkid } from "./index.ts";

const { ask } = useShelf();
const url = (filters) => `/books?size=25&filters=${encodeURIComponent(JSON.stringify(filters))}`;
const found = async (filters, options) => idsOf((await ask(morkid(options), url(filters))).items);
const allBut = (...ids) => range(1, 25).filter((id) => !ids.includes(id));

test("pages count from 0, ten rows each", async () => {
  expect(await ask(morkid(), "/books?page=2&fields=id")).toEqual({
    items: range(21, 25).map((id) => ({ id: String(id) })),
    page: 2,
    size: 10,
    max_page: 2,
    total_pages: 3,
    total: 25,
    visible: 5,
    first: false,
    last: true,
  });
  expect(await ask(morkid(), "/books?size=0")).toMatchObject({ page: 0, size: 10, first: true, last: false });
  expect(await ask(morkid(), url(["id", 99]))).toMatchObject({
    total: 0,
    max_page: 0,
    first: true,
    last: true,
  });
});

test("pageStart moves the first and the last page", async () => {
  const reply = await ask(morkid({ pageStart: 1 }), "/books?page=1");
  expect(reply).toMatchObject({ page: 1, max_page: 3, first: true });
  expect(idsOf(reply.items)).toEqual(range(1, 10));
});

test("a negative size is every row with the list's consent, and its maximum without", async () => {
  const sized = (pageSize) => ask(morkid(), "?size=-1", { list: defineList({ ...BOOKS, pageSize }) });
  expect(await sized({ max: 20, unlimited: true })).toMatchObject({ visible: 25, size: -1, last: true });
  expect(await sized({ max: 20 })).toMatchObject({ visible: 20, size: 20, last: false });
});

test.each([
  ["sort=-pages", [25, 24, 23]],
  ["sort=pages&order=DESC", [25, 24, 23]],
  ["sort=-author.name,id", [1, 3, 5]],
  ["sort=%2Bauthor.name,id&order=desc", [24, 22, 20]],
])("%s", async (query, ids) => {
  expect(idsOf((await ask(morkid(), `?size=3&${query}`)).items)).toEqual(ids);
});

test("fields reach through a relation, and a default include is sent unasked", async () => {
  const { items } = await ask(morkid(), "?size=1&page=1&fields=title,author.name");
  expect(items).toEqual([{ title: "Dune", author: { name: "Frank" } }]);
  const list = defineList({ ...BOOKS, defaultInclude: "author" });
  expect((await ask(morkid(), "", { list })).items[0].author).toEqual({ id: "1", name: "Ursula" });
});

test.each([
  [["title", "Dune"], [2]],
  [["pages", "=", "20"], [2]],
  [["pages", "!=", 20], allBut(2, 5)],
  [["pages", "<>", 20], allBut(2, 5)],
  [["pages", "<", 20], [1]],
  [
    ["pages", "<=", 20],
    [1, 2],
  ],
  [["pages", ">", 240], [25]],
  [
    ["pages", ">=", 240],
    [24, 25],
  ],
  [
    ["pages", "BETWEEN", [30, 60]],
    [3, 4, 6],
  ],
  [
    ["pages", "In", [10, 30]],
    [1, 3],
  ],
  [["pages", "not  in", [10, 30]], allBut(1, 3, 5)],
  [
    ["title", "like", "DUNE"],
    [2, 6],
  ],
  [["title", "ilike", "50%"], [3]],
  [["title", "like", "e_"], [6]],
  [["pages", "like", 24], [24]],
  [["genre", "not like", "r"], range(1, 25).filter((id) => id % 3 === 1)],
  [["title", "NOT ILIKE", "volume"], range(1, 6)],
  [["pages", null], [5]],
  [["pages", "is", "NuLL"], [5]],
  [["pages", "is not", "null"], allBut(5)],
  [["pages", "IS NOT", null], allBut(5)],
  [
    ["in_print", "is", true],
    [1, 2],
  ],
  [["title", "null"], [5]],
  [["title", "=", "null"], [5]],
  [
    ["price,pages", "=", 20],
    [2, 20],
  ],
  [["author.name", "like", "fra"], range(1, 24).filter((id) => id % 2 === 0)],
  [["Author.name", null], [25]],
  [
    [
      ["id", 1],
      ["id", 2],
    ],
    [1, 2],
  ],
  [[["id", 1], ["OR"], ["id", 2], ["and"], ["pages", 30]], [1]],
  [[["id", 2], ["and"], ["pages", 30], ["or"], ["id", 1]], [1]],
  [[[["id", 1], ["or"], ["id", 3]], ["and"], ["pages", 30]], [3]],
  [[["id", 1], ["and"]], [1]],
  [[], range(1, 25)],
  [[[]], range(1, 25)],
])("filters=%j", async (filters, ids) => {
  expect(await found(filters)).toEqual(ids);
});

test("options choose the joining word, the case and the smart search", async () => {
  expect(
    await found(
      [
        ["id", "<", 3],
        ["pages", 20],
      ],
      { operator: "and" },
    ),
  ).toEqual([2]);
  expect(await found(["title", "like", "Dune"], { keepCase: true })).toEqual([2]);
  expect(await found(["title", "ilike", "Dune"], { keepCase: true })).toEqual([2, 6]);
  expect(await found(["title", "like", "left dark"])).toEqual([]);
  expect(await found(["title", "like", "left dark"], { smartSearch: true })).toEqual([1]);
  expect(await found(["title", "like", "dark left"], { smartSearch: true })).toEqual([]);
});

test("an empty filters is no filter", async () => {
  expect((await ask(morkid(), "?filters=&sort=")).total).toBe(25);
});

test.each([[["author.name", "Frank"]], ['["author.name","Frank"]']])(
  "a POST body with filters %j",
  async (filters) => {
    const body = JSON.stringify({ page: "1", size: 2, sort: "-id", filters });
    const reply = await ask(morkid(), new Request("http://localhost/books", { method: "POST", body }));
    expect(idsOf(reply.items)).toEqual([20, 18]);
  },
);

test("an OR cannot widen the scope", async () => {
  const reply = await ask(morkid(), url([["id", 1], ["or"], ["id", 21]]), { scope: { tenant: "b" } });
  expect(idsOf(reply.items)).toEqual([21]);
});

const alternating = range(1, 6).reduce(
  (inner) => [["id", 1], ["or"], ["id", 2], ["and"], [inner, ["id", 3]]],
  ["id", 4],
);
test.each([
  ["?page=-1", "page"],
  ["?size=ten", "size"],
  ["?order=up", "order"],
  ["?sort=tenant", "sort"],
  ["?fields=tenant", "fields"],
  ["?filters=[oops", "filters"],
  ...[
    { id: 1 },
    ["tenant", "a"],
    ["pages", "many"],
    ["pages", "~", 1],
    ["pages", "in", 1],
    ["pages", "between", [1]],
    ["pages"],
    [["or"], ["id", 1]],
    alternating,
    range(1, 201).map((id) => ["id", id]),
  ].map((filters) => [url(filters), "filters"]),
])("bad input %#: the error names its parameter", async (input, parameter) => {
  expect(await refused(ask(morkid(), input))).toEqual([parameter]);
});

test("errorEnabled reports a fault in the reply, with no rows", async () => {
  expect(await ask(morkid({ errorEnabled: true }), url(["tenant", "a"]))).toMatchObject({
    items: [],
    total: 0,
    error: true,
    error_message: expect.stringContaining('filters: "tenant" is not filterable'),
  });
  expect(await ask(morkid({ errorEnabled: true }), "")).not.toHaveProperty("error");
});

describe.each([
  ["SQLite", sqliteStore],
  ["PostgreSQL", postgresStore],
])("on %s, like reads", (_, open) => {
  const shelf = useShelf(open);
  const like = async (field, text) => idsOf((await shelf.ask(morkid(), url([field, "like", text]))).items);

  test("a boolean as true or false", async () => {
    expect([await like("in_print", "true"), await like("in_print", "1")]).toEqual([[1, 2], []]);
  });

  test("a time in UTC, whatever the database's zone is", async () => {
    expect(await like("published_at", "2020-01-03 00:00:00.25")).toEqual([3]);
  });
});
