import { readFileSync } from "node:fs";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { books } from "../../test/library.ts";
import { changeListUrl, readListUrl, toggleSort } from "./index.ts";

const SEARCH = "page=2&page_size=50&q=le+guin&sort=-pages,title&genre=scifi&genre=crime&title=&utm_source=x";

test.each([
  ["a path", `/books?${SEARCH}#top`],
  ["a query string", SEARCH],
  ["a URL", new URL(`https://example.com/books?${SEARCH}`)],
  ["parameters", new URLSearchParams(SEARCH)],
  [
    "an object",
    { ...Object.fromEntries(new URLSearchParams(SEARCH)), genre: ["scifi", "crime"], a: undefined },
  ],
])("%s is read", (_, url) => {
  expect(readListUrl(url)).toEqual({
    page: 2,
    pageSize: 50,
    cursor: undefined,
    q: "le guin",
    sort: [
      { field: "pages", direction: "desc" },
      { field: "title", direction: "asc" },
    ],
    filters: { genre: ["scifi", "crime"] },
  });
});

test.each(["sort_by=title", "sort_by=title&sort_order=ASC", "sort=+title&sort=-id"])(
  "the browser and the server read %s alike",
  (search) => expect(readListUrl(search).sort).toEqual(books.parse(search).sort),
);

test.each([
  ["/b?page=4&genre=crime", { genre: "scifi" }, "/b?page=1&genre=scifi"],
  ["/b?cursor=abc&q=x#top", { q: "" }, "/b#top"],
  ["/b?cursor=abc", { fields: "id" }, "/b?cursor=abc&fields=id"],
  ["/b?cursor=abc&q=x", { page: 3 }, "/b?q=x&page=3"],
  ["/b?page=3&q=x", { cursor: "abc" }, "/b?q=x&cursor=abc"],
  ["/b?a=1&a=2&z=1", { a: [3, 4], z: null, on: false }, "/b?a=3&a=4&on=false"],
  ["/b?sort_by=id&sort_order=asc", { sort: "title" }, "/b?sort=title"],
  ["?q=x", { q: undefined }, "?"],
])("%s changed by %j is %s", (url, changes, expected) => {
  expect(changeListUrl(url, changes)).toBe(expected);
});

test("a sort turns round when it leads, and starts afresh when it does not", () => {
  expect(toggleSort("/b?sort=title&page=3", "title")).toBe("/b?sort=-title&page=1");
  expect(toggleSort("/b?sort=-title", "title")).toBe("/b?sort=title");
  expect(toggleSort("/b?sort=id,title", "title", { first: "desc" })).toBe("/b?sort=-title");
  expect(toggleSort("/b", "id", { defaultSort: "-id", first: "desc" })).toBe("/b?sort=id");
});

test("any text is read without a throw, and a value that is set is read back", () => {
  const text = fc.string({ unit: "grapheme", minLength: 1 });
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), text, (url, value) => {
      readListUrl(url);
      expect(readListUrl(changeListUrl(url, { title: value })).filters.title).toEqual([value]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("it loads nothing that a browser lacks", () => {
  const importsOf = (file) => [...readFileSync(file, "utf8").matchAll(/from "(.+)"/g)].map((it) => it[1]);
  expect(importsOf(new URL("index.ts", import.meta.url))).toEqual(["../query/query.ts"]);
  expect(importsOf(new URL("../query/query.ts", import.meta.url))).toEqual([]);
});
