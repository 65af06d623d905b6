import { describe, expect, test } from "vitest";
import { books } from "../../test/library.ts";
import { idsOf, range, refused, useShelf } from "../../test/shelf.ts";
import { ulule } from "./index.ts";

const shelf = useShelf();
const { ask } = shelf;

test("twenty rows are the default and the most", async () => {
  expect(await ask(ulule(), "/books?limit=50")).toEqual({
    items: expect.objectContaining({ length: 20 }),
    limit: 20,
    offset: 0,
    total_count: 25,
    next: "?limit=20&offset=20",
    previous: null,
  });
  expect((await ask(ulule({ maxSize: 50 }), "/books?limit=50")).items).toHaveLength(25);
});

test("links keep other parameters, and stop at the ends", async () => {
  const reply = await ask(ulule(), "/books?theme=dark&offset=15");
  expect(reply).toMatchObject({ next: null, previous: "?limit=20&offset=0&theme=dark" });
  expect(idsOf(reply.items)).toEqual(range(16, 25));
});

test("a page fetches its next and its previous page", async () => {
  const page = await books.page(shelf.source, books.parse("?limit=10&offset=10", { format: ulule() }));
  const [next, previous] = [await page.next(), await page.prev()];
  expect([idsOf(previous.items), idsOf(next.items)]).toEqual([range(1, 10), range(21, 25)]);
  expect([await previous.prev(), await next.next()]).toEqual([null, null]);
});

test.each([
  [{}, "since=3", [4, 5], "?limit=2&since=5"],
  [{}, "since=23", [24, 25], null],
  [{ reverse: true }, "", [25, 24], "?limit=2&since=24"],
  [{ field: "id", reverse: true }, "since=3", [2, 1], null],
  [{ field: "published_at" }, "since=1577836800.25", [2, 3], "?limit=2&since=1578009600.25"],
  [{ field: "published_at" }, "since=1577836800.249999", [1, 2], "?limit=2&since=1577923200.25"],
  [{ field: "published_at", reverse: true }, "since=1578009600.25", [2, 1], null],
])("the cursor %j with %s", async (cursor, query, ids, next) => {
  const reply = await ask(ulule({ cursor }), `/books?limit=2&${query}`);
  expect({ ...reply, items: idsOf(reply.items) }).toEqual({ items: ids, limit: 2, next });
});

describe("rows with one time", () => {
  const tied = useShelf(undefined, { books: range(1, 3).map(() => ({ published: "2020-01-01T00:00:00Z" })) });

  test("are not lost at the end of a page", async () => {
    const format = ulule({ cursor: { field: "published_at" } });
    const { next } = await tied.ask(format, "?limit=2");
    expect(next).toBe("?limit=2&since=1577836800_2");
    expect(idsOf((await tied.ask(format, next)).items)).toEqual([3]);
  });
});

test("bad input is refused by name", async () => {
  expect(await refused(ask(ulule(), "?offset=-1"))).toEqual(["offset"]);
  expect(await refused(ask(ulule({ cursor: {} }), "?since=soon"))).toEqual(["since"]);
  expect(await refused(ask(ulule({ cursor: { field: "published_at" } }), "?since=soon"))).toEqual(["since"]);
});
