import { expect, test } from "vitest";

const both = (pages) => ({ forward: pages, back: pages });
const named = (...names) => names.map((name) => ({ name }));

/** Faults that users of other pagination libraries have reported, each reduced to a small case. */
export function knownFaultsContract({ fill, page, ids, walk, timeDigits }) {
  test("NULL, NULL and 5 each come once, in both directions", async () => {
    await fill({ books: [{}, {}, { pages: 5 }] });
    expect(await walk("sort=pages&page_size=1")).toEqual(both(["3", "1", "2"]));
    expect(await walk("sort=-pages&page_size=1")).toEqual(both(["3", "2", "1"]));
  });

  test("times that differ in the store's last digits each come once", async () => {
    const ends = timeDigits() === 3 ? ["121000", "122000", "123000"] : ["123100", "123200", "123300"];
    await fill({ books: ends.map((end) => ({ published: `2024-01-01T00:00:00.${end}Z` })) });
    expect(await walk("sort=published_at&page_size=1")).toEqual(both(["1", "2", "3"]));
    expect(await walk("sort=-published_at&page_size=1")).toEqual(both(["3", "2", "1"]));
  });

  test("ids beyond 2^53 stay exact, as links to related rows too", async () => {
    const [a, b] = ["9007199254740993", "9007199254740994"];
    await fill({ books: [{ id: a }, { id: b }, { id: "9007199254740992" }], reviews: [{ book_id: a }] });
    expect(await walk(`page_size=1&id__gte=${a}`)).toEqual(both([a, b]));
    expect(await ids(`filter={"id":${a}}`)).toBe(a);
    expect((await page("include=reviews")).items.map((it) => it.reviews.length)).toEqual([0, 1, 0]);
  });

  test("a cursor outlives the row that it points at", async () => {
    await fill({ books: [{}, {}, {}, {}] });
    const first = await page("page_size=2");
    await fill({ books: [{ id: 1 }, { id: 3 }, { id: 4 }] });
    expect(await ids(first.links.next)).toBe("3 4");
  });

  test("going back keeps the order", async () => {
    await fill({ books: [{}, {}, {}, {}, {}, {}] });
    expect(await walk("page_size=2")).toEqual(both(["1 2", "3 4", "5 6"]));
  });

  test("a count of children can be paged by", async () => {
    await fill({ books: [{}, {}, {}], reviews: [{ book_id: 1 }, { book_id: 1 }, { book_id: 3 }] });
    expect(await walk("sort=-review_count&page_size=1")).toEqual(both(["1", "3", "2"]));
  });

  test("equal times are told apart by the key", async () => {
    await fill({ books: Array(3).fill({ published: "2024-01-01T00:00:00.000000Z" }) });
    expect(await walk("sort=-published_at&page_size=2")).toEqual(both(["3 2", "1"]));
  });

  test("included and filtered children do not multiply their parents", async () => {
    const book_tags = [1, 2].flatMap((book_id) => [1, 2, 3].map((tag_id) => ({ book_id, tag_id })));
    await fill({ books: [{}, {}], tags: named("a", "b", "c"), book_tags });
    const { items, meta } = await page("include=tags&page=1&page_size=2&tags.name__in=a,b");
    expect(items.map((it) => it.tags.length)).toEqual([3, 3]);
    expect(meta).toMatchObject({ total_count: 2, has_next: false });
  });

  test("having no tag a leaves out a row that has a among others", async () => {
    const book_tags = [
      [1, 1],
      [1, 2],
      [2, 2],
    ].map(([book_id, tag_id]) => ({ book_id, tag_id }));
    await fill({ books: [{}, {}, {}], tags: named("a", "b"), book_tags });
    expect(await ids({ filter: { not: { tags: { name: "a" } } } })).toBe("2 3");
    expect(await ids("tags.name__ne=a")).toBe("2 3");
    expect(await ids({ filter: { tags: { name: { ne: "a" } } } })).toBe("1 2");
  });

  test("a search does not undo a filter", async () => {
    await fill({
      books: [
        { title: "dune", genre: "scifi" },
        { title: "dune", genre: "crime" },
      ],
    });
    expect(await ids("q=dune&genre=scifi")).toBe("1");
  });

  test("a percent sign is a percent sign", async () => {
    await fill({ books: [{ title: "50%" }, { title: "500" }] });
    expect(await ids({ title__contains: "50%" })).toBe("1");
    expect(await ids({ q: "50%" })).toBe("1");
  });

  test("page 1 of an empty table is an empty page", async () => {
    await fill({});
    expect(await page("/books?page=1&include=tags,author")).toMatchObject({
      items: [],
      meta: { total_count: 0, total_pages: 0, has_next: false, has_prev: false },
    });
  });
}
