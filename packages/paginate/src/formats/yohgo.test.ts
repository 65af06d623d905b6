import { expect, test } from "vitest";
import { tags } from "../../test/library.ts";
import { idsOf, range, refused, useShelf } from "../../test/shelf.ts";
import { yohgo } from "./index.ts";

const { ask } = useShelf();

test("links keep other parameters, and a missing one is empty", async () => {
  expect(await ask(yohgo(), "/books?page=2&limit=10&theme=dark")).toEqual({
    _links: {
      next: "/books?limit=10&page=3&theme=dark",
      previous: "/books?limit=10&page=1&theme=dark",
      self: "/books?page=2&limit=10&theme=dark",
    },
    count: 10,
    results: expect.objectContaining({ length: 10 }),
  });
  expect(await ask(yohgo(), "/books")).toMatchObject({
    _links: { next: "", previous: "", self: "/books" },
    count: 25,
  });
});

test.each([
  ["title__equals=Dune", [2]],
  ["pages__notequals=10&id__lessthan=7", [2, 3, 4, 6]],
  ["pages__greaterthan=240", [25]],
  ["pages__gthanorequals=240", [24, 25]],
  ["pages__lthanorequals=20", [1, 2]],
  ["title__startswith=dune", [2, 6]],
  ["title__endswith=off", [3]],
  ["title__contains=dune&pages__greaterthan=240", []],
  ["title__contains=dune&pages__greaterthan=240&searchOperator=OR", [2, 6, 25]],
  ["searchOperator=or", range(1, 25)],
  ["published_at__after=2020-01-24", [25]],
  ["published_at__before=2020-01-02", [1]],
  ["published_at__year=2020&published_at__month=1&published_at__day=7", [7]],
  ["published_at__month=2", []],
  ["order_by=price&order=desc&limit=2", [25, 24]],
])("?%s", async (query, ids) => {
  expect(idsOf((await ask(yohgo(), `/books?${query}`)).results)).toEqual(ids);
});

test("an order with no column turns the default one, which need not be sortable", async () => {
  const ids = async (order) => idsOf((await ask(yohgo(), `?order=${order}`, { list: tags })).results);
  expect([await ids("asc"), await ids("desc")]).toEqual([
    [1, 2],
    [2, 1],
  ]);
});

test.each(["nope__equals=1", "pages__year=2020", "searchOperator=XOR", "order_by=nope", "limit=0", "page=0"])(
  "%s is refused by name",
  async (query) => {
    expect(await refused(ask(yohgo(), `/books?${query}`))).toEqual([query.split("=")[0]]);
  },
);
