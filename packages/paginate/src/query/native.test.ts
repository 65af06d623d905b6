import { isAppError } from "@daypass/errors";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BOOKS, books, tablesOf } from "../../test/library.ts";
import { sqliteStore } from "../../test/stores/sqlite.ts";
import { arraySource, defineList } from "../index.ts";
import { OPERATORS } from "./query.ts";

const source = arraySource(tablesOf({ books: ["a,b", "c", "d"].map((title, i) => ({ title, pages: i })) }));
const idsOf = async (input, list = books) =>
  (await list.respond(source, input)).items.map((it) => it.id).join(" ");

function faultsOf(input, list = books) {
  try {
    list.parse(input);
  } catch (error) {
    expect(error).toMatchObject({ code: "validation", status: 422 });
    return error.fields;
  }
}

test.each([
  ["title=c&title=d", "2 3"],
  ["title=&pages__gt=&q=&sort=&page_size=&cursor=&filter=", "1 2 3"],
  ["title=a,b", "1"],
  ["title__in=a\\,b, d", "1 3"],
  ["pages__gt=0&pages__lt=2", "2"],
  ["sort_by=title", "3 2 1"],
  ["sort_by=title&sort_order=ASC", "1 2 3"],
  ["sort_order=desc", "3 2 1"],
  ["page_size=0", "1"],
  ["_=123&utm_campaign=x", "1 2 3"],
  ["https://example.com/books?title=c#title=d", "2"],
  [new URLSearchParams({ title: "c" }), "2"],
  [{ pages: [0, 2], sort: ["-pages"], q: undefined }, "3 1"],
])("%s gives %s", async (input, ids) => expect(await idsOf(input)).toBe(ids));

test("the page size is 20 and clamped to 100, unless the list says otherwise", async () => {
  const sizeOf = async (search, list = books) => (await list.respond(source, search)).meta.page_size;
  const list = defineList({ ...BOOKS, pageSize: { default: 5, max: 500 } });
  expect([await sizeOf(""), await sizeOf("page_size=1000")]).toEqual([20, 100]);
  expect([await sizeOf("", list), await sizeOf("page_size=1000", list)]).toEqual([5, 500]);
});

test.each([
  ["page=0", "page", "from 1"],
  ["page=1&page=2", "page", "more than once"],
  ["page=1&cursor=x", "cursor", "not both"],
  ["page_size=ten", "page_size", "whole number"],
  ["sort=nmae", "sort", '"nmae" is not sortable. Use id, title,'],
  ["sort=reviews.stars", "sort", "many of them"],
  ["sort=id&sort_by=id", "sort_by", "either sort"],
  ["sort_by=id&sort_order=up", "sort_order", "asc or desc"],
  ["colour=red", "colour", "Use id, title,"],
  ["pages__about=1", "pages__about", "not an operator"],
  ["pages__contains=1", "pages__contains", "does not apply"],
  ["pages=1.5", "pages", "whole number"],
  ["pages__between=1", "pages__between", "two values"],
  ["released=2023-02-29", "released", "a date"],
  ["genre=opera", "genre", "Use scifi, crime or poetry."],
  ["title=%00", "title", "NUL"],
  ["filter={", "filter", "not valid JSON"],
  ['filter={"details":1}', "filter", "not filterable"],
  ["fields=nope", "fields", "not a field"],
  ["include=title", "include", "Use author, cover, reviews or tags."],
  ["count=all", "count", "Use exact, capped, estimate or none."],
])("%s is refused under %s", (search, parameter, words) => {
  expect(faultsOf(search)).toEqual({ [parameter]: expect.stringContaining(words) });
});

test("one refusal names every fault", () => {
  expect(Object.keys(faultsOf("page_size=x&sort=y&pages=z&include=w")).sort()).toEqual([
    "include",
    "page_size",
    "pages",
    "sort",
  ]);
});

test("a hidden field is answered as one that does not exist", () => {
  for (const search of ["N=1", "sort=N", "fields=N", 'filter={"N":1}', 'filter={"N":{"is_null":true}}']) {
    const answer = (name) => JSON.stringify(faultsOf(search.replace("N", name))).replaceAll(name, "N");
    expect(answer("tenant")).toBe(answer("nothing"));
  }
});

test("a list passes over the parameters that it names, and can have its own", async () => {
  const parameters = { longer_than: (value) => ({ pages: { gt: value } }) };
  const list = defineList({ ...BOOKS, ignore: ["lang", "x-*"], parameters });
  expect(await idsOf("lang=de&x-trace=1&longer_than=1", list)).toBe("3");
  expect(faultsOf("longer_than=long", list)).toEqual({
    longer_than: expect.stringContaining("whole number"),
  });
});

describe("each limit admits its figure and refuses one more", () => {
  const times = (n, make) => Array.from({ length: n }, (_, i) => make(i));
  const nested = (n) => (n === 0 ? { pages: 1 } : { not: nested(n - 1) });
  const sortable = ["title", "pages", "price", "rating", "released", "isbn"];
  test.each([
    ["200 filter conditions", 200, (n) => ({ filter: { or: times(n, (pages) => ({ pages })) } })],
    ["8 deep", 8, (n) => ({ filter: nested(n) })],
    ["1,000 values", 1000, (n) => `pages__in=${times(n, String)}`],
    ["3 relations", 3, (n) => `author.${"mentor.".repeat(n - 1)}name=a`],
    ["5 columns", 5, (n) => `sort=${sortable.slice(0, n)}`],
    ["1,000,000 rows", 1_000_000, (n) => `page_size=1&page=${n + 1}`],
    ["65,536 bytes", 65_536, (n) => `_=${"x".repeat(n - 2)}`],
    ["2,000 characters", 2000, (n) => `q=${"x".repeat(n)}`],
  ])("%s", (words, most, make) => {
    expect(faultsOf(make(most))).toBeUndefined();
    expect(Object.values(faultsOf(make(most + 1)))).toEqual([expect.stringContaining(`at most ${words}`)]);
  });
});

test("arbitrary input gives a page or a validation error, and nothing else", async () => {
  const store = await sqliteStore();
  await store.fill(tablesOf({ books: [{}, {}] }));
  const members = [
    ...Object.keys(BOOKS.fields),
    ...Object.keys(BOOKS.relations),
    "author.name",
    "reviews.stars",
  ];
  const odd = ["__proto__", "constructor", "toString", "", "and", "or", "not"];
  const reserved = "page cursor page_size sort sort_by sort_order filter q fields include count".split(" ");
  const word = fc.constantFrom(...members, ...odd, ...OPERATORS);
  const scalar = fc.oneof(
    word,
    fc.string({ unit: "binary", maxLength: 6 }),
    fc.constantFrom(
      "1",
      "-1",
      "1e999",
      "1,2",
      "true",
      "0000-00-00",
      "9999-12-31T23:59:59-12",
      "\ud800",
      null,
    ),
    fc.double(),
  );
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 4 },
      scalar,
      fc.array(tie("json"), { maxLength: 3 }),
      fc.dictionary(word, tie("json"), { maxKeys: 2 }),
    ),
  }));
  const name = fc.oneof(
    fc.constantFrom(...reserved),
    word,
    fc.tuple(word, word).map((it) => it.join("__")),
  );
  const input = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.record({ filter: json }),
    fc.dictionary(name, json, { maxKeys: 2 }),
    fc.tuple(name, scalar).map((pair) => pair.join("=")),
  );
  let served = 0;
  await fc.assert(
    fc.asyncProperty(input, (it) =>
      books.respond(store.source, it).then(
        () => void served++,
        (error) => void expect(isAppError(error, "validation"), error.stack).toBe(true),
      ),
    ),
    { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: 4000 },
  );
  await store.close();
  expect(served).toBeGreaterThan(200);
});
