import { describe, expect, test } from "vitest";
import { idsOf, range, refused, useShelf } from "../../test/shelf.ts";
import { defineFormat, drilldown, goPagination, lush, morkid, pageboy, ulule, yohgo } from "./index.ts";

const { ask } = useShelf();

test("a format of one's own is a table", async () => {
  const format = defineFormat({
    names: { offset: "skip", size: "take", sort: "by", search: "text" },
    write: ({ items, total }) => ({ rows: idsOf(items), total }),
  });
  expect(await ask(format, "?skip=1&take=2&by=-id&text=volume")).toEqual({ rows: [24, 23], total: 19 });
  expect(await refused(ask(format, "?by=tenant"))).toEqual(["by"]);
});

test("names, aliases and sizes are options", async () => {
  const format = morkid({ names: { size: ["limit", "rows"], filters: "where" }, defaultSize: 3, maxSize: 5 });
  const sizes = ["size=4", "limit=4", "rows=4", "limit=9", "limit=-1"].map((it) => ask(format, it));
  expect((await Promise.all(sizes)).map((reply) => reply.visible)).toEqual([3, 4, 4, 5, 5]);
  expect((await ask(format, '?where=["id",2]')).total).toBe(1);
  expect(await refused(ask(format, "?rows=x"))).toEqual(["rows"]);
  expect(await refused(ask(format, "?page=1&page=2"))).toEqual(["page"]);
});

test.each([
  [{ pagestart: 1 }, '"pagestart" is not an option'],
  [{ maxSize: 0 }, "maxSize must be"],
  [{ names: { limit: "n" } }, '"limit" is not a role'],
  [{ names: { size: "page" } }, "two roles"],
  [{ operator: "xor" }, "operator must be"],
])("the options %j are refused when the format is made", (options, message) => {
  expect(() => morkid(options)).toThrow(message);
});

test.each([
  [morkid, { caseSensitive: true }, "keepCase"],
  [morkid, { errorEnabled: "false" }, "errorEnabled must be true or false"],
  [drilldown, { flat: "no" }, "flat must be"],
  [goPagination, { message: 1 }, "message must be"],
  [lush, "people", "takes an object of options. Use name"],
  [pageboy, { sort: { age: "asc" } }, "sort must be"],
  [ulule, { cursor: "published_at" }, "cursor must be an object"],
  [ulule, { cursor: { column: "published_at" } }, "Use field or reverse"],
  [yohgo, 50, "takes an object of options"],
])("%o says what to do about the options %j", (format, options, message) => {
  expect(() => format(options)).toThrow(message);
});

test("a format's function or name in the place of the format says what to do", async () => {
  for (const format of [morkid, "morkid"]) await expect(ask(format, "")).rejects.toThrow("formats.morkid()");
});

describe("the native format serves", () => {
  test("plinth's parameters", async () => {
    const paged = await ask(undefined, "?page=2&page_size=5&sort_by=price&sort_order=desc");
    expect([idsOf(paged.items), paged.meta.total_count]).toEqual([range(20, 16), 25]);
    const { meta } = await ask(undefined, "?page_size=5&sort_by=price");
    const next = await ask(undefined, `?page_size=5&sort_by=price&cursor=${meta.next_cursor}`);
    expect(next.items).toEqual(paged.items);
  });

  test.each([
    [{ reviews: { stars: 1, user: { name: "Ursula" } } }, [3]],
    [{ author: { name: "Frank" }, pages: [20, 30, 40] }, [2, 4]],
    [{ tags: { name: "classic" } }, [1, 2]],
  ])("the deep filter %j", async (filter, ids) => {
    expect(idsOf((await ask(undefined, { filter })).items)).toEqual(ids);
  });
});
