import { expect, test, vi } from "vitest";
import { sourceContract } from "../../test/contract/suite.ts";
import { fetchStore } from "../../test/stores/memory.ts";
import { defineList, fetchSource } from "../index.ts";

sourceContract("a fetch function", fetchStore);

const numbers = defineList({
  table: "numbers",
  key: "n",
  fields: { n: { type: "integer", filter: true } },
  limits: { offset: 5000 },
});
const counting = ({ after, limit }) =>
  Array.from({ length: limit }, (_, i) => ({ n: (after?.n ?? 0) + i + 1 }));

test("an unfiltered page is one call, and its total the caller's", async () => {
  const fetch = vi.fn(counting);
  const { meta } = await numbers.respond(fetchSource(fetch, { count: () => 77 }), "count=exact&page_size=2");
  expect(meta.total_count).toBe(77);
  expect(fetch.mock.calls).toEqual([
    [{ sort: [{ field: "n", direction: "asc" }], limit: 3, backward: false }],
  ]);
});

test("iterating reads no further than it is asked to", async () => {
  const fetch = vi.fn(counting);
  for await (const { n } of numbers.iterate(fetchSource(fetch))) if (n === 250) break;
  expect(fetch).toHaveBeenCalledTimes(3);
});

test("a function that ignores its place is reported, not served twice", async () => {
  const first = await numbers.page(
    fetchSource(() => [{ n: 1 }, { n: 2 }]),
    numbers.parse("page_size=1"),
  );
  await expect(first.next()).rejects.toThrow("only rows after");
});

test("a filter that never matches gives up on an endless function", async () => {
  await expect(numbers.respond(fetchSource(counting), "n=-1")).rejects.toMatchObject({ code: "validation" });
});
