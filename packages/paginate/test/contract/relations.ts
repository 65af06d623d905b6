import { expect, test } from "vitest";
import { defineList } from "../../src/index.ts";
import { authors, BOOKS, reviews } from "../library.ts";

const SHELF = {
  authors: [
    { name: "Ursula", active: true },
    { name: "Iain", mentor_id: 1, active: false },
    { name: "Ann", mentor_id: 2, active: true },
  ],
  books: [
    { title: "Earthsea", author_id: 1, tenant: "a" },
    { title: "Excession", author_id: 2, tenant: "a" },
    { title: "Beowulf", tenant: "a" },
    { title: "Lathe", author_id: 1, tenant: "b" },
  ],
  reviews: [
    { book_id: 1, user_id: 2, stars: 1, body: "great" },
    { book_id: 1, user_id: 3, stars: 5, body: "dull" },
    { book_id: 2, user_id: 3, stars: 4, body: "great" },
  ],
};

export function relationContract({ fill, page, ids, walk, can }) {
  const items = async (input, options) => (await page(input, options)).items;

  test("a path goes through to-one, to-many, nested and self-referencing relations", async () => {
    await fill(SHELF);
    expect(await ids("author.name__contains=URS")).toBe("1 4");
    expect(await ids("reviews.user.mentor.name=Ursula")).toBe("1");
    expect(await ids("pupils.pupils.name=Ann", { list: authors })).toBe("1");
    expect(await ids("mentor.mentor.name=Ursula", { list: authors })).toBe("3");
    expect(await ids("books.sides__is_null=true&books.review_count=2", { list: authors })).toBe("1");
  });

  test("a missing to-one row is a row of NULLs", async () => {
    await fill(SHELF);
    expect(await ids("author.name__ne=Ursula")).toBe("2 3");
    expect(await ids({ filter: { author: { name: { ne: "Ursula" } } } })).toBe("2 3");
    expect(await ids("author.name__is_null=true")).toBe("3");
    expect(await ids({ filter: { author: null } })).toBe("3");
    expect(await ids("reviews__is_null=false")).toBe("1 2");
  });

  test("the conditions of one object hold for the same child, and separate parameters for any", async () => {
    await fill(SHELF);
    expect(await ids({ filter: { reviews: { stars: { gte: 4 }, body: "great" } } })).toBe("2");
    expect(await ids("reviews.stars__gte=4&reviews.body=great")).toBe("1 2");
  });

  test("each word of a search may be found in another field or relation", async () => {
    await fill(SHELF);
    expect(await ids("q=GREAT ursula earth")).toBe("1");
    expect(await ids("q=great beowulf")).toBe("");
  });

  test("a related field sorts, with rows that lack it last", async () => {
    await fill(SHELF);
    expect((await walk("sort=-author.name,title&page_size=1")).back).toEqual(["1", "4", "2", "3"]);
    expect(await ids("sort=author.name&page=1")).toBe("2 1 4 3");
  });

  test("includes nest, in the related list's order, and fields narrow them", async () => {
    await fill(SHELF);
    expect(
      await items("fields=title,author.mentor.name,reviews.stars,reviews.user.name&page_size=3"),
    ).toEqual([
      {
        title: "Earthsea",
        author: { mentor: null },
        reviews: [
          { stars: 5, user: { name: "Ann" } },
          { stars: 1, user: { name: "Iain" } },
        ],
      },
      {
        title: "Excession",
        author: { mentor: { name: "Ursula" } },
        reviews: [{ stars: 4, user: { name: "Ann" } }],
      },
      { title: "Beowulf", author: null, reviews: [] },
    ]);
    expect(await items("fields=author.books.reviews.id&id=4")).toEqual([
      { author: { books: [{ reviews: [{ id: 2 }, { id: 1 }] }, { reviews: [] }] } },
    ]);
    expect(await items("fields=id&include=author&id=2")).toEqual([
      { id: "2", author: { id: "2", name: "Iain" } },
    ]);
  });

  test("a to-one relation that matches twice does not double its parent", async () => {
    await fill({
      books: [{}, {}],
      covers: [
        { book_id: 1, colour: "red" },
        { book_id: 1, colour: "blue" },
      ],
    });
    expect(await items("fields=id,cover.colour&sort=cover.colour")).toEqual([
      { id: "1", cover: { colour: "red" } },
      { id: "2", cover: null },
    ]);
  });

  test("a to-many is cut at 100 rows a parent, and the page says where", async () => {
    await fill({
      books: [{}, {}],
      reviews: [...Array(101).fill({ book_id: 2 }), ...Array(100).fill({ book_id: 1 })],
    });
    const cut = await page("include=reviews");
    expect(cut.items.map((it) => it.reviews.length)).toEqual([100, 100]);
    expect(cut.meta.truncated).toEqual([{ path: "reviews", key: "2", limit: 100 }]);
    const nested = await page("fields=book.reviews.id&id__in=1,102", { list: reviews });
    expect(nested.items.map((it) => it.book.reviews.length)).toEqual([100, 100]);
    expect(nested.meta.truncated).toEqual([{ path: "book.reviews", key: "2", limit: 100 }]);
    expect((await page("include=reviews&id=1")).meta).not.toHaveProperty("truncated");
  });

  test("includes that multiply past the limit are refused", async () => {
    await fill({ books: [{}], reviews: Array(10).fill({ book_id: 1 }) });
    const list = defineList({ ...BOOKS, limits: { includeTotal: 109 } });
    await expect(page("include=reviews.book.reviews", { list })).rejects.toMatchObject({
      fields: { include: expect.stringContaining("109") },
    });
  });

  test("a relation's scope holds in includes, filters, search, counts and sorts", async () => {
    await fill(SHELF);
    const options = { scopes: { reviews: { stars: { lt: 5 } }, author: { active: true } } };
    expect(await items("fields=review_count,reviews.stars,author.name&page_size=2", options)).toEqual([
      { review_count: 1, reviews: [{ stars: 1 }], author: { name: "Ursula" } },
      { review_count: 1, reviews: [{ stars: 4 }], author: null },
    ]);
    for (const query of ["reviews.body=dull", "q=dull", "author.name=Iain", "review_count=2"]) {
      expect(await ids(query, options), query).toBe("");
    }
    if (!can("scopedSorts")) {
      await expect(page("sort=author.name", options)).rejects.toThrow("under a relation's scope");
      return;
    }
    expect((await walk("sort=author.name&page_size=2", options)).forward).toEqual(["1 4", "2 3"]);
    expect(await ids("sort=-review_count", options)).toBe("2 1 4 3");
  });

  test("one query under scopes that come and go sees each as it is", async () => {
    await fill(SHELF);
    const query = "id=1&fields=reviews.id,author.books.id";
    const seen = async (options) => {
      const { items, extras } = await page(query, { ...options, also: ["review_count"] });
      return [items[0].reviews.length, extras[0].review_count, items[0].author.books.length];
    };
    for (const _ of [1, 2]) {
      expect(await seen({})).toEqual([2, 2, 2]);
      expect(await seen({ scopes: { reviews: { stars: 5 } } })).toEqual([1, 1, 2]);
      expect(await seen({ scope: { tenant: "a" } })).toEqual([2, 2, 1]);
    }
  });

  test("a way round shows nothing that a scope hides", async () => {
    await fill(SHELF);
    const options = { scope: { tenant: "a" }, scopes: { reviews: { stars: { lt: 5 } } } };
    expect(await items("id=1&fields=author.books.id,author.books.reviews.id", options)).toEqual([
      { author: { books: [{ id: "1", reviews: [{ id: 1 }] }] } },
    ]);
    expect(await ids("author.books.title=Lathe", options)).toBe("");
    expect(await ids("author.books.title=Lathe", { ...options, scopes: { "author.books": {} } })).toBe("1");
  });
}
