import { expect, test } from "vitest";
import { idsOf, range, refused, useShelf } from "../../test/shelf.ts";
import { zheeeng } from "./index.ts";

const { ask } = useShelf();
const link = (page) => `/books?page=${page}&page_size=10&tag=a&tag=b`;
const pagerOf = (url) => zheeeng().pager(url);

test("the reply has four links and echoes the query", async () => {
  const { pagination, result } = await ask(zheeeng(), link(2));
  expect(idsOf(result)).toEqual(range(11, 20));
  expect(pagination).toEqual({
    page: 2,
    page_size: 10,
    total: 25,
    first: link(1),
    last: link(3),
    prev: link(1),
    next: link(3),
    query: { page: ["2"], page_size: ["10"], tag: ["a", "b"] },
  });
});

test("prev and next stop at the ends", async () => {
  expect((await ask(zheeeng(), link(1))).pagination.prev).toBe(link(1));
  expect((await ask(zheeeng(), link(3))).pagination.next).toBe(link(3));
  expect((await ask(zheeeng(), "/books")).pagination).toMatchObject({
    page_size: 30,
    next: "/books?page=1&page_size=30",
  });
});

test("a pager wraps a whole array, or rows that are already cut, as the list would", async () => {
  const whole = (await ask(zheeeng(), "")).result;
  const expected = await ask(zheeeng(), link(3));
  expect(pagerOf(link(3)).wrap(whole)).toEqual(expected);
  expect(pagerOf(link(3)).wrap(whole.slice(20), 25)).toEqual(expected);
});

test("a pager says whether the URL had paging", () => {
  expect(["?tag=a", "?page=1", "?page_size=5"].map((url) => pagerOf(url).isPaged)).toEqual([
    false,
    true,
    true,
  ]);
});

test("a pager gives the range of its page, another page, or an item's page", () => {
  const pager = pagerOf(link(2));
  expect(pager.range()).toEqual({ offset: 10, length: 10, end: 20 });
  expect(pager.range({ page: 3, total: 25 })).toEqual({ offset: 20, length: 5, end: 25 });
  expect(pager.range({ index: 9 })).toEqual({ offset: 0, length: 10, end: 10 });
});

test("the query and the page can be changed first", () => {
  const pager = pagerOf(link(2)).with({ page: 3, size: 2, query: { tag: null, author: "le guin" } });
  expect(pager.wrap(range(1, 9))).toMatchObject({
    pagination: { next: "/books?author=le+guin&page=4&page_size=2" },
    result: [5, 6],
  });
});

test("paging that is changed as part of the query takes effect", () => {
  const pager = pagerOf(link(2)).with({ query: { page: null, page_size: "2" } });
  expect(pager.wrap(range(1, 9)).result).toEqual([1, 2]);
  expect(pager.with({ size: 200, page: undefined }).with({ query: { tag: "c" } }).size).toBe(200);
});

test("a pager reads a server's request", () => {
  expect(pagerOf(new Request(`http://localhost${link(2)}`)).wrap([], 25).pagination.next).toBe(link(3));
});

test("a total may be text or a bigint, as drivers give it", () => {
  expect(["25", 25n].map((total) => pagerOf("").wrap([], total).pagination.total)).toEqual([25, 25]);
});

test("a pager refuses arguments that it would misread", () => {
  expect(() => pagerOf("").range(3)).toThrow("Use page, index or total");
  expect(() => pagerOf("").with({ pageSize: 3 })).toThrow("Use page, size or query");
  expect(() => pagerOf("").wrap([], { total: 3 })).toThrow("total as a whole number");
});

test("bad input is refused by name", async () => {
  expect(await refused(ask(zheeeng(), "?page_size=x"))).toEqual(["page_size"]);
  expect(() => pagerOf("?page=0")).toThrow(/^page: /);
  expect(() => pagerOf("?page=9007199254740991")).toThrow(/^page: .*1,000,000/);
});
