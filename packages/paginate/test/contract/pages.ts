import { expect, test } from "vitest";
import { defineList } from "../../src/index.ts";
import { BOOKS, books } from "../library.ts";

const SEVEN = { books: [5, null, 3, 3, null, 1, 9].map((pages) => ({ pages })) };
const idsOf = (page) => page.items.map((item) => item.id).join(" ");

export function pageContract({ fill, page, source }) {
  test("an offset page has its figures and links", async () => {
    await fill(SEVEN);
    const link = (n) => `/books?page_size=3&fields=id&utm_source=a%20b&page=${n}`;
    expect(
      JSON.parse(JSON.stringify(await page("/books?page=2&page_size=3&fields=id&utm_source=a+b"))),
    ).toEqual({
      items: [{ id: "4" }, { id: "5" }, { id: "6" }],
      meta: {
        mode: "offset",
        page: 2,
        page_size: 3,
        total_count: 7,
        total_pages: 3,
        total_kind: "exact",
        has_next: true,
        has_prev: true,
      },
      links: { self: link(2), first: link(1), prev: link(1), next: link(3), last: link(3) },
    });
  });

  test("a page past the end is empty and has the right total", async () => {
    await fill(SEVEN);
    expect(await page("page=9&page_size=3&sort=-pages")).toMatchObject({
      items: [],
      meta: { total_count: 7, total_pages: 3, has_next: false, has_prev: true },
      links: { next: null },
    });
  });

  test("each kind of count says what it is", async () => {
    await fill(SEVEN);
    const total = async (query, countCap = 5) => {
      const { meta, links } = await page(query, { list: defineList({ ...BOOKS, limits: { countCap } }) });
      return [meta.total_count, meta.total_kind, links.last !== null];
    };
    expect(await total("page=1&count=capped")).toEqual([5, "at_least", false]);
    expect(await total("page=1&count=capped", 7)).toEqual([7, "exact", true]);
    expect(await total("page=1&count=none")).toEqual([null, null, false]);
    expect(await total("")).toEqual([null, null, false]);
    expect((await total("page=1&count=estimate")).slice(0, 2)).toEqual([
      7,
      source().estimate ? "estimate" : "exact",
    ]);
    const second = await (await page("count=exact&page_size=2&pages__gt=1")).next();
    expect(second.meta.total_count).toBe(4);
  });

  test.each(["page_size=3", "page_size=3&page=1"])("a page fetches its neighbours: %s", async (query) => {
    await fill(SEVEN);
    const first = await page(query, { scope: { id: { ne: 2 } } });
    const second = await first.next();
    expect([idsOf(second), idsOf(await second.prev())]).toEqual(["5 6 7", "1 3 4"]);
    expect([await first.prev(), await second.next()]).toEqual([null, null]);
  });

  test.each([
    ["sort=-pages&page_size=2", "7 1 4 3 6 5 2"],
    ["sort=-pages&page_size=2&page=2", "4 3 6 5 2"],
  ])("a list can be iterated to its end: %s", async (query, expected) => {
    await fill(SEVEN);
    const items = await Array.fromAsync(books.iterate(source(), books.parse(query)));
    expect(idsOf({ items })).toBe(expected);
  });

  test("a format can ask for a raw offset, and for every row if the list consents", async () => {
    await fill(SEVEN);
    const sized = (pageSize) => defineList({ ...BOOKS, pageSize });
    expect(idsOf(await books.page(source(), { offset: 3, size: 2 }))).toBe("4 5");
    expect(idsOf(await sized({ max: 2 }).page(source(), { offset: 4, size: "all" }))).toBe("5 6");
    const unlimited = sized({ max: 2, unlimited: true });
    expect(idsOf(await unlimited.page(source(), { offset: 4, size: "all" }))).toBe("5 6 7");
    expect(idsOf(await unlimited.page(source(), { page: 2, size: "all" }))).toBe("");
  });

  test("a format can bound a page by readable values, all of them or the first", async () => {
    await fill(SEVEN);
    const sort = [{ field: "pages", direction: "asc" }];
    const between = async (bounds) => idsOf(await books.page(source(), { sort, ...bounds }));
    expect(await between({ after: ["3"] })).toBe("1 7 2 5");
    expect(await between({ after: ["3", "3"], before: [null, "5"] })).toBe("4 1 7 2");
    expect(await between({ before: [9], backward: true, size: 2 })).toBe("4 1");
    expect(await between({ backward: true, size: 3 })).toBe("7 2 5");
  });

  test("a list can lead the sort, fix its size, and choose its fields and includes", async () => {
    await fill(SEVEN);
    const list = defineList({
      ...BOOKS,
      leadSort: "-pages",
      pageSize: { fixed: 4 },
      defaultFields: ["id"],
      defaultInclude: "tags",
    });
    expect((await page("sort=id&page_size=1", { list })).items).toEqual(
      ["7", "1", "3", "4"].map((id) => ({ id, tags: [] })),
    );
  });
}
