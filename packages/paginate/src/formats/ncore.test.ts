import { describe, expect, test } from "vitest";
import { idsOf, range, refused, useShelf } from "../../test/shelf.ts";
import { ncore } from "./index.ts";

const { ask } = useShelf();
const all = range(1, 25).map((id) => ({ id }));
const rows = {
  cursorOf: (item) => item.id,
  fetch({ cursor, limit, direction }) {
    const ordered = direction === "forward" ? all : all.toReversed();
    const start = ordered.findIndex((item) => item.id === Number(cursor)) + 1;
    return { items: ordered.slice(start, start + limit), total: all.length };
  },
};

describe.each([
  ["a list", (query) => ask(ncore(), query)],
  ["the caller's fetch function", (query) => ncore().paginate(query, rows)],
])("over %s", (_, get) => {
  test("the first page leaves out its empty cursors", async () => {
    expect(await get("?limit=10")).toStrictEqual({
      items: expect.objectContaining({ length: 10 }),
      total: 25,
      next_cursor: expect.any(String),
      has_next: true,
      has_prev: false,
    });
  });

  test("cursors lead forward to the end, and backward to the start", async () => {
    const on = (page) => get({ limit: 10, cursor: page.next_cursor });
    const back = (page) => get({ limit: 10, cursor: page.prev_cursor, direction: "backward" });
    const second = await on(await get("?limit=10&direction=forward"));
    const third = await on(second);
    expect(third).toMatchObject({ cursor: second.next_cursor, has_next: false, has_prev: true });
    expect(third).not.toHaveProperty("next_cursor");
    const again = await back(third);
    const first = await back(again);
    expect([third, again, first].map((page) => idsOf(page.items))).toEqual([
      range(21, 25),
      range(11, 20),
      range(1, 10),
    ]);
    expect(first).toMatchObject({ has_next: true, has_prev: false });
  });

  test("backward with no cursor is the last page", async () => {
    expect(idsOf((await get("?limit=2&direction=backward")).items)).toEqual([24, 25]);
  });

  test.each(["cursor=!", "limit=-1", "direction=up"])("%s is refused by name", async (query) => {
    expect(await refused(get(query))).toEqual([query.split("=")[0]]);
  });
});

test("a fetch function's total may be text, and must be there", async () => {
  const giving = (fetched) => ncore().paginate("", { ...rows, fetch: () => fetched });
  expect((await giving({ items: all, total: "25" })).total).toBe(25);
  for (const fetched of [all, { items: all }])
    await expect(giving(fetched)).rejects.toThrow("{ items, total }");
});
